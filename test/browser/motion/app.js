import { expect } from '@open-wc/testing';
import { painted } from '../../support/browser/geometry.js';
import { BASIC, animationsOf, mount } from '../../support/browser/stack.js';

export const mountFor = (engine, style = '') => mount(BASIC, `engine="${engine}"`, style);

/** How both screens of a transition are painted. */
export const looks = (screens) => screens.map(painted);

/** The milliseconds that the running transition takes in all. */
export const durationOf = (stack) => animationsOf(stack)[0].effect.getComputedTiming().duration;

/** A look as text and numbers: the words of its filter and clip, and every number in it. */
function parts({ x, y, width, height, opacity, filter, clipPath }) {
  const number = /-?[\d.]+(?:e-?\d+)?/g;
  const effects = `${filter} ${clipPath}`;
  const amounts = (effects.match(number) ?? []).map(Number);
  return {
    words: effects.replace(number, ''),
    numbers: [x, y, width, height, opacity * 100, ...amounts.map((n) => (n < 5 ? n * 100 : n))],
  };
}

export function areAlike(a, b) {
  const [one, other] = [a, b].map(parts);
  return (
    one.words === other.words &&
    one.numbers.every((value, index) => Math.abs(value - other.numbers[index]) <= 1)
  );
}

export function expectAlike(actual, expected) {
  for (const [index, look] of actual.entries()) {
    const both = JSON.stringify([look, expected[index]]);
    expect(areAlike(look, expected[index]), both).to.be.true;
  }
}
