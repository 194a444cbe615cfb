import { players, variant } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';
import { timeIn, work } from '../trace.js';

const prepare = ({ page, contender }) =>
  page.evaluate(async (sources) => {
    const card = (_, id) =>
      `<nav-link to="stops" param-id="${id}"><matched-source match="${id}"><div>Trip ${id}</div></matched-source></nav-link>`;
    // One source is in the bar already.
    const cards = Array.from({ length: sources - 1 }, card).join('');
    document.querySelector('.first').insertAdjacentHTML('beforeend', cards);
    await window.bench.frame();
  }, contender.settings.sources);

export async function sources(lab) {
  const pairs = players.map((player) => [50, 5000].map((sources) => variant(player, { sources })));
  const settings = { rows: 0, transition: 'zoom' };
  const results = await interleave(
    lab,
    pairs.flat(),
    { settings, prepare, rounds: 7 },
    async (phone) => {
      const { slices } = await work(phone, () => phone.pushAndPop());
      return timeIn(slices, 'script');
    },
  );
  const growth = ([few, many]) => median(results.get(many)) / median(results.get(few));
  table(
    'CPU time in script, without the style and layout that it forces, of a zoom in and out, in ms',
    ['', '50 sources', '5,000 sources', 'Ratio'],
    pairs.map((pair) => [
      pair[0].name,
      ...pair.map((one) => spread(results.get(one))),
      ratio(growth(pair)),
    ]),
  );
  return [
    atMost('Script for a zoom among 5,000 sources, to 50', Math.max(...pairs.map(growth)), 1.2),
  ];
}
