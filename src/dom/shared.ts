/** One value for all copies of the kit on a page, since each tag is defined by only one of them. */
export const shared = <T>(name: string, first: T): T =>
  ((globalThis as Record<symbol, T>)[Symbol.for(`nav-stack-elements.${name}`)] ??= first);
