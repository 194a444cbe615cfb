import { shared } from '../../dom/shared.js';

/** A `<matched-source>` or a `<matched-geometry>`. */
export interface Mark extends HTMLElement {
  match: string | undefined;
  namespace: string | undefined;
}

/** The connected marks of one tag, by `match`, so that finding one doesn't depend on their number. */
export type Marks<T extends Mark = Mark> = Map<string, Set<T>>;

// `withTransition` from any release finds the marks here, so the key and the shape must stay.
export const marksOf = <T extends Mark>(tag: string): Marks<T> =>
  shared(`nav-stack-elements.${tag}`, new Map());

/** Moves a mark from one `match` to another. `undefined` is for none. */
export function moveMark(mark: Mark, from: string | undefined, to: string | undefined): void {
  const marks = marksOf(mark.localName);
  if (from !== undefined) {
    marks.get(from)?.delete(mark);
    if (marks.get(from)?.size === 0) marks.delete(from);
  }
  if (to !== undefined) marks.set(to, (marks.get(to) ?? new Set()).add(mark));
}
