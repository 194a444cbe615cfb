// Pictures of paused transitions, for tests of what is really painted.
import sharp from 'sharp';

/** Does `act`, and stops whatever it starts at a fraction of its time. Gives how to let that land. */
export async function pausedIn(page, act, fraction) {
  await page.evaluate((fraction) => {
    const { animate } = Element.prototype;
    const paused = (window.paused = []);
    Element.prototype.animate = function (keyframes, options) {
      const animation = animate.call(this, keyframes, options);
      if (!options?.easing) return animation;
      // By then the kit has set its time.
      queueMicrotask(() => {
        if (animation.playState === 'idle') return;
        animation.pause();
        animation.currentTime = options.duration * fraction;
        paused.push(animation);
      });
      return animation;
    };
    window.land = () => {
      Element.prototype.animate = animate;
      for (const animation of paused) if (animation.playState === 'paused') animation.finish();
    };
  }, fraction);
  await act();
  await page.waitForFunction(() => window.paused.length);
  return async () => {
    await page.evaluate(() => window.land());
    await page.waitForFunction(() => window.paused.every(({ playState }) => playState === 'idle'));
  };
}

/** The grey levels of the page, or of a part of it. */
export const picture = async (page, clip) =>
  sharp(await page.screenshot({ clip, captureBeyondViewport: false }))
    .greyscale()
    .raw()
    .toBuffer();

/** The share of two pictures' pixels that plainly differ. */
export const difference = (a, b) =>
  a.filter((level, index) => Math.abs(level - b[index]) > 24).length / a.length;
