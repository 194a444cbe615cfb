import { type Place, toAddress } from '../../features/routes/patterns.js';
import type { Params } from '../../model/types.js';
import { templateOf } from '../../core/destinations.js';
import { runsScript } from '../../core/template.js';
import type { Destination } from '../../core/types.js';
import type { StackScope } from '../stack-scope.js';

/** A `<nav-link>`, without the import that would make a cycle. */
export interface Link extends HTMLElement {
  readonly to: string | undefined;
  readonly params: Params | undefined;
  readonly href: string | undefined;
  readonly heading: string | undefined;
}

/** Where a link leads: to an entry, to the root, or to a URL that is none of its stack's. */
export interface Target {
  readonly place?: Place | undefined;
  readonly destination?: Destination | undefined;
  readonly href?: string | undefined;
  readonly foreign?: boolean;
}

/** `param-trip-id` is `tripId`. The `params` property wins. */
function paramsOf(link: Link): Params {
  const pairs = link
    .getAttributeNames()
    .filter((name) => name.startsWith('param-'))
    .map((name) => [
      name.slice(6).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      link.getAttribute(name),
    ]);
  return { ...Object.fromEntries(pairs), ...link.params };
}

/** The destination of a link that has its own template. Its name survives a reload. */
export function inlineDestination(link: Link): Destination {
  let hash: string | undefined;
  const digest = (text = ''): string =>
    [...text].reduce((sum, char) => (sum * 31 + char.codePointAt(0)!) >>> 0, 0).toString(36);
  return {
    element: link,
    get name() {
      return link.to || (hash ??= `link-${digest(link.textContent + templateOf(link)?.innerHTML)}`);
    },
    get heading() {
      return link.heading ?? link.textContent.trim();
    },
  };
}

/** Throws if the `href` would run script or isn't a URL. */
export function targetOf(
  link: Link,
  scope: StackScope,
  inline: Destination | undefined,
): Target | undefined {
  const name = inline?.name ?? link.to;
  const { href } = link;
  const find = (name: string): Destination | undefined =>
    scope.stage.views.find(name, undefined, link);
  if (name) {
    const params = paramsOf(link);
    const destination = inline ?? find(name);
    const address = destination?.route && toAddress(destination.route, params);
    return { place: { name, params }, destination, href: address && scope.hrefAt(address) };
  }
  if (!href) return undefined;
  if (runsScript(String(href))) throw new TypeError('href must not run script');
  // An address, as a route gives it, serves whatever `base` and `history` are.
  const routed = /^\/(?![/\\])/.test(href) && scope.pathAt(href);
  const path = routed || scope.pathAt(new URL(href, document.baseURI));
  const place = path?.at(-1);
  const destination = place && find(place.name);
  return { place, destination, href: routed ? scope.hrefAt(href) : href, foreign: !path };
}
