import { flip, players, ssgoi } from '../contenders.js';
import { Phone } from '../phone.js';
import { atLeast, atMost, median, ratio, table } from '../report.js';
import { isBlue, isYellow, movingFrames, work } from '../trace.js';

const BLOCK = 450;
/** Those of pages/motions.js, and whether each can play on a view transition. */
const MOTIONS = {
  slide: true,
  zoom: true,
  'zoom from a square': true,
  'zoom from a circle': true,
  'zoom from a pill': true,
  'zoom into a sheet': false,
  sheet: false,
  drawer: false,
  pair: true,
  'pair of circles': true,
  'pair with a shadow': true,
  bar: true,
};

/** Marks the next transition, from its third frame on. With `blocks`, script runs for all that time. */
function watchNext(milliseconds, blocks) {
  const { animate } = Element.prototype;
  const made = [];
  // The kit and SSGOI both hold some animations before they play.
  const isPlaying = () =>
    made.some(({ pending, playState }) => !pending && playState === 'running');
  const watch = async () => {
    while (!isPlaying()) await window.bench.frame();
    Element.prototype.animate = animate;
    for (let frame = 0; frame < 3; frame++) await window.bench.frame();
    const end = performance.mark('from').startTime + milliseconds;
    while (blocks && performance.now() < end);
    performance.mark('to', { startTime: end });
  };
  Element.prototype.animate = function (...args) {
    if (made.push(animate.apply(this, args)) === 1) void watch();
    return made.at(-1);
  };
}

async function measure(lab, contender, push, pop) {
  const phone = await Phone.open(lab, contender, { rows: 200 });
  // The kit's motions then move by whole pixels for as long as script blocks.
  await phone.page.addStyleTag({
    content: ':root { --nav-duration: 900ms; --nav-easing: linear }',
  });
  const play = async (blocks) => {
    await phone.page.evaluate(watchNext, BLOCK, blocks);
    await push(phone);
  };
  const hasColour = contender.settings.motion?.startsWith('pair') ? isYellow : isBlue;
  const frames = [];
  for (let round = -1; round < (lab.rounds ?? 3); round++) {
    const count = await movingFrames(phone, hasColour, () => play(true));
    if (round >= 0) frames.push(count);
    await pop(phone);
  }
  const { slices, mark } = await work(phone, () => play(false));
  await phone.close();
  const within = slices.filter(({ at }) => at > mark('from') + 50 && at < mark('to'));
  const count = (name) => within.filter((slice) => slice.name === name).length;
  return { frames: median(frames), styles: count('UpdateLayoutTree'), paints: count('Paint') };
}

async function push(phone) {
  const { page, contender } = phone;
  const played = await phone.transition(() => page.evaluate(() => void window.stack.push('stops')));
  phone.check(played === contender.engine, `it played on "${played}"`);
}

const pop = ({ page }) => page.evaluate(() => window.stack.pop({ animate: false }));

export async function blockedScript(lab) {
  const results = [];
  for (const [motion, hasSnapshots] of Object.entries(MOTIONS)) {
    for (const { name, engine, settings } of hasSnapshots ? players : [flip]) {
      const contender = { name: `${name}, ${motion}`, page: 'motions', engine };
      const result = await measure(
        lab,
        { ...contender, settings: { ...settings, motion } },
        push,
        pop,
      );
      results.push({ ...contender, motion, ...result });
    }
  }
  const press = (control) => (phone) => phone.press(control);
  // Its spring is its own, so it is slowed until that outlasts the block.
  const slowed = { ...ssgoi, settings: { rate: 0.2 } };
  const peer = { ...ssgoi, ...(await measure(lab, slowed, press('next'), press('back'))) };
  const share = ({ frames, engine = flip.engine }) =>
    frames / results.find((one) => one.motion === 'slide' && one.engine === engine).frames;
  table(
    `Moving frames of a push while script blocks for ${BLOCK} ms, and the work in 400 ms if it doesn't`,
    ['', 'Frames', 'To a slide', 'Style updates', 'Paints'],
    [...results, peer].map((one) => [
      one.name,
      one.frames,
      ratio(share(one)),
      one.styles,
      one.paints,
    ]),
  );
  const zooms = results.filter(({ motion }) => motion.startsWith('zoom'));
  return [
    atLeast(
      'Moving frames of a zoom while script blocks, to a slide',
      Math.min(...zooms.map(share)),
      0.9,
    ),
    atMost(
      'Style updates and paints while any motion plays',
      Math.max(...results.map(({ styles, paints }) => styles + paints)),
      0,
      String,
    ),
  ];
}
