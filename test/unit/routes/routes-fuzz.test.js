import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { respell } from '../../../dist/features/routes/address.js';
import { fromAddress, toAddress } from '../../../dist/features/routes/patterns.js';

const ORIGIN = 'https://site.invalid';
const options = { seed: 1, numRuns: 5000 };
const destinations = [
  { name: 'one', route: '/:a' },
  { name: 'two', route: '/:a/x/:b', parent: 'one' },
];

const awkward = fc.constantFrom(
  ...['.', '..', '/', '//', '\\', '%', '%2e', '%2F', '%ud800', '-', '?', '#', '&', '=', '+', ':'],
  ...[' ', '\t', '\n', '\0', '\ud800', '\udfff', '@', 'x', 'a', 'index.html', 'javascript:'],
  ...['__proto__', 'constructor', 'prototype', '[__proto__]'],
);
const codeUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
const text = fc.oneof(
  fc.string({ unit: awkward, maxLength: 4 }),
  fc.string({ unit: fc.oneof(awkward, codeUnit) }),
  fc.string({ unit: 'binary' }),
);

describe('routes, with random input', () => {
  it('carry any string through a URL, as a value and as a name', () => {
    const query = fc.array(fc.tuple(text, text), { maxLength: 3 });
    const property = fc.property(text, text, query, (a, b, rest) => {
      const params = Object.fromEntries([...rest, ['a', a], ['b', b]]);
      const { pathname, search } = new URL(toAddress('/:a/x/:b', params), ORIGIN);
      assert.deepEqual(fromAddress(destinations, pathname + search), [
        { name: 'one', params: { a } },
        { name: 'two', params },
      ]);
    });
    fc.assert(property, options);
  });

  it('carry any string in an optional param and in the rest', () => {
    const route = '/x/:a?/:b?/*c';
    const params = fc.record({ a: text, b: text, c: text }, { requiredKeys: ['c'] });
    const property = fc.property(params, (params) => {
      const { pathname, search } = new URL(toAddress(route, params), ORIGIN);
      const [found] = fromAddress([{ name: 'x', route }], pathname + search);
      assert.deepEqual(found.params, { ...params });
    });
    fc.assert(property, options);
  });

  it('keep their params, whatever spelling they are offered', () => {
    const property = fc.property(text, text, text, text, (a, b, query, path) => {
      for (const written of [`/${path}?${query}`, `/x/?b=${query}&b=${path}#${query}`]) {
        const address = respell(toAddress('/:a', { a, b }), written);
        assert.deepEqual(fromAddress(destinations, address), [{ name: 'one', params: { a, b } }]);
      }
    });
    fc.assert(property, options);
  });

  it('never lead to another origin or scheme, whatever the route and params', () => {
    const property = fc.property(fc.oneof(text, fc.constant('/:a/:a')), text, (route, a) => {
      const address = toAddress(route, { a });
      fc.pre(address !== undefined);
      assert.equal(new URL(address, ORIGIN).origin, ORIGIN);
    });
    fc.assert(property, options);
  });

  it('read any address without throwing or touching a prototype', () => {
    const before = Object.getOwnPropertyNames(Object.prototype);
    const property = fc.property(text, text, text, (path, name, value) => {
      for (const { params } of fromAddress(destinations, `/${path}?${name}=${value}`) ?? []) {
        assert.equal(Object.getPrototypeOf(params), Object.prototype);
        assert.ok(Object.values(params).every((param) => typeof param === 'string'));
      }
    });
    fc.assert(property, options);
    assert.deepEqual(Object.getOwnPropertyNames(Object.prototype), before);
  });

  // Quadratic work on these would take hours, and so fail by never ending.
  for (const unit of ['/', '.', '%', '%ud800', '&', '=', 'utm_', '\ud800', 'a=b&']) {
    it(`handle a megabyte of ${JSON.stringify(unit)}`, () => {
      const a = unit.repeat(2 ** 20 / unit.length);
      assert.equal(fromAddress(destinations, toAddress('/:a', { a }))[0].params.a, a);
      assert.equal(fromAddress(destinations, `/x?${a}`)[0].name, 'one');
      assert.equal(fromAddress(destinations, `/x/x/x/x/${a}`), undefined);
    });
  }
});
