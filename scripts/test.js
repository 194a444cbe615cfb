// `npm test` runs the quick suites, and `npm run test:long` the long ones.
// Either runs any suites that are named: `npm test -- unit demos`.
import { parseArgs } from 'node:util';
import { jobs } from '../test/support/runner/pool.js';
import { installInApps } from './install-in-apps.js';
import { installSites } from './install-sites.js';
import { ensureChromium } from './install-browser.js';
import { run } from './run.js';
import { browserTests, nodeTests, runSuites, withOwnPackage } from './suites.js';

/** The slowest files. They run as one suite, since a process can start the browsers only once. */
const STRESS = [
  'test/browser/fuzz/*.test.js',
  'test/browser/router/*.test.js',
  'test/browser/hosts/{leaks,callbacks}.test.js',
  'test/browser/history/{buttons,sharing,system-swipe}.test.js',
  'test/browser/sheets/{closing,detents,drawers,popovers,live-background}.test.js',
  'test/browser/columns/{motion,resizing}.test.js',
  'test/browser/nav-bar/{motion,motion-cases,bottom,axe}.test.js',
  'test/browser/nav-tabs/{hiding,shared}.test.js',
  'test/browser/gestures/{rivals,catching}.test.js',
  'test/browser/matching/{first-frame,late-images,uncopied,animated,animated-still}.test.js',
  'test/browser/*/css-zoom.test.js',
  'test/browser/{document-scroll,progressive}/*.test.js',
];

/** These run a second time, with stacks that scroll the document. Two files are about a stack's own box. */
const WITH_BOTH_SCROLLERS = [
  'test/browser/{motion,zoom,gestures,nav-bar,nav-tabs,sheets,history,storage,progressive}/*.test.js',
  '!test/browser/{sheets/css-zoom,gestures/overscroll}.test.js',
];

const quick = {
  unit: nodeTests('test/unit', jobs),
  browser: browserTests([
    'test/browser/**/*.test.js',
    'test/support/browser/*.test.js',
    ...STRESS.map((file) => `!${file}`),
  ]),
};

const long = {
  types: nodeTests('test/e2e/types'),
  docs: nodeTests('test/e2e/docs'),
  loading: nodeTests('test/e2e/loading', jobs),
  stress: browserTests(STRESS),
  pages: nodeTests('test/e2e/pages', jobs),
  sites: () => {
    installSites();
    return nodeTests('test/e2e/sites', jobs)();
  },
  peers: withOwnPackage('test/peers', nodeTests('test/peers/suite', jobs)),
  apps: withOwnPackage(
    'test/apps',
    withOwnPackage('test/apps/angular', () => {
      installInApps();
      return nodeTests('test/apps/suite', jobs)();
    }),
  ),
  demos: nodeTests('test/e2e/demos', jobs),
};

const { values, positionals } = parseArgs({
  options: { long: { type: 'boolean' } },
  allowPositionals: true,
});
const defaults = Object.keys(values.long ? long : quick);

await ensureChromium();
if (!run('node scripts/build.js')) process.exit(1);

const withDocumentScroller = () => {
  process.env.SCROLLER = 'document';
  return browserTests(WITH_BOTH_SCROLLERS)();
};

await runSuites(
  { ...quick, ...long, document: withDocumentScroller },
  positionals.length ? positionals : defaults,
);
