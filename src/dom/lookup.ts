import { type Context, ContextEvent } from '@lit/context';

/** Asks once for a context's value at `element`. */
export function lookup<T>(element: Element, context: Context<symbol, T>): T | undefined {
  let found: T | undefined;
  element.dispatchEvent(
    new ContextEvent(context, element, (value) => {
      found = value;
    }),
  );
  return found;
}
