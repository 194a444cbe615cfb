import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { at, keysOf, namesOf } from './paths.js';

/** Adds a guard that waits. Gives the functions that answer it, one for each time it was asked. */
function waitingGuard(navigator) {
  const answers = [];
  navigator.guard(() => new Promise((answer) => answers.push(answer)));
  return answers;
}

describe('a guard', () => {
  it('sees both paths, and lets a change through at once', () => {
    const navigator = at('a');
    const seen = [];
    navigator.guard(({ from, to }) => seen.push(from, to) > 0);
    navigator.push('b');
    assert.deepEqual(
      seen.map((path) => namesOf({ path })),
      ['a', 'a b'],
    );
    assert.equal(namesOf(navigator), 'a b');
  });

  it('refuses every kind of change, until it is removed', async () => {
    const navigator = at('a b');
    const before = navigator.toJSON();
    const remove = navigator.guard(() => false);
    const refused = await Promise.all([
      navigator.push('c'),
      navigator.pop(),
      navigator.popTo('a'),
      navigator.replace('c'),
      navigator.setPath([]),
      navigator.setRoot('c'),
      navigator.restore({ version: 1, path: [] }),
    ]);
    assert.equal(refused.includes(true), false);
    assert.deepEqual(navigator.toJSON(), before);
    remove();
    assert.equal(await navigator.pop(), true);
  });

  it('is not asked when nothing would change, nor after another has refused', (t) => {
    const navigator = at();
    const second = t.mock.fn();
    navigator.guard(() => false);
    navigator.guard(second);
    navigator.pop();
    navigator.push('a');
    assert.equal(second.mock.callCount(), 0);
  });

  it('redirects, keeping the entries that stay', async () => {
    const navigator = at('a');
    const [key] = keysOf(navigator);
    navigator.guard(({ from, to }) => to.at(-1).name !== 'account' || [...from, 'sign-in']);
    assert.equal(await navigator.push('account'), true);
    assert.equal(namesOf(navigator), 'a sign-in');
    assert.equal(keysOf(navigator)[0], key);
  });

  it('is asked again about where another has redirected', async () => {
    const navigator = at();
    navigator.guard(({ to }) => to[0].name !== 'closed');
    navigator.guard(() => ['closed']);
    assert.equal(await navigator.push('a'), false);
    assert.equal(namesOf(navigator), '');
  });

  it('may always give the same path without making a loop', async () => {
    const navigator = at();
    navigator.guard(() => ['sign-in']);
    assert.equal(await navigator.push('a'), true);
    assert.equal(await navigator.push('b'), false);
    assert.equal(namesOf(navigator), 'sign-in');
  });

  it('may navigate by itself, which overtakes the change it was asked about', async () => {
    const navigator = at();
    navigator.guard(({ to }) => to[0].name === 'sign-in' || !!navigator.push('sign-in'));
    assert.equal(await navigator.push('account'), false);
    assert.equal(namesOf(navigator), 'sign-in');
  });

  const bounce = ({ to }) => [to[0].name === 'ping' ? 'pong' : 'ping'];
  for (const [fault, guard, message] of [
    ['throws', () => assert.fail('broken guard'), /broken guard/],
    ['rejects', async () => assert.fail('broken guard'), /broken guard/],
    ['gives a string', () => 'sign-in', /true, false or a path/],
    ['gives a malformed path', () => [7], /an entry must be/],
    ['redirects in a loop', bounce, /redirect loop through "p[io]ng"/],
    ['redirects in a loop, later', async (change) => bounce(change), /redirect loop/],
  ]) {
    it(`that ${fault} refuses the change, and the cause is logged`, async (t) => {
      const log = t.mock.method(console, 'error', () => {});
      const navigator = at();
      const remove = navigator.guard(guard);
      assert.equal(await navigator.push('a'), false);
      assert.match(log.mock.calls[0].arguments[0].message, message);
      remove();
      navigator.push('b');
      assert.equal(namesOf(navigator), 'b');
    });
  }
});

describe('an asynchronous guard', () => {
  for (const [verdict, expected] of [
    [true, 'a'],
    [false, ''],
  ]) {
    it(`holds the path until it gives ${verdict}`, async () => {
      const navigator = at();
      const answers = waitingGuard(navigator);
      const done = navigator.push('a');
      assert.equal(namesOf(navigator), '');
      answers[0](verdict);
      assert.equal(await done, verdict);
      assert.equal(namesOf(navigator), expected);
    });
  }

  it('redirects', async () => {
    const navigator = at();
    navigator.guard(async () => ['sign-in']);
    assert.equal(await navigator.push('account'), true);
    assert.equal(namesOf(navigator), 'sign-in');
  });

  it('cannot land a change that a newer one has overtaken', async () => {
    const navigator = at();
    const answers = waitingGuard(navigator);
    const [older, newer] = [navigator.push('older'), navigator.push('newer')];
    assert.equal(await older, false);
    answers[1](true);
    answers[0](true);
    assert.equal(await newer, true);
    assert.equal(namesOf(navigator), 'newer');
  });
});
