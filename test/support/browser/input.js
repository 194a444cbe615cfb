// What a user does, sent through the browser's own input pipeline. Points are in the viewport.
import { executeServerCommand } from '@web/test-runner-commands';
import { VIEWPORT, scrollsDocument } from './scroller.js';

const agent = navigator.userAgent;
export const browser = /Firefox/.test(agent)
  ? 'firefox'
  : /Chrom/.test(agent)
    ? 'chromium'
    : 'webkit';
/** WebKitGTK's driver has only a mouse, which stands in for the finger there. */
export const hasTouch = browser !== 'webkit';
/** After two fingers, Chromium's driver sends no touch to the tab's later pages. See test/e2e/demos. */
export const hasSecondFinger = browser === 'firefox';
/** Only Chromium's driver has a pen; elsewhere the mouse stands in. */
export const hasPen = browser === 'chromium';
export const canEmulate = browser === 'chromium';
export const canCollectGarbage = browser === 'chromium';

const BUTTONS = { left: 0, middle: 1, right: 2 };
/** What to undo once the test is over, by what it was done to. */
const leftovers = new Map();
let mayCoast = false;

/** Paces input, or samples once a frame. To wait for a result, use `until` or ./signals.js. */
export const frame = () => new Promise(requestAnimationFrame);

/** Resolves with the first truthy result of `condition`, which is asked once a frame. */
export async function until(condition, what = String(condition)) {
  const deadline = performance.now() + 20_000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await frame();
  }
}

/**
 * Firefox aims a touch at what it last painted, and Chromium lets a page refuse to scroll only where
 * it has painted the listener's element. No event tells of a paint, but it is over by the frame after.
 */
export async function touchTargetsPainted() {
  await frame();
  await frame();
}

/** A driver can answer before its input arrives: browsers deliver some of it with the next frame. */
export const inputDelivered = frame;

/** The click that follows a release can come a frame after it, or never, so it can't be awaited. */
async function clickDelivered() {
  await inputDelivered();
  await frame();
}

async function play(steps, interval) {
  if (browser === 'firefox' && steps[0].device === 'touch' && steps[0].type === 'down')
    await touchTargetsPainted();
  mayCoast ||=
    browser === 'chromium' && steps.some((step) => step.device === 'touch' && step.type === 'move');
  await executeServerCommand('input', { steps, interval });
  if (steps.at(-1).type === 'move') await inputDelivered();
}

class Pointer {
  #source;
  #at = { x: 0, y: 0 };
  #button = 0;

  constructor(device, id = 0) {
    this.#source = { device, id };
  }

