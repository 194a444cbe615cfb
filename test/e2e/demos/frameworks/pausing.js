/** Does `act`, and holds the transition that the stack then starts. */
export async function pausedIn(page, act) {
  await page.$eval('>>> nav-stack', (stack) => {
    window.held = undefined;
    const hold = () => {
      window.held = [...stack.shadowRoot.getAnimations(), ...document.getAnimations()].filter(
        (animation) => animation.constructor === Animation,
      );
      for (const animation of window.held) animation.pause();
    };
    stack.addEventListener('nav-transition-start', hold, { once: true });
  });
  await act();
  await page.waitForFunction(() => window.held?.length);
}

/** Moves the held transition to a fraction of its time. */
export const seek = (page, fraction) =>
  page.evaluate((fraction) => {
    for (const animation of window.held)
      animation.currentTime = fraction * animation.effect.getComputedTiming().duration;
  }, fraction);

export const resume = (page) =>
  page.evaluate(() => {
    for (const animation of window.held) if (animation.playState === 'paused') animation.play();
  });
