import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { run as runTests } from 'node:test';
import { spec } from 'node:test/reporters';
import { startTestRunner } from '@web/test-runner';
import { readJson, root } from './package.js';
import { run } from './run.js';

/** One line for the summary, where it is found without searching the log. */
const failure = (file, name, error) =>
  `${relative(root, file)}: ${name}: ${error?.message?.replace(/\s+/g, ' ').slice(0, 500) ?? 'not run'}`;

/** A command that counts as one test. */
export const command = (line) => () =>
  run(line) ? { passed: 1, failures: [] } : { passed: 0, failures: [line] };

/** Every `*.test.js` under a folder, in Node, `concurrency` files at a time. */
export const nodeTests =
  (folder, concurrency = 1) =>
  async () => {
    const files = readdirSync(join(root, folder), { recursive: true })
      .filter((name) => name.endsWith('.test.js'))
      .map((name) => join(root, folder, name));
    const tally = { passed: 0, failures: [] };
    const events = runTests({ files, concurrency })
      .on('test:pass', ({ skip, details }) => (tally.passed += !skip && details.type !== 'suite'))
      .on('test:fail', ({ name, file, details: { error } }) => {
        if (error.failureType !== 'subtestsFailed') tally.failures.push(failure(file, name, error));
      });
    for await (const text of events.compose(new spec())) process.stdout.write(text);
    return tally;
  };

/** A suite whose folder has a package of its own, which is installed when it is missing or outdated. */
export const withOwnPackage = (folder, suite) => () => {
  const isInstalled = ([name, version]) => {
    const manifest = join(folder, 'node_modules', name, 'package.json');
    return existsSync(join(root, manifest)) && readJson(manifest).version === version;
  };
  const isReady =
    Object.entries(readJson(folder, 'package.json').dependencies).every(isInstalled) ||
    run('npm ci --ignore-scripts --no-audit --no-fund', join(root, folder));
  if (!isReady) throw new Error(`Could not install the packages of ${folder}.`);
  return suite();
};

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** The test files that match the globs, in each browser that `BROWSERS` names. */
export const browserTests = (globs) => async () => {
  const argv = globs.flatMap((glob) => ['--files', glob]);
  const runner = await startTestRunner({ autoExitProcess: false, argv });
  await new Promise((resolve) => runner.on('stopped', resolve));
  const tally = { passed: 0, failures: [] };
  for (const session of runner.sessions.all()) {
    const tests = testsOf(session.testResults).filter(({ skipped }) => !skipped);
    const failed = tests.filter((test) => !test.passed);
    tally.passed += tests.length - failed.length;
    // A file that never loaded has no tests to blame.
    if (!failed.length && !session.passed) failed.push({ name: 'the file' });
    for (const { name, error = session.errors[0] } of failed) {
      tally.failures.push(failure(session.testFile, `${name}, in ${session.browser.name}`, error));
    }
  }
  return tally;
};

/** Runs the named suites, or with no names all of them, and exits with their total. */
export async function runSuites(suites, chosen = process.argv.slice(2)) {
  const names = chosen.length ? chosen : Object.keys(suites);
  const tallies = {};
  for (const name of names) {
    console.log(`\n── ${name} ──`);
    const start = performance.now();
    try {
      if (!suites[name]) throw new Error(`Choose from: ${Object.keys(suites).join(', ')}.`);
      tallies[name] = await suites[name]();
    } catch (error) {
      console.error(error);
      tallies[name] = { passed: 0, failures: [`${name}: ${error.message}`] };
    }
    tallies[name].seconds = Math.round((performance.now() - start) / 1000);
  }
  const passed = Object.values(tallies).reduce((sum, tally) => sum + tally.passed, 0);
  const failures = Object.values(tallies).flatMap((tally) => tally.failures);
  console.table(
    Object.fromEntries(
      Object.entries(tallies).map(([name, tally]) => [
        name,
        { passed: tally.passed, failed: tally.failures.length, seconds: tally.seconds },
      ]),
    ),
  );
  for (const text of failures) console.log(`FAILED ${text}`);
  process.stdout.write(`${passed} passed, ${failures.length} failed\n`, () =>
    process.exit(failures.length ? 1 : 0),
  );
}
