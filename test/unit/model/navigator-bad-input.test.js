import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inspect } from 'node:util';
import { createNavigator } from 'nav-stack-elements/model.js';
import { at, namesOf } from './paths.js';

const withParams = (params) => ({ name: 'b', params });

describe('an argument of the wrong type', () => {
  for (const [method, args, message] of [
    ['push', [], /entry must be/],
    ['push', [''], /name must be a non-empty string/],
    ['push', [['b', 7]], /entry must be.*not 7/],
    ['push', [withParams('id')], /params must be a plain object/],
    ['push', [withParams({ when: new Date(0) })], /"when" must be JSON/],
    ['push', [withParams({ ids: [NaN] })], /"ids" must be JSON/],
    ['push', [withParams({ run() {} })], /"run" must be JSON/],
    ['push', ['b', 'zoom'], /options must be an object/],
    ['push', ['b', { animate: 'no' }], /"animate" must be a boolean/],
    ['push', ['b', { transition: 7 }], /"transition" must be/],
    ['pop', [2], /options must be an object/],
    ['pop', [{ count: -1 }], /"count" must be/],
    ['pop', [{ count: 1.5 }], /"count" must be/],
    ['pop', [{ count: '1' }], /"count" must be/],
    ['popTo', [], /name or a predicate/],
    ['popTo', [0.5], /whole number/],
    ['popToFirst', [0], /name or a predicate/],
    ['replace', [null], /entry must be/],
    ['replace', ['b', { at: '0' }], /"at" must be/],
    ['setPath', ['b'], /path must be an array/],
    ['setRoot', [], /entry must be/],
    ['dismiss', ['now'], /options must be an object/],
    ['pushForResult', [7], /entry must be/],
    ['pushForResult', ['b', 7], /options must be an object/],
    ['withoutAnimation', [], /takes a function/],
    ['guard', [true], /takes a function/],
    ['subscribe', [{}], /takes a function/],
  ]) {
    const shown = inspect(args, { depth: 3, compact: true, breakLength: Infinity }).slice(1, -1);
    it(`${method}(${shown.trim()}) throws at once and changes nothing`, () => {
      const navigator = at('a');
      assert.throws(() => navigator[method](...args), { name: 'TypeError', message });
      assert.equal(namesOf(navigator), 'a');
    });
  }

  it('is refused as the first path too', () => {
    assert.throws(() => createNavigator('a'), TypeError);
  });
});

describe('the limits', () => {
  const nested = (depth) => (depth ? { inner: nested(depth - 1) } : 0);

  it('allow 1,000 entries and no more', () => {
    const navigator = createNavigator(Array(1000).fill('a'));
    const tooLong = { name: 'RangeError', message: /1000/ };
    assert.throws(() => navigator.push('b'), tooLong);
    assert.throws(() => navigator.pushForResult('b'), tooLong);
    assert.throws(() => navigator.setPath(Array(1001).fill('b')), tooLong);
    assert.equal(navigator.path.length, 1000);
  });

  it('allow params nested 32 deep and no deeper', () => {
    const navigator = at();
    navigator.push(withParams(nested(32)));
    assert.throws(() => navigator.push(withParams(nested(33))), RangeError);
    assert.equal(namesOf(navigator), 'b');
  });

  it('refuse params that contain themselves', () => {
    const params = {};
    params.self = params;
    assert.throws(() => at().push(withParams(params)), RangeError);
  });

  it('refuse a snapshot of more than 1 MB, counted in bytes', () => {
    const entry = withParams({ text: 'é'.repeat(600_000) });
    const navigator = at('a');
    assert.throws(() => navigator.restore({ version: 1, path: [entry] }), RangeError);
    assert.equal(namesOf(navigator), 'a');
    navigator.push(entry);
    assert.throws(() => navigator.toJSON(), RangeError);
  });
});
