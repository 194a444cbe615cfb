import { shared } from '../../dom/shared.js';
import { isEmpty } from '../../motion/geometry.js';
import type { Mark } from './namespace.js';

/** The connected marks of one tag, by `match`, so that finding one doesn't depend on their number. */
export type Marks<T extends Mark = Mark> = Map<string, Set<T>>;

export const marksOf = <T extends Mark>(tag: string): Marks<T> => shared(tag, new Map());

/** Moves a mark from one `match` to another. `undefined` is for none. */
export function file(mark: Mark, from: string | undefined, to: string | undefined): void {
  const marks = marksOf(mark.localName);
  if (from !== undefined && marks.get(from)?.delete(mark) && !marks.get(from)?.size) {
    marks.delete(from);
  }
  if (to !== undefined) marks.set(to, (marks.get(to) ?? new Set()).add(mark));
}

export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) !== false &&
  !isEmpty(element.getBoundingClientRect());

export function warnOfTwins({ localName, match }: Mark): void {
  console.warn(`<${localName} match="${match}"> is used twice on one screen; the first was taken.`);
}
