import { createContext } from '@lit/context';
import { lookup } from '../../dom/lookup.js';

/** A scope for `match` values. A stack is one, and so is a `<nav-namespace>`. */
export interface Namespace {
  readonly name: string | undefined;
  readonly parent: Namespace | undefined;
}

/** The nearest namespace. Outside any, the document is the namespace. */
export const namespaceContext = createContext<Namespace, symbol>(
  Symbol.for('nav-stack-elements.namespace'),
);

/** A `<matched-source>` or a `<matched-geometry>`. */
export interface Mark extends HTMLElement {
  match: string | undefined;
  namespace: string | undefined;
}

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
