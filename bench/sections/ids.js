import { players, variant } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';

const KINDS = [{}, { ids: 'distinct' }, { ids: 'clashing' }];

export async function ids(lab) {
  const groups = players.map((player) => KINDS.map((settings) => variant(player, settings)));
  const options = { settings: { rows: 2000 }, rounds: 9 };
  const results = await interleave(lab, groups.flat(), options, async (phone) => {
    const { total } = await phone.cost(() => phone.press('next'));
    if (phone.contender.settings.ids === 'clashing') {
      const isOnTop = await phone.page.$eval('#trip-0', (row) => !!row.closest('.pushed'));
      phone.check(isOnTop, 'an id led to the covered screen');
    }
    await phone.press('back');
    return total;
  });
  const growth = ([none, , clashing]) => median(results.get(clashing)) / median(results.get(none));
  table(
    'Main-thread CPU time of a push, 2,000 rows a screen, in ms',
    ['', 'No ids', 'An id on each row', 'The same ids on both screens', 'Ratio'],
    groups.map((group) => [
      group[0].name,
      ...group.map((one) => spread(results.get(one))),
      ratio(growth(group)),
    ]),
  );
  return [atMost('A push over 2,000 clashing ids, to none', Math.max(...groups.map(growth)), 1.1)];
}
