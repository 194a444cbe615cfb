// What is really painted. Boxes are in the viewport.
import { executeServerCommand } from '@web/test-runner-commands';
import { browser, frame } from './input.js';

/** Firefox's screenshots leave out a view transition. */
export const seesSnapshots = browser !== 'firefox';

/** Resolves with a function that returns the RGBA levels within a box. */
export async function screenshot() {
  // WebKit shows its compositor's last frame, which learns of a pause once the next has been drawn.
  if (browser === 'webkit') await frame().then(frame);
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(image, 0, 0);
  return ({ x, y, width = 1, height = 1 }) => context.getImageData(x, y, width, height).data;
}

/** How many pixels within `box` plainly differ between two screenshots. */
export function changedPixels(before, after, box) {
  const [a, b] = [before(box), after(box)];
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    if ([at, at + 1, at + 2].some((index) => Math.abs(a[index] - b[index]) > 64)) count++;
  }
  return count;
}
