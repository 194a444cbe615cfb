import { lookup } from '../../dom/lookup.js';
import { isEmpty } from '../../motion/geometry.js';
import { type Namespace, namespaceContext } from './namespace.js';
import type { Mark } from './registry.js';

/** Two marks with one `match` are the same thing if their spaces are the same. */
export interface Space {
  /** The nearest unnamed namespace: all spaces of one name within it are one. */
  readonly scope: Namespace | undefined;
  readonly name: string;
}

/** Resolved only when it is needed, so that marks cost nothing to set up, in any order. */
export function spaceOf(mark: Mark): Space {
  const nearest = lookup(mark, namespaceContext);
  const name = mark.namespace || nearest?.name || '';
  let named = nearest;
  while (name && named && named.name !== name) named = named.parent;
  let scope = named ?? nearest;
  while (scope?.name) scope = scope.parent;
  return { scope, name };
}

export const sameSpace = (a: Space, b: Space): boolean => a.scope === b.scope && a.name === b.name;

export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) !== false &&
  !isEmpty(element.getBoundingClientRect());

export function warnOfTwins({ localName, match }: Mark): void {
  console.warn(`<${localName} match="${match}"> is used twice on one screen; the first was taken.`);
}
