// `npm test` runs every suite; `npm test -- node e2e` runs two.
import { ensureChromium } from './install-browser.js';
import { run } from './run.js';
import { browserTests, nodeTests, runSuites } from './suites.js';

await ensureChromium();
if (!run('node scripts/build.js')) process.exit(1);

await runSuites({
  node: nodeTests('test/node'),
  types: nodeTests('test/types'),
  docs: nodeTests('test/docs'),
  browser: browserTests,
  e2e: nodeTests('test/e2e'),
});