  /** The steps for `type`, as data. Taking them counts as having played them. */
  steps(type, { x = this.#at.x, y = this.#at.y, button = 'left', count } = {}) {
    this.#at = { x, y };
    if (type === 'down') {
      this.#button = BUTTONS[button] ?? button;
      leftovers.set(this, () => this.up());
    } else if (type !== 'move') leftovers.delete(this);
    const step = { ...this.#source, type, x, y, button: this.#button, count };
    const travels = type === 'down' && step.device !== 'touch' && !(count > 1);
    return travels ? [{ ...step, type: 'move' }, step] : [step];
  }

  down(x, y, { button } = {}) {
    return play(this.steps('down', { x, y, button }));
  }

  /** Goes to a point in `steps` even moves, a frame or more apart. */
  async move(x, y, steps = 1) {
    for (let left = steps; left > 0; left--) {
      const at = this.#at;
      await play(this.steps('move', { x: at.x + (x - at.x) / left, y: at.y + (y - at.y) / left }));
    }
  }

  async up() {
    if (leftovers.has(this)) await play(this.steps('up'));
  }

  /** The system takes the touch away. Only Chromium can be told to; elsewhere it is acted out. */
  async cancel() {
    if (browser === 'chromium' && this.#source.device === 'touch')
      return play(this.steps('cancel'));
    const acting = new AbortController();
    const options = { capture: true, signal: acting.signal };
    for (const type of ['pointerup', 'touchend', 'mouseup', 'click']) {
      addEventListener(type, turnIntoCancel, options);
    }
    await this.up();
    await clickDelivered();
    acting.abort();
  }
}

function turnIntoCancel(event) {
  event.stopImmediatePropagation();
  event.preventDefault();
  const target = event.composedPath()[0];
  if (event.type === 'pointerup') target.dispatchEvent(new PointerEvent('pointercancel', event));
  if (event.type === 'touchend') target.dispatchEvent(new Event('touchcancel', event));
}

export const mouse = new Pointer('mouse');
export const pen = hasPen ? new Pointer('pen') : mouse;
export const finger = hasTouch ? new Pointer('touch') : mouse;
/** Needs `hasSecondFinger`. */
export const secondFinger = new Pointer('touch', 1);

/** The middle of an element in the top viewport, also from inside a frame. */
export function centerOf(element) {
  const box = element.getBoundingClientRect();
  if (!box.width && !box.height) throw new Error(`<${element.localName}> has no box to aim at`);
  const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  let host = element;
  while ((host = host.ownerDocument.defaultView.frameElement)) {
    const { x, y } = host.getBoundingClientRect();
    point.x += x + host.clientLeft;
    point.y += y + host.clientTop;
  }
  return point;
}

const keys = (type, names) => names.map((key) => ({ device: 'key', type, key }));
const holding = (names, steps) => [...keys('down', names), ...steps, ...keys('up', names)];

function presses(pointer, element, { button, count = 1 } = {}) {
  const point = centerOf(element);
  return Array.from({ length: count }, (_, index) => [
    ...pointer.steps('down', { ...point, button, count: index + 1 }),
    ...pointer.steps('up', { count: index + 1 }),
  ]).flat();
}

/** `button` is `left`, `middle` or `right`; `modifiers` are key names such as `Control`. */
export const click = (element, { modifiers = [], ...options } = {}) =>
  play(holding(modifiers, presses(mouse, element, options)));

/** A fast drag leaves Chromium coasting, and it spends the next touch on stopping. This is that touch. */
async function stopCoasting() {
  const unheard = new AbortController();
  const options = { capture: true, signal: unheard.signal };
  for (const type of ['pointerdown', 'pointercancel', 'touchstart', 'touchcancel']) {
    addEventListener(type, (event) => event.stopImmediatePropagation(), options);
  }
  await play([...finger.steps('down'), ...finger.steps('cancel')]);
  await inputDelivered();
  unheard.abort();
  mayCoast = false;
}

export async function tap(element, { count } = {}) {
  if (mayCoast) await stopCoasting();
  await play(presses(finger, element, { count }));
  await clickDelivered();
}

export const hover = (element) => play(mouse.steps('move', centerOf(element)));

/** Down on the first `[x, y]`, through the rest and up, at speed. Chromium keeps to `interval`. */
export function flick([[x, y], ...rest], { pointer = finger, interval = 8 } = {}) {
  const down = pointer.steps('down', { x, y });
  const moves = rest.flatMap(([x, y]) => pointer.steps('move', { x, y }));
  return play([...down, ...moves, ...pointer.steps('up')], interval);
}

/** One key or a chord: `Enter`, `Space`, `Shift+Tab`. */
export function press(chord) {
  const names = chord.split(/\+(?!$)/);
  return play(holding(names.slice(0, -1), holding(names.slice(-1), [])));
}

export const type = (text) => play([...text].flatMap((key) => holding([key], [])));

async function setViewport(width, height) {
  await executeServerCommand('resize', { width, height });
  await until(() => innerWidth === width && innerHeight === height);
}

/** The viewport is 800 by 600 until a test changes it. WebKit is never narrower than 447. */
export function resize(width, height) {
  leftovers.set(resize, () => setViewport(...VIEWPORT));
  return setViewport(width, height);
}

/** Needs `canEmulate`. For example `{ reducedMotion: 'reduce', colorScheme: 'dark' }`. */
export async function emulate({ reducedMotion, colorScheme, forcedColors }) {
  leftovers.set(emulate, () => executeServerCommand('emulate', []));
  const features = [
    {
      name: 'prefers-reduced-motion',
      value: reducedMotion === true ? 'reduce' : reducedMotion || '',
    },
    { name: 'prefers-color-scheme', value: colorScheme ?? '' },
    { name: 'forced-colors', value: forcedColors === true ? 'active' : forcedColors || '' },
  ];
  await executeServerCommand('emulate', features);
  await until(() =>
    features.every(({ name, value }) => !value || matchMedia(`(${name}: ${value})`).matches),
  );
}

/** Needs `canEmulate`. Sets `env(safe-area-inset-*)`, in pixels, as a notch and a home indicator do. */
export async function emulateSafeAreas({ top = 0, right = 0, bottom = 0, left = 0 }) {
  const send = (insets) => executeServerCommand('safe-areas', insets);
  leftovers.set(emulateSafeAreas, () => send({ top: 0, right: 0, bottom: 0, left: 0 }));
  const insets = { top, right, bottom, left };
  await send(insets);
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.position = 'fixed';
  for (const side of Object.keys(insets)) probe.style[side] = `env(safe-area-inset-${side})`;
  await until(() =>
    Object.entries(insets).every(([side, size]) => getComputedStyle(probe)[side] === `${size}px`),
  );
  probe.remove();
}

/** Needs `canCollectGarbage`. */
export const collectGarbage = () => executeServerCommand('collect-garbage');

/**
 * Empties the tab's history, in Chromium. Once that is full, Chromium drops the entries that script
 * made and keeps those of earlier test pages, so a frame's Back would leave this page.
 */
export const forgetHistory = () => executeServerCommand('forget-history');

if (scrollsDocument) before(() => setViewport(...VIEWPORT));

// Tab past the last control leaves focus in Firefox's toolbar, for later tests and files too, and
// the page gets no focus events. Only another such Tab brings it back: no click does, nor the driver.
beforeEach(async () => {
  if (browser !== 'firefox' || document.hasFocus()) return;
  const last = document.body.appendChild(document.createElement('button'));
  last.focus({ preventScroll: true });
  await press('Tab');
  await until(() => document.hasFocus());
  last.remove();
});

afterEach(async () => {
  if (scrollsDocument) scrollTo({ top: 0, behavior: 'instant' });
  for (const undo of [...leftovers.values()]) await undo();
  leftovers.clear();
  if (mayCoast) await stopCoasting();
});
