/** A rectangle, in CSS pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** An element's box, the part of it that nothing hides, and its corner radius. */
export interface Shape extends Box {
  readonly visible: Box;
  readonly radius: number;
}

/** What a transition may depend on. Positions are relative to the upper screen at rest. */
export interface Geometry {
  readonly width: number;
  readonly height: number;
  readonly rtl: boolean;
  /** The `<matched-source>` that the entry came from, if it can be seen. */
  readonly source?: Shape | undefined;
}

export function intersect(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

export const isEmpty = ({ width, height }: Box): boolean => !(width > 0 && height > 0);

export const placement = (x: number, y: number, scale: number): string =>
  `translate(${x}px,${y}px) scale(${scale})`;

/** How far `window` lies inside each side of `box`: top, right, bottom and left. */
export function insets(box: Box, window: Box): number[] {
  const top = window.y - box.y;
  const left = window.x - box.x;
  return [top, box.width - left - window.width, box.height - top - window.height, left];
}

/** Chromium's compositor takes a clip only if it never turns into a plain rectangle or an ellipse. */
const nearly = (radius: number): number => radius * 0.999 + 0.001;

export const clip = (sides: readonly number[], radius = 0, scale = 1): string =>
  `inset(${sides.map((side) => `${side / scale}px`).join(' ')} round ${nearly(radius / scale)}px)`;

/** An inset that leaves a side open, with room for a shadow. */
export const OPEN = -48;

/** The insets that hide only what was hidden of a shape. Its other sides are open. */
export const cutsOf = (shape: Shape): number[] =>
  insets(shape, shape.visible).map((cut) => (cut > 0.5 ? cut : OPEN));
