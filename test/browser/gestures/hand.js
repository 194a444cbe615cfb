// Drags, on top of the harness's pointers. Points are `[x, y]` in the viewport.
import { expect } from '@open-wc/testing';
import {
  browser,
  finger,
  flick,
  inputDelivered,
  touchTargetsPainted,
  until,
} from '../../support/browser/input.js';

/** How far a pointer goes before it drags. */
export const SLOP = 10;

/** Firefox's driver sends touches past the part of it that scrolls, and WebKit's has none. */
export const touchScrolls = browser === 'chromium';

let pressed;
addEventListener('pointerdown', (event) => (pressed = event), true);

/** The system takes the touch away. Only Chromium can be told to, so elsewhere it is acted out. */
export async function cancel(pointer = finger) {
  if (browser === 'chromium' && pointer === finger) return finger.cancel();
  document.body.dispatchEvent(new PointerEvent('pointercancel', pressed));
  await pointer.up();
}

/** Presses at `from`, and goes to `to` without letting go. */
export async function hold(from, to, pointer = finger) {
  await touchTargetsPainted();
  await pointer.down(...from);
  await pointer.move(...to, 3);
}

/** Lets go of a pointer that has come to a standstill, and so has no velocity. */
export async function lift(pointer = finger) {
  // The kit takes the velocity from the last moments of a drag, so the standstill is a part of the input.
  const still = performance.now() + 130;
  await until(() => performance.now() > still);
  await pointer.up();
  await inputDelivered();
}

export async function drag(from, to, pointer = finger) {
  await hold(from, to, pointer);
  await lift(pointer);
}

/**
 * Goes through `points`, `interval` milliseconds apart, and lets go. Only Chromium's driver can set
 * the times of its events, so elsewhere they are acted out: a busy machine must not slow a throw.
 */
export async function swipe(points, interval) {
  if (browser === 'chromium') {
    await touchTargetsPainted();
    return flick(points, { interval });
  }
  let target = document.elementFromPoint(...points[0]);
  for (
    let inner;
    (inner = target.shadowRoot?.elementFromPoint(...points[0])) && inner !== target;
  ) {
    target = inner;
  }
  const start = performance.now();
  for (const [index, [clientX, clientY]] of [...points, points.at(-1)].entries()) {
    const type = !index ? 'pointerdown' : points[index] ? 'pointermove' : 'pointerup';
    const init = { clientX, clientY, pointerType: 'touch', isPrimary: true };
    const event = new PointerEvent(type, { ...init, bubbles: true, composed: true });
    Object.defineProperty(event, 'timeStamp', { value: start + index * interval });
    target.dispatchEvent(event);
  }
}

/** Goes in a straight line at `speed` pixels a second, and lets go. */
export function toss([x, y], [toX, toY], speed) {
  const points = [0, 1, 2, 3, 4].map((i) => [x + ((toX - x) * i) / 4, y + ((toY - y) * i) / 4]);
  return swipe(points, (Math.hypot(toX - x, toY - y) / 4 / speed) * 1000);
}

export const boxOf = (element) => element.getBoundingClientRect();

/** Holds an element's box, or a box, to those of `x`, `y`, `width` and `height` that are given. */
export function expectBox(subject, expected, tolerance = 1.5) {
  const box = subject instanceof Element ? boxOf(subject) : subject;
  for (const name of ['x', 'y', 'width', 'height', 'bottom', 'right']) {
    if (name in expected) expect(box[name], name).to.be.closeTo(expected[name], tolerance);
  }
}

/** Resolves with what `look` gives just after the product has heard the next release. */
export const onRelease = (look) =>
  new Promise((resolve, reject) => {
    const heard = new AbortController();
    const hear = ({ type }) => {
      heard.abort();
      try {
        expect(type).to.equal('pointerup');
        resolve(look());
      } catch (error) {
        reject(error);
      }
    };
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, hear, heard);
  });
