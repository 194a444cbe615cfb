import { everyone, peers, standard } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';

export async function mainThread(lab) {
  const targets = [];
  for (const [rows, rounds, limit] of [
    [200, 9, 1],
    [2000, 7, 0.75],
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
    targets.push(
      atMost(`Main thread, ${rows} rows, to the best peer`, median(times(standard)) / best, limit),
    );
  }
  return targets;
}
