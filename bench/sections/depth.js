import { players, variant } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';

const prepare = ({ page, contender }) =>
  page.evaluate(async (depth) => {
    while (window.stack.path.length < depth) await window.stack.push('stops', { animate: false });
    // As many changes at either depth, so that the script is equally warm.
    for (let change = depth; change < 100; change++)
      await window.stack.replace('stops', { animate: false });
  }, contender.settings.depth);

export async function depth(lab) {
  const pairs = players.map((player) => [1, 100].map((depth) => variant(player, { depth })));
  const results = await interleave(
    lab,
    pairs.flat(),
    { settings: { rows: 200 }, prepare, rounds: 9 },
    async (phone) => {
      const { total } = await phone.cost(() => phone.press('next'));
      await phone.press('back');
      return total;
    },
  );
  const growth = ([shallow, deep]) => median(results.get(deep)) / median(results.get(shallow));
  table(
    'Main-thread CPU time of a push, 200 rows a screen, in ms',
    ['', 'At depth 1', 'At depth 100', 'Ratio'],
    pairs.map((pair) => [
      pair[0].name,
      ...pair.map((one) => spread(results.get(one))),
      ratio(growth(pair)),
    ]),
  );
  return [atMost('A push at depth 100, to one at depth 1', Math.max(...pairs.map(growth)), 1.15)];
}
