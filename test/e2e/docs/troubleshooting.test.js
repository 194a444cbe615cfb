import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useSite } from '../../support/site.js';
import { writeSite } from './browser.js';
import { mistakes } from './mistakes.js';
import { pageNamed, rowsOf } from './pages.js';

const troubleshooting = pageNamed('docs/troubleshooting.md');

/** A row leaves out the prefixes that name the element and the storage, and has … for what varies. */
function patternOf(message) {
  const escaped = message.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  return new RegExp(`(^|: )${escaped.replaceAll('…', '.*')}$`);
}

describe('the troubleshooting page', () => {
  const open = useSite((folder) =>
    writeSite(folder, {
      'index.html': '<!doctype html><meta charset="utf-8"><body>',
      'mistakes.js': readFileSync(new URL('mistakes.js', import.meta.url)),
    }),
  );

  for (const [table, causes] of Object.entries(mistakes)) {
    const listed = rowsOf(troubleshooting, table).map(([message]) => message);

    it(`has a row under "${table}" for each mistake in mistakes.js, and no other`, () => {
      assert.deepEqual(listed, Object.keys(causes));
    });

    it(`quotes each ${table} as the browser shows it`, async (t) => {
      const page = await open(t);
      for (const message of Object.keys(causes)) {
        await t.test(message, { timeout: 30_000 }, async () => {
          const complaint = await page.evaluate(
            async (...row) => (await import('./mistakes.js')).provoke(...row),
            table,
            message,
          );
          assert.match(complaint.text, patternOf(message));
          assert.equal(complaint.table, table);
        });
      }
    });
  }
});
