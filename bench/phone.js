import { setTimeout as sleep } from 'node:timers/promises';

export const VIEWPORT = { width: 390, height: 844, hasTouch: true, isMobile: true };
const CONTROLS = { back: { x: 100, y: 32 }, next: { x: 290, y: 32 } };

/** One contender's page, in a window and a process of its own, worked by a real finger. */
export class Phone {
  errors = [];
  fetched = [];

  static async open({ browser, site }, contender, settings) {
    const phone = Object.assign(new Phone(), { contender });
    const context = await browser.createBrowserContext();
    const page = (phone.page = await context.newPage());
    page.on('pageerror', (error) => phone.errors.push(String(error)));
    page.on(
      'console',
      (message) => message.type() === 'error' && phone.errors.push(message.text()),
    );
    page.on('request', (request) => phone.fetched.push(new URL(request.url()).pathname));
    await page.setViewport(VIEWPORT);
    phone.session = await page.createCDPSession();
    await phone.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const query = new URLSearchParams({ ...settings, ...contender.settings });
    await page.goto(`${site.origin}/${contender.page}/?${query}`, { timeout: 120_000 });
    phone.check(!phone.errors.length, phone.errors.join());
    await page.evaluate(() => window.loaded);
    return phone;
  }

  check(holds, problem) {
    if (!holds) throw new Error(`${this.contender.name}: ${problem}`);
  }

  async close() {
    await this.page.browserContext().close();
    this.check(!this.errors.length, this.errors.join());
  }

  touch(type, ...touchPoints) {
    return this.session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }

  /** Does `act`, and waits for the end of the transition that it causes. */
  async transition(act) {
    await this.page.evaluate(() => void (window.resting = window.bench.rest()));
    await act();
    const { ended, played } = await this.page.evaluate(async () => {
      let timer;
      const late = new Promise((resolve) => (timer = setTimeout(resolve, 30_000, false)));
      const ended = await Promise.race([window.resting.then(() => true), late]);
      clearTimeout(timer);
      return { ended, played: window.played };
    });
    this.check(ended, 'no transition ended within 30 s');
    return played;
  }

  /** Presses `back` or `next`. Like a real finger, it lifts on time even if the page is busy. */
  async press(control, milliseconds = 0) {
    const played = await this.transition(async () => {
      const down = this.touch('touchStart', CONTROLS[control]);
      await sleep(milliseconds);
      await Promise.all([down, this.touch('touchEnd')]);
    });
    this.check(played === this.contender.engine, `it played on "${played}"`);
  }

  async pushAndPop() {
    await this.press('next');
    await this.press('back');
  }

  async metrics() {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  /** The CPU time of the main thread during `act`, in milliseconds. */
  async cost(act) {
    const before = await this.metrics();
    await act();
    const after = await this.metrics();
    const spent = (name) => (after[name] - before[name]) * 1000;
    return {
      total: spent('TaskDuration'),
      style: spent('RecalcStyleDuration'),
      layout: spent('LayoutDuration'),
    };
  }

  collectGarbage() {
    return this.session.send('HeapProfiler.collectGarbage');
  }
}

/**
 * Opens all the contenders, and has them take turns at `measure`, each round starting with the next
 * one. The first `warmUp` rounds don't count. Gives each contender's results, by contender.
 */
export async function interleave(
  lab,
  contenders,
  { settings, prepare, warmUp = 1, rounds },
  measure,
) {
  const results = new Map(contenders.map((contender) => [contender, []]));
  const phones = [];
  for (const contender of contenders) {
    phones.push(await Phone.open(lab, contender, settings));
    await prepare?.(phones.at(-1));
  }
  for (let round = -warmUp; round < (lab.rounds ?? rounds); round++) {
    for (const phone of phones) {
      const result = await measure(phone);
      if (round >= 0) results.get(phone.contender).push(result);
    }
    phones.push(phones.shift());
  }
  for (const phone of phones) await phone.close();
  return results;
}
