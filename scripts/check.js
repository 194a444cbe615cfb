// What CI asks besides `npm test`. `npm run check -- lint size` runs two of them.
import { ensureChromium } from './install-browser.js';
import { command, nodeTests, runSuites } from './suites.js';

await runSuites({
  // The build is also the strict type check of src.
  build: command('node scripts/build.js'),
  lint: command('eslint --max-warnings 0 .'),
  format: command('prettier --check .'),
  generated: command('node scripts/generate.js --check'),
  size: command('node scripts/size.js'),
  package: () => ensureChromium().then(nodeTests('test/e2e/package')),
});
