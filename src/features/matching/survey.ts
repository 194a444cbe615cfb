import { isWithin } from '../../dom/tree.js';
import { clip, cutsOf, intersect, placement } from '../../motion/geometry.js';
import { cloneLook } from '../../dom/clone.js';
import { isRendered } from '../marks/index.js';
import { visiblePartOf } from '../../dom/measure.js';
import { geometryMarks } from './settings.js';
import { type Measurement, canBeSeen, inPageOrder, measureMark } from './measurement.js';

/** The marks in `scope` that are in the viewport or near it, in the order of the page. */
export function measureMarks(scope: Element, overlay: HTMLElement): Measurement[] {
  const root = document.documentElement;
  const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const isNear = (mark: Element): boolean => {
    const { top, bottom } = mark.getBoundingClientRect();
    return bottom > -innerHeight && top < 2 * innerHeight;
  };
  return [...geometryMarks.values()]
    .flatMap((marks) => [...marks])
    .filter((mark) => !mark.follower && isWithin(mark, scope) && isRendered(mark) && isNear(mark))
    .map((mark) => measureMark(mark, { root, origin: overlay }))
    .sort(inPageOrder)
    .map((seen) => ({
      ...seen,
      port: visiblePartOf(viewport, seen.mark, root),
      shape: { ...seen.shape, visible: intersect(seen.shape.visible, viewport) },
    }));
}

/** A clone of each mark that can be seen, standing in its place. */
export function cloneMarks(measurements: readonly Measurement[]): Map<Measurement, HTMLElement> {
  const seen = measurements.filter(canBeSeen);
  const marks = seen.map(({ mark }) => mark);
  return new Map(
    seen.map((one) => {
      const copy = cloneLook(one.mark, one.shape, marks);
      copy.style.transform = placement(one.shape.x, one.shape.y, 1);
      copy.style.clipPath = clip(cutsOf(one.shape));
      return [one, copy];
    }),
  );
}
