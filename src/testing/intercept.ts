export type Method = (...args: unknown[]) => unknown;

/** Passes the calls of a method to `apply`. The method keeps its own properties. */
export function intercept<Target extends object>(
  target: Target | undefined,
  name: keyof Target,
  apply: (original: Method, self: Target, args: unknown[]) => unknown,
): void {
  if (target) target[name] = new Proxy(target[name] as Method, { apply }) as Target[keyof Target];
}
