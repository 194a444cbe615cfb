import { fixture } from '@open-wc/testing';
import { withTransition } from '../../../src/index.js';
import { curveOf } from '../../support/browser/easing.js';
import { flyingClones, seek } from '../../support/browser/geometry.js';
import { until } from '../../support/browser/input.js';
import { mount } from '../../support/browser/stack.js';

export const SMALL = { x: 20, y: 40, width: 80, height: 80 };
export const LARGE = { x: 100, y: 200, width: 280, height: 160 };

export const at = ({ x, y, width, height }) =>
  `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;

/** A coloured mark with that box. */
export const mark = (match, box, attributes = '', content = '') =>
  `<matched-geometry match="${match}" ${attributes} style="${at(box)};background:teal">${content}</matched-geometry>`;

/** A stack whose root holds `lower`, and whose destination `a` holds `upper`. */
export const mountScreens = (engine, lower, upper, attributes = '') =>
  mount(
    `<nav-screen>${lower}</nav-screen>
    <nav-destination name="a" ${attributes}><template>${upper}</template></nav-destination>`,
    `engine="${engine}"`,
  );

/** A page with no stack. Its corner is that of the viewport. */
export const mountPage = (content) =>
  fixture(`<div style="${at({ x: 0, y: 0, width: 500, height: 500 })}">${content}</div>`);

/** The animations of each paused change, by its promise. */
const paused = new Map();

/** The animations that `withTransition` is playing. */
export const moving = () =>
  [
    ...new Set([
      ...document.getAnimations(),
      ...flyingClones().flatMap(({ element }) => element.getAnimations()),
    ]),
  ].filter((animation) => curveOf(animation).startsWith('linear('));

/** Makes a change with `withTransition`, and pauses it at a progress. `done` is what that gave. */
export async function changed(update, options = {}, progress = 0) {
  const earlier = moving();
  const done = withTransition(update, {
    timing: { duration: 60_000, easing: 'linear' },
    ...options,
  });
  await until(() => moving().some((animation) => !earlier.includes(animation)));
  seek(moving(), progress);
  paused.set(done, moving());
  return { done };
}

/** Lets every paused change end at once. */
export async function finish() {
  for (const [done, animations] of paused) {
    for (const animation of animations) if (animation.playState === 'paused') animation.finish();
    await done;
  }
  paused.clear();
}

afterEach(finish);

export const isHidden = (element) => getComputedStyle(element).opacity === '0';
