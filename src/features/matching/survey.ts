import { isWithin } from '../../dom/tree.js';
import { clip, cutsOf, intersect, placement } from '../../motion/geometry.js';
import { viewportRect } from '../../dom/css-zoom.js';
import { isRendered, sameSpace, spaceOf } from '../marks/index.js';
import { visiblePartOf } from '../../dom/measure.js';
import { showPreview } from './late-images.js';
import { type GeometryMark, geometryMarks } from './settings.js';
import { type Measurement, canBeSeen, cloneMark, inPageOrder, measureMark } from './measurement.js';

/** The marks in `scope` that are in the viewport or near it, in the order of the page. */
export function measureMarks(
  scope: Element,
  overlay: HTMLElement,
  counts: (mark: GeometryMark) => boolean = () => true,
): Measurement[] {
  const root = document.documentElement;
  const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const isNear = (mark: Element): boolean => {
    const { top, bottom } = viewportRect(mark);
    return bottom > -innerHeight && top < 2 * innerHeight;
  };
  return [...geometryMarks.values()]
    .flatMap((marks) => [...marks])
    .filter((mark) => !mark.follower && isWithin(mark, scope) && isRendered(mark) && isNear(mark))
    .filter(counts)
    .map((mark) => measureMark(mark, { root, origin: overlay }))
    .sort(inPageOrder)
    .map((seen) => ({
      ...seen,
      port: visiblePartOf(viewport, seen.mark, root),
      shape: { ...seen.shape, visible: intersect(seen.shape.visible, viewport) },
    }));
}

/** A clone of each mark that can be seen and copied, standing in its place. */
export function cloneMarks(measurements: readonly Measurement[]): Map<Measurement, HTMLElement> {
  const seen = measurements.filter(canBeSeen);
  const marks = seen.map(({ mark }) => mark);
  return new Map(
    seen.flatMap((one) => {
      const copy = cloneMark(one, marks);
      if (!copy) return [];
      copy.style.transform = placement(one.shape.x, one.shape.y, 1);
      copy.style.clipPath = clip(cutsOf(one.shape));
      return [[one, copy]];
    }),
  );
}

/** Has each mark whose image is late show that of its twin from `before`. */
export function previewLateImages(before: readonly Measurement[]): void {
  for (const { match, space, preview } of before) {
    for (const mark of (preview && geometryMarks.get(match!)) ?? []) {
      showPreview(mark, () => (sameSpace(spaceOf(mark), space) ? preview : undefined));
    }
  }
}
