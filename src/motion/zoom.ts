import { type Geometry, clipTo, place } from './geometry.js';
import type { Sides } from './plan.js';

/** How far a shadow may reach beyond the source. */
const SHADOW = 48;

/** One uniform scale and a rounded clip, so that nothing stretches. */
export function zoom({ width, height, source }: Geometry): Sides {
  const timing = { duration: 380, bounce: 0 };
  const back = { filter: ['brightness(1)', 'brightness(.8)'] };
  const origin = { transformOrigin: '0 0' };
  const move = (transform: string[], clipPath: string[], fade: Keyframe[]): Keyframe[] => [
    { ...origin, transform: transform[0], clipPath: clipPath[0], opacity: fade[0]?.opacity },
    ...fade,
    { ...origin, transform: transform[1], clipPath: clipPath[1], opacity: fade[1]?.opacity },
  ];
  const fade = (start: number, end: number, opacity: number): Keyframe[] => [
    { offset: start, opacity },
    { offset: end, opacity: 1 - opacity },
  ];
  const rest = place(0, 0, 1);
  const whole = 'inset(0px round 0px)';

  if (!source) {
    const small = place(width * 0.2, height * 0.2, 0.6);
    const front = move([small, rest], ['inset(0px round 48px)', whole], fade(0, 0.6, 0));
    return { front, back, timing };
  }

  // The screen covers the source, centred on its top edge.
  const { x, y, visible, radius } = source;
  const scale = Math.max(source.width / width, source.height / height);
  const inset = (width * scale - source.width) / 2;
  const drawn = { x: x - inset, y, width: width * scale, height: height * scale };
  // Only the sides on which the source is cut off are clipped: its shadow shows on the others.
  const cuts = [
    visible.y - y,
    x + source.width - visible.x - visible.width,
    y + source.height - visible.y - visible.height,
    visible.x - x,
  ];
  return {
    front: move(
      [place(drawn.x, y, scale), rest],
      [clipTo(visible, drawn, scale, radius), whole],
      fade(0, 0.12, 0),
    ),
    back,
    source: move(
      [place(x, y, 1), place(inset / scale, 0, 1 / scale)],
      [
        `inset(${cuts.map((cut) => `${cut > 0.5 ? cut : -SHADOW}px`).join(' ')})`,
        `inset(${cuts.map((cut) => `${cut > 0.5 ? 0 : -SHADOW}px`).join(' ')})`,
      ],
      fade(0.06, 0.45, 1),
    ),
    timing,
  };
}
