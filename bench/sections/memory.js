import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../test/support/runner/launch-options.js';
import { players, standard, variant } from '../contenders.js';
import { Phone } from '../phone.js';
import { atMost, kB, table } from '../report.js';

/** V8 goes on adding optimised code, about 200 kB of it, for the first 600 cycles or so. */
const WARM_UP = 1000;
const CYCLES = 1000;

async function census(phone) {
  // What one collection finalises, the next frees.
  for (let pass = 0; pass < 3; pass++) {
    await phone.page.evaluate(() => (performance.clearMarks(), window.bench.frame()));
    await phone.collectGarbage();
  }
  const { JSHeapUsedSize, Nodes, JSEventListeners } = await phone.metrics();
  return [JSHeapUsedSize, Nodes, JSEventListeners];
}

/** Real transitions, slides and zooms by turns, cut short. Gives how many played on `engine`. */
async function cycle(count, engine) {
  const { stack } = window;
  let played = 0;
  stack.style.setProperty('--nav-duration', '1ms');
  for (let turn = 0; turn < count; turn++) {
    await stack.push('stops', { transition: turn % 2 ? 'zoom' : 'slide', source: 'next' });
    played += window.played === engine;
    await stack.pop();
    played += window.played === engine;
  }
  return played;
}

async function growthOf(lab, player) {
  const phone = await Phone.open(lab, player, { rows: 5, transition: 'zoom' });
  await phone.page.setViewport({ ...phone.page.viewport(), width: 160, height: 160 });
  const run = async (count) => {
    for (let done = 0; done < count; done += 100) {
      const played = await phone.page.evaluate(cycle, 100, player.engine);
      phone.check(played === 200, `only ${played} of 200 transitions played`);
    }
    return census(phone);
  };
  const before = await run(WARM_UP);
  const after = await run(CYCLES);
  await phone.close();
  return after.map((value, at) => value - before[at]);
}

async function nodesByDepth(lab, depths) {
  const phone = await Phone.open(lab, variant(standard, { keep: 2 }), { rows: 200 });
  const nodes = [];
  for (const depth of depths) {
    await phone.page.evaluate(async (depth) => {
      while (window.stack.path.length < depth) await window.stack.push('stops', { animate: false });
    }, depth);
    nodes.push((await census(phone))[1]);
  }
  await phone.close();
  return nodes;
}

export async function memory(lab) {
  // Nothing here is timed, so the players run side by side, and frames come as fast as they can.
  const options = chromiumOptions();
  const browser = await puppeteer.launch({
    ...options,
    args: [...options.args, '--disable-frame-rate-limit'],
  });
  const growths = await Promise.all(
    players.map((player) => growthOf({ ...lab, browser }, player)),
  ).finally(() => browser.close());
  table(
    'Growth over 1,000 pushes and 1,000 pops, after as many to warm up',
    ['', 'Script heap', 'DOM nodes', 'Listeners'],
    growths.map(([heap, ...counts], at) => [players[at].name, kB(heap), ...counts]),
  );
  const depths = [5, 20, 100];
  const nodes = await nodesByDepth(lab, depths);
  table(
    'Live DOM nodes with keep="2"',
    depths.map((depth) => `Depth ${depth}`),
    [nodes],
  );
  return [
    atMost(
      'Heap growth over 1,000 pushes and pops',
      Math.max(...growths.map(([heap]) => heap)),
      100_000,
      kB,
    ),
    atMost('More nodes at depth 100 than at 5, with `keep`', nodes.at(-1) - nodes[0], 0, String),
  ];
}
