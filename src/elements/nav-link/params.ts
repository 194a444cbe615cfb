import type { ReactiveElement } from '@lit/reactive-element';
import type { Params } from '../../model/types.js';

type Link = ReactiveElement & { readonly params: Params | undefined };

/** Angular sets a bound `param-id` as the property `param-id`, and Solid as `paramId`. */
const PARAM = /^param[-A-Z]/;

/** `param-trip-id` and `paramTripId` are `tripId`. */
const paramNameOf = (name: string): string =>
  name.replace(/^param-?(.)|-(.)/g, (_, first: string | undefined, later: string) =>
    first ? first.toLowerCase() : later.toUpperCase(),
  );

/** Makes a plain property update the link from now on, so that its `href` follows. */
function observe(link: Link, name: string): void {
  const descriptor = Object.getOwnPropertyDescriptor(link, name)!;
  if (descriptor.set) return;
  let value: unknown = descriptor.value;
  Object.defineProperty(link, name, {
    get: () => value,
    set(newValue) {
      value = newValue;
      link.requestUpdate();
    },
  });
}

/** A link's params: from attributes, from bindings and from the `params` property, which wins. */
export function paramsOf(link: Link): Params {
  const pairs = link
    .getAttributeNames()
    .filter((name) => PARAM.test(name))
    .map((name): [string, unknown] => [paramNameOf(name), link.getAttribute(name)]);
  for (const name of Object.keys(link)) {
    if (!PARAM.test(name)) continue;
    observe(link, name);
    const value: unknown = Reflect.get(link, name);
    // Text, as the attribute would have been.
    if (value != null)
      pairs.push([paramNameOf(name), typeof value === 'object' ? value : String(value)]);
  }
  return { ...(Object.fromEntries(pairs) as Params), ...link.params };
}
