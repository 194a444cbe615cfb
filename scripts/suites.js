import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run as runTests } from 'node:test';
import { spec } from 'node:test/reporters';
import { startTestRunner } from '@web/test-runner';
import { root } from './package.js';
import { run } from './run.js';

/** A command that counts as one test. */
export const command = (line) => () =>
  run(line) ? { passed: 1, failed: 0 } : { passed: 0, failed: 1 };

/** Every `*.test.js` under a folder, in Node. */
export const nodeTests = (folder) => async () => {
  const files = readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => join(root, folder, name));
  const tally = { passed: 0, failed: 0 };
  const events = runTests({ files, concurrency: 1 })
    .on('test:pass', ({ skip, details }) => (tally.passed += !skip && details.type !== 'suite'))
    .on(
      'test:fail',
      ({ details }) => (tally.failed += details.error.failureType !== 'subtestsFailed'),
    );
  for await (const text of events.compose(new spec())) process.stdout.write(text);
  return tally;
};

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** The browser tests, in each browser that `BROWSERS` names. */
export async function browserTests() {
  const runner = await startTestRunner({ autoExitProcess: false, readCliArgs: false });
  await new Promise((resolve) => runner.on('stopped', resolve));
  const tally = { passed: 0, failed: 0 };
  for (const session of runner.sessions.all()) {
    const tests = testsOf(session.testResults).filter(({ skipped }) => !skipped);
    const passed = tests.filter((test) => test.passed).length;
    tally.passed += passed;
    // A file that never loaded has no tests to blame.
    tally.failed += tests.length - passed || Number(!session.passed);
  }
  return tally;
}

/** Runs all the suites, or those named on the command line, and exits with their total. */
export async function runSuites(suites) {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
  const tallies = {};
  for (const name of names) {
    console.log(`\n── ${name} ──`);
    try {
      if (!suites[name]) throw new Error(`Choose from: ${Object.keys(suites).join(', ')}.`);
      tallies[name] = await suites[name]();
    } catch (error) {
      console.error(error);
      tallies[name] = { passed: 0, failed: 1 };
    }
  }
  const total = (kind) => Object.values(tallies).reduce((sum, tally) => sum + tally[kind], 0);
  console.table(tallies);
  process.stdout.write(`${total('passed')} passed, ${total('failed')} failed\n`, () =>
    process.exit(total('failed') ? 1 : 0),
  );
}
