import type { Transition } from './transitions.js';

const timing = { duration: 600, easing: 'cubic-bezier(.45, 0, .2, 1)' };

/** The screens cross-fade while the filter is at its strongest. */
function through(filter: string, normal: string, strongest: string): Transition {
  const [off, on] = [`${filter}(${normal})`, `${filter}(${strongest})`];
  return {
    front: [
      { filter: on, opacity: 0 },
      { offset: 0.3, opacity: 0 },
      { offset: 0.5, filter: on },
      { offset: 0.7, opacity: 1 },
      { filter: off, opacity: 1 },
    ],
    back: { filter: [off, on, on] },
    timing,
  };
}

const reveal = (...clipPath: string[]): Transition => ({ front: { clipPath }, timing });

const STRIPES = 8;

/** Horizontal bands, each open by a fraction. They are joined along the left edge. */
function stripes(open: number): string {
  const corners = Array.from({ length: STRIPES }, (_, index) => {
    const [top, bottom] = [index, index + open].map((edge) => (edge * 100) / STRIPES);
    return `0% ${top}%, 100% ${top}%, 100% ${bottom}%, 0% ${bottom}%`;
  });
  return `polygon(${corners.join()})`;
}

/** The decorative transitions. */
export const effects: Record<string, Transition> = {
  cube: ({ width, rtl }) => {
    const turn = rtl ? -90 : 90;
    const face = (...angles: number[]): PropertyIndexedKeyframes => ({
      transform: angles.map(
        (angle) =>
          `perspective(${width * 2.5}px) translateZ(${-width / 2}px) ` +
          `rotateY(${angle}deg) translateZ(${width / 2}px)`,
      ),
      filter: angles.map((angle) => `brightness(${angle ? 0.5 : 1})`),
      backfaceVisibility: ['hidden', 'hidden'],
    });
    return { front: face(turn, 0), back: face(0, -turn), timing };
  },
  blur: through('blur', '0px', '24px'),
  brightness: through('brightness', '1', '4'),
  contrast: through('contrast', '1', '0'),
  saturation: through('saturate', '1', '8'),
  'hue-rotate': through('hue-rotate', '0deg', '180deg'),
  // A percentage radius is of the diagonal divided by √2, so 71% just reaches the corners.
  circle: reveal('circle(0%)', 'circle(71%)'),
  rectangle: reveal('inset(50%)', 'inset(0%)'),
  stripes: reveal(stripes(0), stripes(1)),
  tilt: ({ width, height, rtl }) => {
    const side = rtl ? -1 : 1;
    const pose = (x: number, angle: number, scale: number): string =>
      `translateX(${x * side}px) rotate(${angle * side}deg) scale(${scale})`;
    return {
      front: { transform: [pose(width + height * 0.15, 14, 1), pose(0, 0, 1)] },
      back: {
        transform: [pose(0, 0, 1), pose(-width * 0.2, -6, 0.9)],
        filter: ['brightness(1)', 'brightness(.7)'],
      },
      timing,
    };
  },
};
