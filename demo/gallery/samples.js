import { bouncy, defineTransition, spring } from 'nav-stack-elements';
import 'nav-stack-elements/effects.js';

defineTransition('drop', {
  front: { transform: ['translateY(-100%)', 'none'] },
  back: { transform: ['none', 'translateY(100%)'] },
  timing: spring({ duration: 450, bounce: 0.2 }),
});

defineTransition('pop-up', ({ width }) => ({
  front: [
    { transform: 'scale(.5)', clipPath: `inset(0 round ${width / 6}px)`, opacity: 0 },
    { offset: 0.4, opacity: 1 },
    { transform: 'none', clipPath: 'inset(0 round 0)', opacity: 1 },
  ],
  back: { filter: ['none', 'brightness(.6)'] },
  timing: bouncy,
}));

defineTransition('card', {
  front: { transform: ['scale(.6)', 'none'], opacity: [0, 1] },
  pop: { front: { transform: ['translateY(110%) scale(.5)', 'none'] } },
  dim: 0.4,
  gesture: 'pull',
});

/** Each group's heading, and what each of its transitions does. */
const GROUPS = {
  'Built in': {
    slide: 'In from the side, while the screen beneath gives way.',
    'slide-up': 'Up from the bottom edge.',
    zoom: 'Out of the tile. Drag down to put it back.',
    scale: 'Grows a little as it fades in.',
    fade: 'A plain cross-fade.',
    'shared-axis': 'Material’s step sideways: one screen fades out, then the other in.',
    'fade-through': 'Material’s fade for screens that have little in common.',
    platform: 'A shared axis on Android, and a slide elsewhere.',
    none: 'At once.',
  },
  'From effects.js': {
    cube: 'Two faces of a turning cube.',
    tilt: 'Dealt like a card.',
    circle: 'Through a widening circle.',
    rectangle: 'Through a widening rectangle.',
    stripes: 'Through opening blinds.',
    blur: 'Out of focus and back.',
    brightness: 'Through a flash of light.',
    contrast: 'Through grey.',
    saturation: 'Through vivid colour.',
    'hue-rotate': 'Round the colour wheel.',
  },
  'From defineTransition': {
    drop: 'Falls in on a spring, and pushes the screen beneath away.',
    'pop-up': 'A function of the screen’s width, with the bouncy preset.',
    card: 'Grows in, and leaves by another way. Drag down to drop it.',
  },
};

// From blue round to red, then on from green. The yellows between are too dull under white text.
let count = 0;
const nextHue = () => 150 + ((105 + 13 * count++) % 234);

export const groups = Object.entries(GROUPS).map(([heading, all]) => ({
  heading,
  samples: Object.entries(all).map(([name, summary]) => ({ name, summary, hue: nextHue() })),
}));
