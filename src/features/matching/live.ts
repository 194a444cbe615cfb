// A mark that can't be copied flies as itself, inside its screen.
import { viewportRect } from '../../dom/css-zoom.js';
import { type MeasuringFrame, relativeTo } from '../../dom/measure.js';
import { type Box, clip, placement } from '../../motion/geometry.js';
import type { Keyframes, Track } from '../../motion/timeline.js';
import { STEPS, type Step } from './keyframes.js';
import type { Measurement } from './measurement.js';

/** Where a mark is at each step of its flight, as `keyframes` move its screen. */
export function carriedBoxes(mark: Element, frame: MeasuringFrame, keyframes: Keyframes): Box[] {
  const convert = relativeTo(frame.origin);
  const probe = frame.root.animate(keyframes, { duration: STEPS, fill: 'both' });
  const boxes = Array.from({ length: STEPS + 1 }, (_, step) => {
    probe.currentTime = step;
    return convert(viewportRect(mark));
  });
  probe.cancel();
  return boxes;
}

/** Takes a mark along `steps`, from wherever it has been `carried` at each. */
export function liveTrack(
  { mark, shape, zoom }: Measurement,
  steps: Step[],
  carried?: Box[],
): Track {
  const keyframes = steps.map(({ x, y, scale, sides, radius }, index): Keyframe => {
    const box = carried?.[index] ?? shape;
    const carriedScale = box.width / shape.width || 1;
    const pixel = carriedScale * zoom;
    const move = placement((x - box.x) / pixel, (y - box.y) / pixel, scale / carriedScale);
    return {
      // It is added to the mark's own transform, so it can't have an origin of its own.
      composite: 'add',
      transform: `translate(-50%,-50%) ${move} translate(50%,50%)`,
      clipPath: clip(sides, radius, scale * zoom),
    };
  });
  return [mark, keyframes];
}
