import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { fillText } from '../../dist/core/placeholders.js';
import { runsScript } from '../../dist/core/unsafe-places.js';
import { parseDetents, splitDetents } from '../../dist/features/sheets/detents.js';

const options = { seed: 1, numRuns: 5000 };
const madeOf = (...units) =>
  fc.string({
    unit: fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...units) },
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
const MEGABYTE = 2 ** 20;

describe('detents', () => {
  const text = madeOf(
    ...'medium Large content px % vh calc( ( ) --Name 0 1 50 999 . - e , NaN'.split(' '),
    ' ',
  );

  // Node has no CSS parser. With one that takes anything, the kit's own checks are all that is left.
  before(() => (globalThis.CSS = { supports: () => true }));
  after(() => delete globalThis.CSS);

  it('are split outside brackets only', () =>
    assert.deepEqual(splitDetents(' Large,min(1PX,\n  var(--A))\t2px large'), [
      'large',
      'min(1px, var(--A))',
      '2px',
    ]));

  it('of any text give a list that parses to itself, and at most one short complaint', () =>
    fc.assert(
      fc.property(text, (detents) => {
        const complaints = [];
        const parsed = parseDetents(detents, (problem) => complaints.push(problem));
        assert.ok(parsed.length > 0);
        assert.ok(complaints.length < 2 && complaints.join('').length < 200);
        assert.deepEqual(parseDetents(parsed.join(' '), assert.fail), parsed);
      }),
      options,
    ));

  for (const unit of ['9', '1.', ', ', '(']) {
    it(`handle a megabyte of ${JSON.stringify(unit)}`, () => {
      assert.deepEqual(
        parseDetents(unit.repeat(MEGABYTE / unit.length), () => {}),
        ['large'],
      );
    });
  }
});

describe('placeholders', () => {
  const text = madeOf(
    ...'{{ }} { } . params data error a __proto__ constructor $& $1'.split(' '),
    ' ',
    '{{params.',
    '{{data',
  );

  it('give any value back as it is', () =>
    fc.assert(
      fc.property(text, (a) => {
        assert.equal(fillText('<{{ params.a }}>', { params: { a }, data: 'other' }), `<${a}>`);
      }),
      options,
    ));

  it('never throw, and never show code', () =>
    fc.assert(
      fc.property(
        text,
        fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true }),
        (template, a) => {
          const filled = fillText(template, { params: { a }, data: a });
          assert.doesNotMatch(filled, /native code/);
          if (!template.includes('}}')) assert.equal(filled, template);
        },
      ),
      options,
    ));

  for (const [start, unit] of [
    ['', '{{'],
    ['', '{{params.a'],
    ['{{params', '.a'],
    ['{{', ' '],
    ['{{data', ' '],
  ]) {
    it(`handle ${JSON.stringify(start)} and a megabyte of ${JSON.stringify(unit)}`, () => {
      const open = start + unit.repeat(MEGABYTE / unit.length);
      assert.equal(fillText(open, { params: {} }), open);
    });
  }
});

describe('the check of URLs', () => {
  it('refuses whatever a browser would read as script', () => {
    const noise = fc.string({
      unit: fc.constantFrom('\t', '\n', '\r', '', '', '', ' ', '\0'),
      maxLength: 1,
    });
    const url = fc
      .tuple(...[...'javascript:'].map((char) => fc.tuple(noise, fc.mixedCase(fc.constant(char)))))
      .map((parts) => `${parts.flat().join('')}go()`);
    fc.assert(
      fc.property(url, (href) => {
        fc.pre(new URL(href, 'https://site.invalid').protocol === 'javascript:');
        assert.ok(runsScript(href));
      }),
      { ...options, numRuns: 1000 },
    );
  });
});
