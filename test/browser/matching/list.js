// A list of marks in an animated namespace.
import { boxOf, flyingClones, seek } from '../../support/browser/geometry.js';
import { frame, until } from '../../support/browser/input.js';
import { isHidden, mountPage, moving } from './app.js';

export const SLOW = '--nav-duration:60s;--nav-easing:linear';

/** A mark that is 50 px high, and fills the width of its list. */
export const row = (name, attributes = '') =>
  `<matched-geometry id="${name}" match="${name}" ${attributes} style="height:50px;background:teal;color:white">${name}</matched-geometry>`;

export const rows = (names) => [...names].map((name) => row(name)).join('');

/** A namespace looks in the frame after a change, and copies its marks in the one after that. */
export async function looked() {
  for (let count = 0; count < 3; count++) await frame();
}

/** Waits until a namespace that has just got `animated` has its code and has seen its marks. */
export async function started() {
  await import('../../../src/features/animated/index.js');
  await looked();
}

/** A page whose `#list` is 300 px wide. */
export async function mountList(content = rows('abc'), style = '', before = '') {
  const page = await mountPage(
    `${before}<nav-namespace animated style="${SLOW}"><div id="list" style="width:300px;${style}">${content}</div></nav-namespace>`,
  );
  await started();
  return page.querySelector('#list');
}

/** Makes a change, and pauses the flight that it starts at a progress. */
export async function flown(change, progress = 0) {
  const earlier = moving();
  await change();
  await until(() => moving().some((animation) => !earlier.includes(animation)), 'a flight');
  seek(moving(), progress);
  await looked();
}

/** Makes a change, and returns the animations that are playing after it. */
export async function playingAfter(change) {
  await change();
  await looked();
  return moving();
}

export async function landAll() {
  for (const animation of moving()) animation.finish();
  await looked();
}

/** The topmost copy with that text. */
export const copyOf = (text) =>
  flyingClones().findLast(({ element }) => element.shadowRoot?.textContent === text);

/** Where a mark is painted: as its copy if one is flying, or else as itself. */
export const whereIs = (mark) => (isHidden(mark) && copyOf(mark.textContent)) || boxOf(mark);

export const opacityOf = (mark) => Number(getComputedStyle(mark).opacity);

/** Waits until the kit has asked for no frame for a quarter of a second. Returns how many it asked for. */
export async function framesAskedFor() {
  const original = window.requestAnimationFrame;
  let count = 0;
  let last = performance.now();
  window.requestAnimationFrame = (callback) => {
    if (new Error().stack.includes('/src/')) {
      count++;
      last = performance.now();
    }
    return original(callback);
  };
  try {
    await until(() => performance.now() - last > 250, 'the kit to rest');
  } finally {
    window.requestAnimationFrame = original;
  }
  return count;
}
