// Runs before any comparison: a library that showed less than the others would win unfairly.
import { everyone, plain } from '../contenders.js';
import { Phone } from '../phone.js';
import { table } from '../report.js';
import { film, pixelsOf } from '../trace.js';

const ROWS = 200;

/** The share of colour values that differ by more than antialiasing does. */
const difference = (a, b) =>
  a.filter((value, at) => Math.abs(value - b[at]) > 96).length / a.length;

export async function looks(lab) {
  const rows = [];
  const expected = {};
  for (const contender of new Set([plain[0], ...everyone])) {
    const phone = await Phone.open(lab, contender, { rows: ROWS });
    const row = [contender.name];
    // A first transition runs cold code, and one that goes by the clock may be over before it shows.
    await phone.pushAndPop();
    for (const control of ['next', 'back']) {
      const frames = await film(phone, () => phone.press(control));
      const places = new Set(frames.map(({ cover }) => cover).filter((cover) => cover % 1));
      phone.check(places.size > 1, `the screen didn't slide after "${control}"`);
      const { data: pixels } = await pixelsOf(await phone.page.screenshot());
      const differs = difference(pixels, (expected[control] ??= pixels));
      phone.check(differs < 0.001, `the screen looks wrong after "${control}" (${differs})`);
      const built = await phone.page.$$eval('.pushed .sample-row', (all) => all.length);
      phone.check(built === (control === 'next' ? ROWS : 0), `${built} rows after "${control}"`);
      row.push(places.size, `${(differs * 100).toFixed(2)}%`);
    }
    await phone.close();
    rows.push(row);
  }
  table(
    'Each slid its screen in and out, and then showed the same pixels as the page with no library',
    ['', 'Places seen in the push', 'Differs', 'In the pop', 'Differs'],
    rows,
  );
  return [];
}
