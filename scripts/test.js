// `npm test` runs every suite; `npm test -- unit demos` runs two.
import { ensureChromium } from './install-browser.js';
import { run } from './run.js';
import { browserTests, nodeTests, runSuites } from './suites.js';

await ensureChromium();
if (!run('node scripts/build.js')) process.exit(1);

await runSuites({
  unit: nodeTests('test/unit'),
  types: nodeTests('test/e2e/types'),
  docs: nodeTests('test/e2e/docs'),
  browser: browserTests,
  demos: nodeTests('test/e2e/demos'),
});
