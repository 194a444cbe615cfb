/**
 * Two copies of the kit on one page share values through registered symbols, since each tag is
 * defined by only one of them. Raise this whenever the shape behind a private key changes.
 */
const PRIVATE_VERSION = 6;

/** The name of a registered symbol that only copies with the same internals agree on. */
export const privateKey = (name: string): string =>
  `nav-stack-elements.v${PRIVATE_VERSION}.${name}`;

/** One value for all copies of the kit that use this key. */
export function shared<T>(key: string, initial: T): T {
  const globals = globalThis as Record<symbol, T>;
  const symbol = Symbol.for(key);
  globals[symbol] ??= initial;
  return globals[symbol];
}
