// Makes docs/showcase.webp and docs/widths.webp from the real demo. The page's clock is stopped and moved on by hand, one
// frame at a time, so the picture is the same however slow the machine is.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import sharp from 'sharp';
import { build, preview } from 'vite';
import { chromiumOptions } from '../test/support/runner/launch-options.js';
import { animatedWebp } from './animated-webp.js';
import { root } from './package.js';

const OUTPUT = join(root, 'docs', 'showcase.webp');
const SCREEN = { width: 390, height: 780 };
const DESKTOP = { width: 1280, height: SCREEN.height };
const BEZEL = 10;
const GAP = 40;
const PHONE = { width: SCREEN.width + 2 * BEZEL, height: SCREEN.height + 2 * BEZEL };
/** Each frame shows for `FRAME` ms and moves the clock by `STEP`: a little slower than life. */
const FRAME = 33;
const STEP = 28;

async function story({ tap, swipeBack, hold, type, scroll }) {
  await hold(900);
  await tap('nav-link[param-id="kyoto"]');
  await hold(700);
  await swipeBack();
  await hold(400);
  await tap('button[aria-label="Add a trip"]');
  await hold(300);
  await type('input[name="name"]', 'Palawan');
  await tap('new-trip-page button');
  await hold(1200);
  await tap('nav-link[param-id="santorini"]');
  await hold(400);
  await scroll('nav-screen:has(trip-page)', 240);
  await tap('activity-list label .icon');
  await hold(1400);
}

/** Runs in the page. Moves every animation on, and says whether any has only just begun. */
async function advance(time) {
  const within = (tree) => [
    ...tree.getAnimations(),
    ...[...tree.querySelectorAll('*')].flatMap((one) =>
      one.shadowRoot ? within(one.shadowRoot) : [],
    ),
  ];
  const running = () => within(document).filter(({ playState }) => playState === 'running');
  for (const animation of running()) animation.currentTime += time * animation.playbackRate;
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  await Promise.all([...document.images].map((image) => image.decode()));
  return running().some(({ currentTime }) => currentTime < 700);
}

/** A screenshot in the outline of a device, with a dot where a finger is. */
function framed(screenshot, finger, { width, height } = PHONE) {
  const layer = (shapes, blend = 'over') => ({
    input: Buffer.from(`<svg width="${width}" height="${height}">${shapes}</svg>`),
    blend,
  });
  const outline = (inset, paint) =>
    `<rect x="${inset}" y="${inset}" width="${width - 2 * inset}" height="${height - 2 * inset}" rx="${32 - inset}" ${paint}/>`;
  const dot = finger
    ? `<circle cx="${finger.x + BEZEL}" cy="${finger.y + BEZEL}" r="22" fill="#fff8" stroke="#0006" stroke-width="2"/>`
    : '';
  const bezel = outline(BEZEL / 2, `fill="none" stroke="#2e2838" stroke-width="${BEZEL}"`);
  return sharp(screenshot)
    .extend({ top: BEZEL, right: BEZEL, bottom: BEZEL, left: BEZEL, background: '#2e2838' })
    .composite([layer(dot + bezel), layer(outline(0, ''), 'dest-in')])
    .raw()
    .toBuffer();
}

/** Acts out the story on a page, and gives its frames as `{ pixels, delay, quality }`. */
async function film(page) {
  const frames = [];
  const shoot = async (delay, finger) =>
    frames.push({
      pixels: await framed(await page.screenshot({ captureBeyondViewport: false }), finger),
      delay,
      // The eye has no time to see the flaws of a frame in motion.
      quality: delay > FRAME ? 80 : 30,
    });

  async function play() {
    await page.waitForFunction(advance, {}, 0);
    // The end of a spring is too small a movement to be worth its frames.
    for (let time = 0; await page.evaluate(advance, time < 270 ? STEP : 4 * STEP); time += STEP)
      await shoot(FRAME);
  }

  await story({
    async hold(time) {
      await page.evaluate(advance, 0);
      await shoot(time);
      // An announcement has then had its time.
      await page.evaluate(advance, 10_000);
    },
    async swipeBack(steps = 10) {
      const finger = { x: 14, y: 330 };
      await shoot(240, finger);
      const touch = await page.touchscreen.touchStart(finger.x, finger.y);
      for (let step = 1; step <= steps; step++) {
        finger.x += (0.56 * SCREEN.width) / steps;
        await touch.move(finger.x, finger.y);
        await page.evaluate(advance, 0);
        await shoot(FRAME, finger);
      }
      await touch.end();
      await play();
    },
    async tap(selector) {
      const { x, y, width, height } = await (await page.$(selector)).boundingBox();
      const finger = { x: x + width / 2, y: y + height / 2 };
      await shoot(240, finger);
      await page.touchscreen.tap(finger.x, finger.y);
      await play();
    },
    async type(selector, text) {
      await page.focus(selector);
      for (const letter of text) {
        await page.keyboard.type(letter);
        await shoot(90);
      }
    },
    async scroll(selector, distance, steps = 8) {
      for (let step = 1; step <= steps; step++) {
        const top = (distance * (1 - Math.cos((Math.PI * step) / steps))) / 2;
        await page.$eval(selector, (screen, top) => screen.scrollTo({ top }), top);
        await shoot(step < steps ? FRAME : 300);
      }
    },
  });
  return frames;
}

/** One path of the app, on a phone and on a desktop. */
async function sideBySide(browser, url) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  const pictures = [];
  for (const screen of [SCREEN, DESKTOP]) {
    await page.setViewport(screen);
    await page.goto('about:blank');
    await page.goto(`${url}#/search`, { waitUntil: 'networkidle0' });
    await page.$eval('nav-tabs', (tabs) =>
      tabs.select('search', [{ name: 'trip', params: { id: 'kyoto' } }]),
    );
    await page.evaluate(advance, 10_000);
    const size = { width: screen.width + 2 * BEZEL, height: screen.height + 2 * BEZEL };
    const input = await framed(await page.screenshot(), undefined, size);
    const left = pictures.length * (PHONE.width + GAP);
    pictures.push({ input, raw: { ...size, channels: 4 }, left, top: 0 });
  }
  const width = pictures[1].left + pictures[1].raw.width;
  const create = { width, height: PHONE.height, channels: 4, background: '#0000' };
  return sharp({ create }).composite(pictures).webp({ quality: 80 }).toBuffer();
}

process.env.DEMO_PAGES = '.';
const outDir = await mkdtemp(join(tmpdir(), 'nav-stack-elements-'));
const config = {
  configFile: join(root, 'demo', 'vite.config.js'),
  logLevel: 'error',
  build: { outDir },
};
await build(config);
const server = await preview(config);
const browser = await puppeteer.launch(chromiumOptions());
try {
  const widths = await sideBySide(browser, server.resolvedUrls.local[0]);
  await writeFile(join(root, 'docs', 'widths.webp'), widths);

  const page = await browser.newPage();
  await page.setViewport({ ...SCREEN, hasTouch: true, isMobile: true });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: 'light' },
    { name: 'prefers-reduced-motion', value: 'no-preference' },
  ]);
  await page.goto(server.resolvedUrls.local[0]);
  const devtools = await page.createCDPSession();
  await devtools.send('Animation.setPlaybackRate', { playbackRate: 0 });

  const frames = await film(page);
  const picture = await animatedWebp(frames, PHONE);
  await writeFile(OUTPUT, picture);
  console.log(
    `docs/showcase.webp: ${frames.length} frames, ${Math.round(picture.length / 1000)} kB`,
  );
} finally {
  await browser.close();
  await server.close();
  await rm(outDir, { recursive: true, force: true });
}
