// Reads what the main thread did, and what reached the display, from Chromium's trace.
import sharp from 'sharp';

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

/** How much of a line across the bar is the pushed screen's blue, from 0 to 1. */
async function coverOf(snapshot) {
  const image = sharp(Buffer.from(snapshot, 'base64')).removeAlpha().raw();
  const { data, info } = await image.toBuffer({ resolveWithObject: true });
  const line = Math.round(info.height * 0.055) * info.width * 3;
  let blue = 0;
  for (let at = line; at < line + info.width * 3; at += 3) blue += data[at + 2] - data[at] > 100;
  return blue / info.width;
}

/** Each frame that was drawn during `act`: `at` milliseconds after the release, and its `cover`. */
export async function film(phone, act) {
  const { events, mark } = await record(phone, ['disabled-by-default-devtools.screenshot'], act);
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
