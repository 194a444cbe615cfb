import { cloneLook } from '../../dom/clone.js';
import { viewportRect } from '../../dom/css-zoom.js';
import { ancestors } from '../../dom/tree.js';
import { type Box, intersect, isEmpty } from '../../motion/geometry.js';
import type { Pose, Twin } from './keyframes.js';
import { type MeasuringFrame, measure, relativeTo, zoomWithin } from '../../dom/measure.js';
import { type Space, sameSpace, spaceOf } from '../marks/index.js';
import { type Preview, previewIn } from './late-images.js';
import { type GeometryMark, isRtl, parseAnchor } from './settings.js';

/** A mark as it was at one moment. */
export interface Measurement extends Twin {
  readonly mark: GeometryMark;
  readonly match: string | undefined;
  readonly space: Space;
  /** What it was in, nearest first. */
  readonly around: readonly Element[];
  /** Its CSS zoom, relative to where its clone flies. */
  readonly zoom: number;
  readonly rtl: boolean;
  /** Its image, for a twin whose own is late. */
  readonly preview: Preview | undefined;
  /** The part of the viewport that its scrollers show. Known only within one screen. */
  readonly port?: Box;
  /** Where it seemed to be, if it was in flight. */
  readonly from?: Pose | undefined;
  /** How far it had come in, from 0 to 1, if it was still arriving. */
  readonly presence?: number | undefined;
}

function isUndecorated(element: Element): boolean {
  const { backgroundColor, backgroundImage, borderTopWidth } = getComputedStyle(element);
  return `${backgroundColor} ${backgroundImage} ${borderTopWidth}` === 'rgba(0, 0, 0, 0) none 0px';
}

/** The letters themselves are lined up, since their boxes may align and pad them differently. */
function textIn(mark: Element, origin: HTMLElement): Pose['text'] {
  if (mark.querySelector('img,svg,video,canvas,iframe,input')) return undefined;
  const inner = [...mark.querySelectorAll('*')];
  if (!isUndecorated(mark) || inner.some((one) => one.shadowRoot || !isUndecorated(one)))
    return undefined;
  const texts = document.createTreeWalker(mark, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const range = new Range();
    range.selectNode(texts.currentNode);
    const line = [...range.getClientRects()].find(({ width }) => width);
    if (!line) continue;
    const parent = texts.currentNode.parentElement!;
    const { x, y, width } = relativeTo(origin)(viewportRect(parent, line));
    const size = parseFloat(getComputedStyle(parent).fontSize) * zoomWithin(parent, origin);
    return { x: isRtl(mark) ? x + width : x, y, size };
  }
  return undefined;
}

/** Whether a mark turns, cuts, tints or covers what it holds. */
function hasEffects(mark: Element): boolean {
  const { transform, rotate, clipPath, filter, maskImage } = getComputedStyle(mark);
  const generated = ['::before', '::after'].map((name) => getComputedStyle(mark, name).content);
  const effects = [rotate, clipPath, filter, maskImage, ...generated];
  return !!new DOMMatrix(transform).b || effects.some((effect) => !/^no/.test(effect));
}

/** An image that fills the mark flies whole, so that two crops of it line up all the way. */
function pictureIn(mark: Element, box: Box): Twin['picture'] {
  const [image, other] = mark.querySelectorAll(':not(picture,source)');
  if (other || !(image instanceof HTMLImageElement) || !image.naturalWidth) return undefined;
  const { objectFit, objectPosition } = getComputedStyle(image);
  const anchor = parseAnchor(objectPosition, false);
  const [inside, outside] = [viewportRect(image), viewportRect(mark)];
  const fills = Math.hypot(inside.width - outside.width, inside.height - outside.height) < 1;
  if (objectFit !== 'cover' || !anchor || !fills || hasEffects(mark)) return undefined;
  const ratio = image.naturalWidth / image.naturalHeight;
  const width = Math.max(box.width, box.height * ratio);
  return { whole: { x: 0, y: 0, width, height: width / ratio }, anchor };
}

function isSolid(element: Element): boolean {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  const painted = !/^rgba|\//.test(backgroundColor) || backgroundImage !== 'none';
  return painted || element.matches('img,picture,video,canvas');
}

export function measureMark(mark: GeometryMark, frame: MeasuringFrame): Measurement {
  const shape = measure(mark, frame);
  // Like its corners, a mark's shadow and fill may be those of its only child.
  const skins = [mark, ...(mark.childElementCount === 1 ? mark.children : [])];
  const shadows = skins.map((skin) => getComputedStyle(skin).boxShadow);
  return {
    mark,
    match: mark.match,
    space: spaceOf(mark),
    around: ancestors(mark).slice(1),
    shape,
    zoom: zoomWithin(mark, frame.origin),
    rtl: isRtl(mark),
    preview: previewIn(mark),
    text: textIn(mark, frame.origin),
    picture: pictureIn(mark, shape),
    shadow: shadows.find((shadow) => shadow !== 'none') ?? 'none',
    solid: skins.some(isSolid),
  };
}

/** How far something has moved to the right and down, in the pixels of the viewport. */
export type Shift = readonly [x: number, y: number];

/** The same mark in another place within its `port`. */
export function shifted(seen: Measurement, [dx, dy]: Shift): Measurement {
  const { shape, text, port } = seen;
  const box = { ...shape, x: shape.x + dx, y: shape.y + dy };
  return {
    ...seen,
    shape: { ...box, visible: intersect(box, port ?? box) },
    text: text && { ...text, x: text.x + dx, y: text.y + dy },
  };
}

export const cloneMark = (
  { mark, shape, zoom }: Measurement,
  apart: readonly Element[],
): HTMLElement | undefined => cloneLook(mark, shape, apart, zoom);

export const canBeSeen = ({ shape }: Measurement): boolean => !isEmpty(shape.visible);

export const isTwin = (a: Measurement, b: Measurement): boolean =>
  a.match === b.match && sameSpace(a.space, b.space);

/** Orders marks as the page does, through shadow roots, so that the same ones lie on top in flight. */
export function inPageOrder(a: Measurement, b: Measurement): number {
  const [one, other] = [a, b].map(({ mark, around }) => [mark, ...around].reverse()) as [
    Element[],
    Element[],
  ];
  const fork = one.findIndex((element, depth) => element !== other[depth]);
  if (fork < 0 || !other[fork]) return one.length - other.length;
  return one[fork]!.compareDocumentPosition(other[fork]) & Node.DOCUMENT_POSITION_FOLLOWING
    ? -1
    : 1;
}
