import { peers, plain, players, standard, variant } from '../contenders.js';
import { interleave } from '../phone.js';
import { atMost, median, ratio, spread, table } from '../report.js';
import { film } from '../trace.js';

const preloading = players.map((player) => variant(player, { preload: true }, 'preload'));
const progressive = players.map((player) => variant(player, { progressive: true }, 'progressive'));
const contenders = [...players, ...preloading, ...progressive, ...peers, ...plain];

export async function firstFrame(lab) {
  const targets = [];
  for (const rows of [200, 2000]) {
    const results = await interleave(
      lab,
      contenders,
      { settings: { rows }, rounds: 9 },
      async (phone) => {
        const frames = await film(phone, () => phone.press('next', 100));
        await phone.page.waitForFunction(() => !document.querySelector('[data-nav-deferred]'));
        await phone.press('back');
        const first = frames.find(({ at, cover }) => at > 0 && cover > 0);
        phone.check(first, 'the screen never showed');
        return first.at;
      },
    );
    const best = Math.min(...peers.map((peer) => median(results.get(peer))));
    const share = (contender) => median(results.get(contender)) / best;
    table(
      `From the release of a 100 ms press to the first frame that shows the new screen, ${rows} rows`,
      ['', 'ms', 'To the best peer'],
      contenders.map((one) => [one.name, spread(results.get(one)), ratio(share(one))]),
    );
    const what = `First frame, ${rows} rows, to the best peer`;
    if (rows === 200) targets.push(atMost(what, share(standard), share(plain[1])));
    else {
      targets.push(atMost(what, share(standard), 0.7));
      targets.push(atMost('The same with `progressive`', share(progressive[0]), 0.35));
    }
  }
  return targets;
}
