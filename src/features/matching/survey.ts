import { isWithin } from '../../dom/tree.js';
import { clip, cutsOf, intersect, place } from '../../motion/geometry.js';
import { likeness } from '../../dom/clone.js';
import { isRendered } from '../marks/registry.js';
import { shownOf } from '../../dom/measure.js';
import { geometryMarks } from './settings.js';
import { type Measurement, canBeSeen, inPageOrder, sight } from './measurement.js';

/** The marks in `scope` that are in the viewport or near it, in the order of the page. */
export function survey(scope: Element, overlay: HTMLElement): Measurement[] {
  const root = document.documentElement;
  const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const isNear = (mark: Element): boolean => {
    const { top, bottom } = mark.getBoundingClientRect();
    return bottom > -innerHeight && top < 2 * innerHeight;
  };
  return [...geometryMarks.values()]
    .flatMap((marks) => [...marks])
    .filter((mark) => !mark.follower && isWithin(mark, scope) && isRendered(mark) && isNear(mark))
    .map((mark) => sight(mark, { root, origin: overlay }))
    .sort(inPageOrder)
    .map((seen) => ({
      ...seen,
      port: shownOf(viewport, seen.mark, root),
      shape: { ...seen.shape, visible: intersect(seen.shape.visible, viewport) },
    }));
}

/** A likeness of each mark that can be seen, standing in its place. */
export function portray(sightings: readonly Measurement[]): Map<Measurement, HTMLElement> {
  const seen = sightings.filter(canBeSeen);
  const marks = seen.map(({ mark }) => mark);
  return new Map(
    seen.map((one) => {
      const copy = likeness(one.mark, one.shape, marks);
      copy.style.transform = place(one.shape.x, one.shape.y, 1);
      copy.style.clipPath = clip(cutsOf(one.shape));
      return [one, copy];
    }),
  );
}
