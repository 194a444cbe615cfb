import { players, ssgoi, variant } from '../contenders.js';
import { interleave } from '../phone.js';
import { median, ratio, spread, table } from '../report.js';

const contenders = [
  ...players.map((player) => variant(player, { transition: 'zoom' }, 'zoom')),
  ssgoi,
];

export async function zoom(lab) {
  const columns = [];
  for (const rows of [200, 2000]) {
    const options = { settings: { rows }, rounds: 7 };
    const results = await interleave(lab, contenders, options, async (phone) => {
      const { total } = await phone.cost(() => phone.pushAndPop());
      return total;
    });
    const share = (contender) => median(results.get(contender)) / median(results.get(ssgoi));
    columns.push((contender) => [spread(results.get(contender)), ratio(share(contender))]);
  }
  table(
    'Main-thread CPU time of a zoom in and out, in ms',
    ['', '200 rows', 'To SSGOI', '2,000 rows', 'To SSGOI'],
    contenders.map((one) => [one.name, ...columns.flatMap((cells) => cells(one))]),
  );
  return [];
}
