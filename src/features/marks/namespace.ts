import { createContext } from '@lit/context';

/** A scope for `match` values. A stack is one, and so is a `<nav-namespace>`. */
export interface Namespace {
  readonly name: string | undefined;
  readonly parent: Namespace | undefined;
}

/** The nearest namespace. Outside any, the document is the namespace. */
export const namespaceContext = createContext<Namespace, symbol>(
  Symbol.for('nav-stack-elements.namespace'),
);
