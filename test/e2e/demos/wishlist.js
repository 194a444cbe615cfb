// What a user of the wishlist sees and does. Every action ends once all has come to rest.
import axe from 'axe-core';
import { settled } from '../../support/site.js';

/** Of all the tabs and screens in the page, only the one in view. */
const IN_VIEW = 'nav-tab:state(selected) nav-stack';

export async function atRest(page) {
  await settled(page);
  // A view transition has no animations until it has captured the page.
  await page.waitForFunction(
    () =>
      !document.documentElement.matches(':active-view-transition') &&
      document
        .getAnimations()
        .every(
          ({ animationName, playState }) => animationName === 'toast' || playState !== 'running',
        ),
  );
}

export const topScreen = (page) =>
  page.evaluateHandle((stack) => document.querySelector(stack).screens.at(-1), IN_VIEW);

/** The headings of the screens in the selected tab, root first. */
export const headings = (page) =>
  page.$eval(IN_VIEW, (stack) => stack.screens.map(({ heading }) => heading));

/** Waits for those headings, after something that takes its time, such as the browser's Back. */
export async function arrive(page, ...wanted) {
  const shown = (stack, wanted) =>
    document
      .querySelector(stack)
      ?.screens?.map(({ heading }) => heading)
      .join() === wanted;
  await page.waitForFunction(shown, {}, IN_VIEW, wanted.join());
  await atRest(page);
}

export const addressIs = (page, hash) =>
  page.waitForFunction((hash) => location.hash === hash, {}, hash);

export async function texts(page, selector) {
  const screen = await topScreen(page);
  return screen.$$eval(selector, (all) =>
    all.map(({ textContent }) => textContent.trim().replace(/\s+/g, ' ')),
  );
}

export async function click(page, selector) {
  const target = await (await topScreen(page)).$(selector);
  await target.evaluate((one) =>
    one.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' }),
  );
  await target.click();
  await atRest(page);
}

export async function type(page, selector, text) {
  await click(page, selector);
  await page.keyboard.type(text);
  await atRest(page);
}

export async function press(page, key) {
  await page.keyboard.press(key);
  await atRest(page);
}

/** Drags a finger in a straight line, and lifts it. */
export async function swipe(page, [x, y], [toX, toY], steps = 8) {
  const finger = await page.touchscreen.touchStart(x, y);
  for (let step = 1; step <= steps; step++) {
    await finger.move(x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps);
  }
  await finger.end();
}

/** What axe finds wrong with the page as it is. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

export async function chooseTab(page, label) {
  await page.click(`nav-tabs >>> [role="tab"] ::-p-text(${label})`);
  await atRest(page);
}

export async function reload(page) {
  await page.reload();
  await atRest(page);
}

export const card = (id) => `nav-link[param-id="${id}"]`;
export const BACK = 'nav-bar >>> [part~="back"]';
export const toDo = (page) => texts(page, '[aria-label="To do"] label');
export const done = (page) => texts(page, '[aria-label="Done"] label');
