import { findDeep, isWithin, ancestors } from '../../dom/tree.js';
import { isRendered, marksOf, warnOfTwins } from '../marks/registry.js';
import { type Mark, type Space, sameSpace, spaceOf } from '../marks/namespace.js';

const TAG = 'matched-source';

/** What is known of an entry's source. It is looked up again for each transition. */
export interface SourceHint {
  match?: string | undefined;
  /** The name of the namespace, if the destination gives one. */
  namespace?: string | undefined;
  /** The element that was used, and the space that it was in. */
  used?: Element | undefined;
  space?: Space | undefined;
  warned?: boolean;
}

/** `asked` is a `match` or an element; without it, the source is the one in or around the link. */
export function hintFor(asked: unknown, link?: Element, namespace?: string): SourceHint {
  const start = asked instanceof Element ? asked : link;
  const near = (start &&
    (ancestors(start).find(({ localName }) => localName === TAG) ?? findDeep(start, TAG))) as
    Mark | undefined;
  const match = asked && typeof asked === 'string' ? asked : near?.match;
  const space = near && spaceOf(near);
  const fits = near && near.match === match && (!namespace || space?.name === namespace);
  if (fits) return { match, used: near, space };
  return { match, namespace, used: asked instanceof Element ? asked : undefined };
}

export function findSource(hint: SourceHint, screen: Element): Element | undefined {
  const { match, namespace, used, space } = hint;
  const usable = (element: Element): boolean => isWithin(element, screen) && isRendered(element);
  // A list that re-renders may have given the element that was used to another item.
  if (used && (used as Mark).match === match && usable(used)) return used;
  const found = [...(marksOf(TAG).get(match ?? '') ?? [])].filter(usable);
  const exact = found.filter((mark) =>
    space ? sameSpace(space, spaceOf(mark)) : spaceOf(mark).name === (namespace ?? ''),
  );
  const [first, second] = exact[0] || namespace || space?.name ? exact : found;
  if (second && !hint.warned) {
    hint.warned = true;
    warnOfTwins(second);
  }
  return first;
}
