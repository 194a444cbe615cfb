import { everyone, flip, peers, plain, standard } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';

export async function mainThread(lab) {
  const targets = [];
  for (const [rows, rounds] of [
    [200, 9],
    [2000, 7],
  ]) {
    const results = await interleave(lab, everyone, { settings: { rows }, rounds }, (phone) =>
      phone.cost(() => phone.pushAndPop()),
    );
    const times = (contender, part = 'total') => results.get(contender).map((cost) => cost[part]);
    const best = Math.min(...peers.map((peer) => median(times(peer))));
    table(
      `Main-thread CPU time of a push and a pop, ${rows} rows, in ms`,
      ['', 'In all', 'To the best peer', 'Style', 'Layout'],
      everyone.map((contender) => [
        contender.name,
        spread(times(contender)),
        ratio(median(times(contender)) / best),
        ...['style', 'layout'].map((part) => median(times(contender, part)).toFixed(1)),
      ]),
    );
    const share = (contender) => median(times(contender)) / best;
    const what = `Main thread, ${rows} rows, to the best peer`;
    targets.push(atMost(what, share(standard), rows === 200 ? share(plain[1]) : 0.45));
    if (rows === 200) targets.push(atMost('The same on FLIP', share(flip), 0.75));
  }
  return targets;
}
