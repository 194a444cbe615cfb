import { everyone } from '../contenders.js';
import { interleave } from '../phone.js';
import { spread, table } from '../report.js';
import { film } from '../trace.js';

const FRAME = 1000 / 60;

/** Of the frames that were due from the first movement until 95% of the way, those that never came. */
function droppedIn(frames) {
  const first = frames.findIndex(({ at, cover }) => at > 0 && cover > 0);
  const last = frames.findIndex(({ at, cover }) => at > 0 && cover > 0.95);
  const seen = frames.slice(first, last + 1);
  const due = Math.round((seen.at(-1).at - seen[0].at) / FRAME) + 1;
  const shown = new Set(seen.map(({ cover }) => cover)).size;
  return { due, dropped: Math.max(due - shown, 0), skipped: Math.round(seen[0].cover * 100) };
}

/** The trace can end before a slow page's last frames are in it. Such a push is filmed again. */
async function throttledPush(phone, tries = 3) {
  // Throttling spins a core, so only the page that is being measured has it.
  await phone.page.emulateCPUThrottling(4);
  const frames = await film(phone, async () => {
    await phone.press('next');
    // Stackflow ends a transition by a timer, whether or not its frames have been drawn.
    await phone.page.evaluate(async () => {
      do await window.bench.frame();
      while (document.getAnimations().some(({ playState }) => playState === 'running'));
      await window.bench.frame();
    });
  });
  await phone.page.emulateCPUThrottling(null);
  await phone.press('back');
  if (frames.at(-1)?.cover > 0.95) return droppedIn(frames);
  phone.check(tries > 1, 'the screen was never seen to arrive');
  return throttledPush(phone, tries - 1);
}

export async function droppedFrames(lab) {
  for (const rows of [200, 2000]) {
    const prepare = (phone) => phone.pushAndPop();
    const options = { settings: { rows }, prepare, warmUp: 0, rounds: 3 };
    const results = await interleave(lab, everyone, options, throttledPush);
    table(
      `Frames of a push at 4× CPU throttling, ${rows} rows`,
      ['', 'Dropped', 'Due', '% of the way gone in the first'],
      [...results].map(([{ name }, all]) => [
        name,
        ...['dropped', 'due', 'skipped'].map((part) => spread(all.map((one) => one[part]))),
      ]),
    );
  }
  return [];
}
