// npm run bench -- [section…] [--rounds n] [--source folder]
import { cpus, loadavg, platform, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { ensureChromium } from '../scripts/install-browser.js';
import { root } from '../scripts/package.js';
import { chromiumOptions } from '../test/support/runner/launch-options.js';
import { table } from './report.js';
import { animated } from './sections/animated.js';
import { blockedScript } from './sections/blocked-script.js';
import { depth } from './sections/depth.js';
import { droppedFrames } from './sections/dropped-frames.js';
import { firstFrame } from './sections/first-frame.js';
import { growth } from './sections/growth.js';
import { ids } from './sections/ids.js';
import { links } from './sections/links.js';
import { looks } from './sections/looks.js';
import { mainThread } from './sections/main-thread.js';
import { memory } from './sections/memory.js';
import { pages } from './sections/pages.js';
import { perFrame } from './sections/per-frame.js';
import { scrollers } from './sections/scrollers.js';
import { size } from './sections/size.js';
import { sources } from './sections/sources.js';
import { zoom } from './sections/zoom.js';
import { serve } from './site.js';

/** Each prints its tables, and gives the rows of its targets. */
const sections = {
  looks,
  size,
  'main-thread': mainThread,
  'first-frame': firstFrame,
  'per-frame': perFrame,
  'blocked-script': blockedScript,
  zoom,
  'dropped-frames': droppedFrames,
  scrollers,
  pages,
  depth,
  ids,
  sources,
  animated,
  links,
  memory,
  growth,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string' }, source: { type: 'string', default: join(root, 'src') } },
});
const chosen = positionals[0] ? positionals : Object.keys(sections);
const unknown = chosen.find((name) => !Object.hasOwn(sections, name));
const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
if (unknown || !(rounds === undefined || (Number.isInteger(rounds) && rounds > 0))) {
  console.error(
    unknown
      ? `There is no section "${unknown}". Choose from ${Object.keys(sections).join(', ')}.`
      : '--rounds must be a whole number above 0.',
  );
  process.exit(2);
}

await ensureChromium();
const source = resolve(values.source);
const site = await serve(source);
const browser = await puppeteer.launch(chromiumOptions());
try {
  console.log(
    `${await browser.version()}, headless, no GPU; ${platform()}, ${cpus().length} × ${cpus()[0].model}, ` +
      `${Math.round(totalmem() / 2 ** 30)} GB, load ${loadavg()[0].toFixed(1)}.\n` +
      'Figures are medians, with the first and third quartiles in brackets.',
  );
  const targets = [];
  for (const name of chosen) {
    const start = performance.now();
    targets.push(...(await sections[name]({ browser, site, source, rounds })));
    console.log(`\n(${name}: ${Math.round((performance.now() - start) / 1000)} s)`);
  }
  if (targets[0]) table('Targets', ['', 'Target', 'Measured', 'Verdict'], targets);
} finally {
  await browser.close();
  site.close();
}
