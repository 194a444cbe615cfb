import { setTimeout as sleep } from 'node:timers/promises';
import { interleave } from '../phone.js';
import { atMost, median, spread, table } from '../report.js';

const contenders = [
  { name: 'Plain namespace', page: 'namespace', settings: {} },
  { name: 'Animated namespace', page: 'namespace', settings: { animated: 'yes' } },
];

/** Long enough for a flight to land, and for the marks to be measured again after it. */
const REST_MS = 1000;

/** In the page: does something in each of 30 frames. */
async function inEachFrame(what) {
  const list = document.querySelector('#list');
  const step = list.scrollTop ? -20 : 20;
  for (let frame = 0; frame < 30; frame++) {
    if (what === 'scroll') list.scrollTop += step;
    else document.querySelector('#outside').textContent = frame;
    await new Promise(requestAnimationFrame);
  }
}

/** In the page: swaps two rows that can be seen. Returns whether they fly. */
async function swapRows() {
  const [first, second] = [200, 300].map((y) =>
    document.elementFromPoint(100, y).closest('matched-geometry'),
  );
  first.before(second);
  await window.bench.frame();
  return second.getAnimations().length > 0;
}

async function measure(phone) {
  const { page, contender } = phone;
  const costOf = async (act) => (await phone.cost(() => act().then(() => sleep(REST_MS)))).total;
  const before = await phone.metrics();
  await sleep(2 * REST_MS);
  const after = await phone.metrics();
  const grown = (name) => after[name] - before[name];
  return {
    idleScript: grown('ScriptDuration') * 1000,
    idleRenders: grown('RecalcStyleCount') + grown('LayoutCount'),
    scroll: await costOf(() => page.evaluate(inEachFrame, 'scroll')),
    outside: await costOf(() => page.evaluate(inEachFrame, 'outside')),
    change: await costOf(async () => {
      const flies = await page.evaluate(swapRows);
      phone.check(flies === !!contender.settings.animated, `the rows flew: ${flies}`);
    }),
  };
}

export async function animated(lab) {
  const options = { settings: { rows: 200 }, prepare: () => sleep(REST_MS), rounds: 5 };
  const results = await interleave(lab, contenders, options, measure);
  const all = (contender, name) => results.get(contender).map((result) => result[name]);
  const columns = {
    idleScript: 'Script in 2 idle s',
    idleRenders: 'Restyles and layouts in them (count)',
    scroll: '30 frames of scrolling',
    outside: '30 changes outside it',
    change: 'A reorder',
  };
  table(
    'Main-thread CPU time with a namespace of 200 marks, in ms',
    ['', ...Object.values(columns)],
    contenders.map((contender) => [
      contender.name,
      ...Object.keys(columns).map((name) => spread(all(contender, name))),
    ]),
  );
  const [plain, moving] = contenders.map((contender) => median(all(contender, 'idleScript')));
  const ms = (value) => `${value.toFixed(2)} ms`;
  return [atMost('Script of an idle animated namespace, over a plain one', moving - plain, 0, ms)];
}
