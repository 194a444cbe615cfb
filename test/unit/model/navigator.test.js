import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createNavigator } from 'nav-stack-elements/model.js';
import { at, keysOf, namesOf } from './paths.js';

describe('a change to the path', () => {
  const isA = ({ name }) => name === 'a';
  // From the path "a b a c". Where nothing changes, the promise gives false.
  const changes = [
    ['push', ['d'], 'a b a c d'],
    ['push', [['d', { name: 'e' }]], 'a b a c d e'],
    ['push', [[]], 'a b a c'],
    ['pop', [], 'a b a'],
    ['pop', [{ count: 3 }], 'a'],
    ['pop', [{ count: 9 }], ''],
    ['pop', [{ count: 0 }], 'a b a c'],
    ['popToRoot', [], ''],
    ['popTo', ['a'], 'a b a'],
    ['popTo', ['c'], 'a b a c'],
    ['popTo', ['missing'], 'a b a c'],
    ['popTo', [isA], 'a b a'],
    ['popTo', [(_, index) => index < 2], 'a b'],
    ['popTo', [0], 'a'],
    ['popTo', [7], 'a b a c'],
    ['popTo', [1, { name: 'b' }], 'a b'],
    ['popTo', [1, { name: 'a' }], 'a b a c'],
    ['popToFirst', ['a'], 'a'],
    ['popToFirst', [isA], 'a'],
    ['popToFirst', ['missing'], 'a b a c'],
    ['replace', ['d'], 'a b a d'],
    ['replace', ['d', { at: 1 }], 'a d a c'],
    ['replace', ['d', { at: 4 }], 'a b a c'],
    ['setPath', [['c', 'b']], 'c b'],
    ['setPath', [['a', 'b', 'a', 'c']], 'a b a c'],
    ['setRoot', ['home'], ''],
    ['dismiss', [], 'a b a'],
  ];
  for (const [method, args, expected] of changes) {
    const shown = args.map((arg) => JSON.stringify(arg) ?? String(arg)).join(', ');
    it(`${method}(${shown}) leaves "${expected}" at once`, async () => {
      const navigator = at('a b a c');
      const done = navigator[method](...args);
      assert.equal(namesOf(navigator), expected);
      assert.equal(await done, expected !== 'a b a c');
    });
  }

  it('does nothing when going back from the root', async () => {
    const { pop, popToRoot, dismiss } = at();
    assert.deepEqual(await Promise.all([pop(), popToRoot(), dismiss()]), [false, false, false]);
  });

  it('drops none of many calls made in one task', async () => {
    const navigator = at();
    const calls = [navigator.push('a'), navigator.push('b'), navigator.pop(), navigator.push('c')];
    assert.equal(namesOf(navigator), 'a c');
    assert.deepEqual(await Promise.all(calls), [true, true, true, true]);
  });

  it('is made inside withoutAnimation, which gives back what its function gives', async () => {
    const navigator = at();
    assert.equal(await navigator.withoutAnimation(() => navigator.push('a')), true);
    assert.equal(namesOf(navigator), 'a');
  });
});

describe('an entry', () => {
  it('has a name, params, and a key that no other has', () => {
    const navigator = createNavigator(['a', 'a', { name: 'b', params: { id: 1 } }]);
    assert.deepEqual(navigator.path[0].params, {});
    assert.deepEqual(navigator.top, { key: navigator.top.key, name: 'b', params: { id: 1 } });
    navigator.push(navigator.top);
    assert.equal(new Set(keysOf(navigator)).size, 4);
  });

  it('is absent at the root', () => {
    assert.deepEqual(at().path, []);
    assert.equal(at().top, undefined);
  });

  it('cannot be edited, through the path or through the params given', () => {
    const params = { tags: ['sea'] };
    const navigator = createNavigator([{ name: 'a', params }]);
    params.tags.push('sun');
    assert.deepEqual(navigator.top.params, { tags: ['sea'] });
    assert.throws(() => navigator.path.pop(), TypeError);
    assert.throws(() => (navigator.top.name = 'b'), TypeError);
    assert.throws(() => navigator.top.params.tags.push('sun'), TypeError);
  });

  it('carries its model untouched', () => {
    const model = new Map();
    assert.equal(createNavigator([{ name: 'a', model }]).top.model, model);
  });

  it('keeps its key while its neighbour is replaced', () => {
    const navigator = at('a b c');
    const [a, b, c] = keysOf(navigator);
    navigator.replace('b', { at: 1 });
    assert.deepEqual(keysOf(navigator).toSpliced(1, 1), [a, c]);
    assert.notEqual(keysOf(navigator)[1], b);
  });
});

describe('setPath', () => {
  it('keeps an entry with the same place, name and params, and its model', () => {
    const navigator = createNavigator([{ name: 'a', params: { x: 1, y: 2 }, model: {} }, 'b']);
    const [a, b] = navigator.path;
    navigator.setPath([
      { name: 'a', params: { y: 2, x: 1 } },
      { name: 'b', params: { id: 1 } },
    ]);
    assert.equal(navigator.path[0], a);
    assert.notEqual(navigator.top.key, b.key);
  });

  it('keeps an entry that moves with its key', () => {
    const navigator = at('a b c');
    const keys = keysOf(navigator);
    navigator.setPath(navigator.path.toReversed());
    assert.deepEqual(keysOf(navigator), keys.toReversed());
  });

  it('gives new params to the entry whose key comes with them', () => {
    const navigator = at('a');
    const { key } = navigator.top;
    navigator.setPath([{ ...navigator.top, params: { id: 2 } }]);
    assert.deepEqual(navigator.top, { key, name: 'a', params: { id: 2 } });
  });

  it('keeps keys unique when one entry is given twice', () => {
    const navigator = at('a');
    const { top } = navigator;
    navigator.setPath(['a', top, top]);
    assert.equal(navigator.path[1], top);
    assert.equal(new Set(keysOf(navigator)).size, 3);
  });
});
