import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { at, namesOf } from './paths.js';

describe('subscribe', () => {
  it('tells of each change once, until it is removed', () => {
    const navigator = at();
    const heard = [];
    const remove = navigator.subscribe(() => heard.push(namesOf(navigator)));
    navigator.push(['a', 'b']);
    navigator.popTo('missing');
    navigator.pop();
    remove();
    navigator.pop();
    assert.deepEqual(heard, ['a b', 'a']);
  });

  it('suits useSyncExternalStore: it needs no `this`, and the path changes only with a change', () => {
    const navigator = at('a');
    const { subscribe, path } = navigator;
    let calls = 0;
    subscribe(() => calls++);
    navigator.setPath(['a']);
    assert.equal(navigator.path, path);
    navigator.push('b');
    assert.notEqual(navigator.path, path);
    assert.equal(calls, 1);
  });

  it('keeps two subscriptions of one function apart', () => {
    const navigator = at();
    let calls = 0;
    const listener = () => calls++;
    navigator.subscribe(listener)();
    navigator.subscribe(listener);
    navigator.subscribe(listener)();
    navigator.push('a');
    assert.equal(calls, 1);
  });

  it('tells everyone the same story when a listener navigates', () => {
    const navigator = at();
    const heard = [];
    navigator.subscribe((path) => path.length === 1 && navigator.push('b'));
    navigator.subscribe((path) => heard.push(namesOf({ path })));
    navigator.push('a');
    assert.deepEqual(heard, ['a', 'a b']);
  });

  it('logs a listener that throws, and still tells the others', async (t) => {
    const log = t.mock.method(console, 'error', () => {});
    const navigator = at();
    let told = false;
    navigator.subscribe(() => assert.fail('broken listener'));
    navigator.subscribe(() => (told = true));
    assert.equal(await navigator.push('a'), true);
    assert.equal(told, true);
    assert.match(log.mock.calls[0].arguments[0].message, /broken listener/);
  });
});

describe('pushForResult', () => {
  for (const way of ['pop', 'dismiss']) {
    it(`gives the result passed to ${way}`, async () => {
      const navigator = at('a');
      const answer = navigator.pushForResult('picker');
      assert.equal(namesOf(navigator), 'a picker');
      navigator[way]({ result: 0 });
      assert.equal(await answer, 0);
    });
  }

  for (const [way, argument] of [
    ['pop'],
    ['popToRoot'],
    ['replace', 'b'],
    ['setPath', []],
    ['setRoot', 'b'],
  ]) {
    it(`gives undefined after ${way} with no result`, async () => {
      const navigator = at('a');
      const answer = navigator.pushForResult('picker');
      navigator[way](argument);
      assert.equal(await answer, undefined);
    });
  }

  it('gives each of two nested askers its own result', async () => {
    const navigator = at();
    const answers = [navigator.pushForResult('outer'), navigator.pushForResult('inner')];
    navigator.pop({ result: 'inner' });
    navigator.pop({ result: 'outer' });
    assert.deepEqual(await Promise.all(answers), ['outer', 'inner']);
  });

  it('goes on waiting after a pop that a guard refuses', async () => {
    const navigator = at();
    const answer = navigator.pushForResult('form');
    const remove = navigator.guard(() => false);
    await navigator.pop({ result: 'refused' });
    remove();
    navigator.pop({ result: 'saved' });
    assert.equal(await answer, 'saved');
  });

  for (const [outcome, verdict] of [
    ['refuses', false],
    ['redirects', ['sign-in']],
  ]) {
    it(`gives undefined if a guard ${outcome} the push`, async () => {
      const navigator = at();
      navigator.guard(async () => verdict);
      assert.equal(await navigator.pushForResult('picker'), undefined);
    });
  }
});
