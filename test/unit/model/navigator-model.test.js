import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createNavigator } from 'nav-stack-elements/model.js';
import { callsOf, expectedPath, spell } from '../../browser/fuzz/calls.js';

const options = { seed: 1, numRuns: 1000 };
const calls = fc.array(fc.tuple(callsOf(fc.constantFrom('a', 'b', 'c')), fc.boolean()), {
  maxLength: 40,
  size: 'max',
});
const top = (path) => path.length - 1;

describe('random calls', () => {
  it('do to a navigator what they do to a plain array, unless a guard refuses', () =>
    fc.assert(
      fc.asyncProperty(calls, async (steps) => {
        const navigator = createNavigator();
        let array = [];
        let heard = navigator.path;
        let allowed;
        const results = new Map();
        navigator.guard(() => allowed);
        navigator.subscribe((path) => (heard = path));
        for (const [call, allows] of steps) {
          const [method, ...args] = call;
          const before = navigator.path;
          allowed = allows;
          const answer = navigator[method](...args);
          if (allowed) array = expectedPath(array, call, top);
          const { path } = navigator;

          assert.equal(spell(path), spell(array));
          assert.equal(navigator.top, path.at(-1));
          assert.equal(heard, path);
          assert.ok(Object.isFrozen(path));
          assert.equal(new Set(path.map(({ key }) => key)).size, path.length);
          // What a call leaves in place is the very same entry.
          if (/^(push|pop|dismiss)/.test(method)) {
            assert.ok(path.slice(0, before.length).every((entry, at) => entry === before[at]));
          }
          if (method !== 'pushForResult') assert.equal(await answer, path !== before);
          else if (allowed) results.set(navigator.top.key, answer);
          else assert.equal(await answer, undefined);
          for (const [key, result] of results) {
            if (path.some((entry) => entry.key === key)) continue;
            assert.equal(await result, args[0]?.result);
            results.delete(key);
          }
        }
      }),
      options,
    ));

  it('settle, and the last one wins, when a guard answers late and in any order', () =>
    fc.assert(
      fc.asyncProperty(calls, fc.scheduler(), async (steps, scheduler) => {
        const navigator = createNavigator(['a', 'b']);
        const first = navigator.path;
        let allowed;
        let expected = first;
        navigator.guard(({ to }) => {
          expected = allowed ? to : first;
          return scheduler.schedule(Promise.resolve(allowed));
        });
        const answers = steps
          .filter(([[method]]) => method !== 'pushForResult')
          .map(([[method, ...args], allows]) => {
            allowed = allows;
            return navigator[method](...args);
          });
        assert.equal(navigator.path, first);
        const changed = await scheduler.waitFor(Promise.all(answers));
        await scheduler.waitIdle();
        assert.equal(navigator.path, expected);
        assert.equal(changed.filter(Boolean).length, expected === first ? 0 : 1);
      }),
      options,
    ));
});

describe('a snapshot', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) }),
    fc.constantFrom('__proto__', 'constructor', 'toJSON', 'length'),
  );
  const json = fc.jsonValue({ stringUnit: 'binary', maxDepth: 6 });
  const place = fc.record({
    name: text.filter(Boolean),
    params: fc.array(fc.tuple(text, fc.oneof(text, json))).map(Object.fromEntries),
  });

  it('carries any Unicode string and any JSON through text', () =>
    fc.assert(
      fc.property(place, fc.array(place), (root, path) => {
        const navigator = createNavigator();
        navigator.setRoot(root);
        navigator.push(path);
        const other = createNavigator();
        other.restore(JSON.parse(JSON.stringify(navigator)));
        assert.equal(JSON.stringify(other), JSON.stringify({ version: 1, root, path }));
      }),
      options,
    ));

  it('with any damage is restored, or else refused with no change and no prototype touched', () => {
    const damaged = (valid) => fc.oneof(valid, json);
    const entry = damaged(
      fc.record({ name: damaged(text), params: damaged(place.map((p) => p.params)) }),
    );
    const snapshot = fc.record(
      { version: damaged(fc.constant(1)), root: entry, path: damaged(fc.array(entry)) },
      { requiredKeys: ['version'] },
    );
    const members = Object.getOwnPropertyNames(Object.prototype);
    fc.assert(
      fc.property(damaged(snapshot), (data) => {
        const navigator = createNavigator(['a']);
        const before = navigator.path;
        let refusal;
        try {
          navigator.restore(JSON.parse(JSON.stringify(data)));
        } catch (error) {
          refusal = error;
        }
        if (refusal) {
          assert.match(String(refusal), /^TypeError: .* must be /s);
          assert.equal(navigator.path, before);
        } else assert.equal(navigator.path.length, data.path.length);
        for (const { params } of navigator.path) {
          assert.equal(Object.getPrototypeOf(params), Object.prototype);
        }
        assert.deepEqual(Object.getOwnPropertyNames(Object.prototype), members);
      }),
      { ...options, numRuns: 5000 },
    );
  });
});
