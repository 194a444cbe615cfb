import { measure, relativeTo, reveal } from '../../dom/measure.js';
import type { Side } from '../matching/pairing.js';
import { findSource, hintFor } from './source.js';
import { type Geometry, type Shape, isEmpty } from '../../motion/geometry.js';
import type { ScreenRecord } from '../../core/screen-record.js';

export interface Source {
  readonly element: Element;
  readonly shape: Shape;
}

/** The source of `front` on the lower screen, if it can be seen or, when `returning`, scrolled to. */
export function locateSource(
  front: ScreenRecord,
  { root, origin }: Side,
  asked: unknown,
  returning: boolean,
): Source | undefined {
  const { destination, link } = front;
  if (asked) front.hint = undefined;
  asked ??= front.source ?? front.fill(destination?.source);
  const element = findSource((front.hint ??= hintFor(asked, link, destination?.namespace)), root);
  if (!element) return undefined;
  const measured = (): Shape => measure(element, root, relativeTo(origin));
  if (returning && isEmpty(measured().visible)) reveal(element, root);
  const shape = measured();
  return isEmpty(shape.visible) ? undefined : { element, shape };
}

/** Each measure is taken only if the transition asks for it, so that a slide forces no layout. */
export const geometryOf = (air: HTMLElement, source: () => Source | undefined): Geometry => ({
  rtl: getComputedStyle(air).direction === 'rtl',
  get width() {
    return air.offsetWidth;
  },
  get height() {
    return air.offsetHeight;
  },
  get source() {
    return source()?.shape;
  },
});
