// Reads what the main thread did, and what reached the display, from Chromium's trace.
import sharp from 'sharp';

const SCREENSHOTS = 'disabled-by-default-devtools.screenshot';

async function record({ page }, categories, act) {
  await page.tracing.start({ categories: ['-*', 'blink.user_timing', ...categories] });
  await page.evaluate(() => void performance.mark('start'));
  await act();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  const events = traceEvents.sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const mark = (name) =>
    events.find((event) => event.name === name && event.cat === 'blink.user_timing');
  return { events, mark };
}

const KINDS = {
  script: /^(FunctionCall|RunMicrotasks|EventDispatch|TimerFire|FireAnimationFrame)$/,
  style: /^UpdateLayoutTree$/,
  layout: /^Layout$/,
  paint: /^(PrePaint|Paint|Layerize|Commit)$/,
  other: /^(RunTask|M(in|aj)orGC|ParseHTML|HitTest)$/,
};

/**
 * The main thread's work during `act`: `{ name, kind, at, self }` in milliseconds, where `self` is
 * CPU time less that of the work inside it. `mark(name)` gives the time of a `performance.mark`.
 */
export async function work(phone, act) {
  const categories = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
  const { events, mark } = await record(phone, categories, act);
  const { pid, tid } = mark('start');
  const slices = [];
  const open = [];
  for (const { name, ph, ts, dur = 0, tdur = 0, args, ...where } of events) {
    const kind = Object.keys(KINDS).find((key) => KINDS[key].test(name));
    if (!kind || ph !== 'X' || where.pid !== pid || where.tid !== tid) continue;
    while (open.at(-1)?.end <= ts) open.pop();
    if (open[0]) open.at(-1).self -= tdur / 1000;
    const slice = { name, kind, args, at: ts / 1000, end: ts + dur, self: tdur / 1000 };
    open.push(slice);
    slices.push(slice);
  }
  return { slices, mark: (name) => mark(name).ts / 1000 };
}

export const timeIn = (slices, kind) =>
  slices.reduce((sum, slice) => sum + (slice.kind === kind ? slice.self : 0), 0);

/** The red, green and blue of a picture, which is a buffer or its base64. */
export const pixelsOf = (picture) =>
  sharp(Buffer.from(picture, 'base64')).removeAlpha().raw().toBuffer({ resolveWithObject: true });

/** The pushed screen's bar. */
export const isBlue = (data, at) => data[at + 2] - data[at] > 100;
/** A matched element. */
export const isYellow = (data, at) => data[at + 1] - data[at + 2] > 100;

/** How much of a line across the bar is the pushed screen's blue, from 0 to 1. */
async function coverOf(snapshot) {
  const { data, info } = await pixelsOf(snapshot);
  const line = Math.round(info.height * 0.055) * info.width * 3;
  let blue = 0;
  for (let at = line; at < line + info.width * 3; at += 3) blue += isBlue(data, at);
  return blue / info.width;
}

/** The edges of all that has a colour, as text. */
async function placeOf(snapshot, hasColour) {
  const { data, info } = await pixelsOf(snapshot);
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (let pixel = 0; pixel < info.width * info.height; pixel++) {
    if (!hasColour(data, pixel * 3)) continue;
    const [x, y] = [pixel % info.width, Math.floor(pixel / info.width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  }
  return `${[left, top, right, bottom]}`;
}

/**
 * In how many frames something of that colour moved, between the marks `from` and `to`. Frames that
 * only differ would not tell, since a scrim can fade while a screen is stuck.
 */
export async function movingFrames(phone, hasColour, act) {
  const { events, mark } = await record(phone, [SCREENSHOTS], act);
  const [from, to] = [mark('from').ts, mark('to').ts];
  const drawn = events.filter(({ name, ts }) => name === 'Screenshot' && ts > from && ts < to);
  const places = await Promise.all(drawn.map(({ args }) => placeOf(args.snapshot, hasColour)));
  return Math.max(new Set(places).size - 1, 0);
}

/** Each frame that was drawn during `act`: `at` milliseconds after the release, and its `cover`. */
export async function film(phone, act) {
  const { events, mark } = await record(phone, [SCREENSHOTS], act);
  const release = mark('release').ts;
  return Promise.all(
    events
      .filter(({ name }) => name === 'Screenshot')
      .map(async ({ ts, args }) => ({
        at: (ts - release) / 1000,
        cover: await coverOf(args.snapshot),
      })),
  );
}
