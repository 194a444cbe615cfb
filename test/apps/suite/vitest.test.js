import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';

const app = fileURLToPath(new URL('../vitest', import.meta.url));

/** Where Lit is imported first, it has logged this before testing.js can silence it. */
const LIT_NOTICE = /stderr \| \S+\nLit is in dev mode.*/g;

/** Runs Node in the app's folder, and fails with its output if it fails or logs a complaint. */
function runNode(args, env) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: app,
    env: { ...process.env, NO_COLOR: '1', ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  assert.ok(status === 0 && stderr.replace(LIT_NOTICE, '').trim() === '', stdout + stderr);
  return stdout.trim();
}

const evaluate = (code) => runNode(['--input-type=module', '--eval', code]);

describe('testing.js', () => {
  for (const environment of ['jsdom', 'happy-dom']) {
    it(`lets Vitest test an app under ${environment}`, () => {
      const vitest = join(app, '..', 'node_modules', 'vitest', 'vitest.mjs');
      assert.match(runNode([vitest, 'run'], { DOM: environment }), /Tests +\d+ passed/);
    });
  }

  it('imports in plain Node, and exports only settled()', () => {
    const printed = evaluate(`
      const testing = await import('nav-stack-elements/testing.js');
      await testing.settled();
      console.log(Object.keys(testing).join());`);
    assert.equal(printed, 'settled');
  });

  it('changes no global where it finds a browser', () => {
    const printed = evaluate(`
      globalThis.document = {};
      globalThis.Element = class { part() {} };
      Object.defineProperty(globalThis, 'navigator', { value: { userAgent: 'Firefox' } });
      const before = { setTimeout, count: Reflect.ownKeys(globalThis).length };
      await import('nav-stack-elements/testing.js');
      console.log(before.setTimeout === setTimeout, Reflect.ownKeys(globalThis).length - before.count);`);
    assert.equal(printed, 'true 0');
  });
});
