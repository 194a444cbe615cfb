import { type Geometry, clip, cutsOf, insets, place } from './geometry.js';
import type { Sides } from './plan.js';

type Pose = readonly [transform: string, clipPath: string];

/** Goes from one pose to another, and from `opacity` to its opposite between two offsets. */
function move(from: Pose, to: Pose, opacity: number, start: number, end: number): Keyframe[] {
  const keyframe = ([transform, clipPath]: Pose, opacity: number): Keyframe => ({
    transformOrigin: '0 0',
    transform,
    clipPath,
    opacity,
  });
  return [
    keyframe(from, opacity),
    { offset: start, opacity },
    { offset: end, opacity: 1 - opacity },
    keyframe(to, 1 - opacity),
  ];
}

/** One uniform scale and a rounded clip, so that nothing stretches. */
export function zoom({ width, height, source }: Geometry): Sides {
  const timing = { duration: 380, bounce: 0 };
  const back = { filter: ['brightness(1)', 'brightness(.8)'] };
  const rest: Pose = [place(0, 0, 1), clip([0])];
  if (!source) {
    const small: Pose = [place(width * 0.2, height * 0.2, 0.6), clip([0], 48)];
    return { front: move(small, rest, 0, 0, 0.6), back, timing };
  }

  // The screen covers the source, centred on its top edge.
  const { x, y, visible, radius } = source;
  const scale = Math.max(source.width / width, source.height / height);
  const margin = (width * scale - source.width) / 2;
  const drawn = { x: x - margin, y, width: width * scale, height: height * scale };
  const cuts = cutsOf(source);
  return {
    front: move(
      [place(drawn.x, y, scale), clip(insets(drawn, visible), radius, scale)],
      rest,
      0,
      0,
      0.12,
    ),
    back,
    source: move(
      [place(x, y, 1), clip(cuts)],
      [place(margin / scale, 0, 1 / scale), clip(cuts.map((cut) => Math.min(cut, 0)))],
      1,
      0.06,
      0.45,
    ),
    timing,
  };
}
