import type { ReactiveElement } from '@lit/reactive-element';
import { type Destination, templateOf } from '../../core/destinations.js';
import type { ResolvedHref, StackHandle } from '../../core/stack-handle.js';
import { runsScript } from '../../core/unsafe-places.js';
import type { RouteLocation } from '../../model/entries.js';
import type { Params } from '../../model/types.js';
import { paramsOf } from './params.js';

/** A `<nav-link>`, without the import that would make a cycle. */
interface Link extends ReactiveElement {
  readonly to: string | undefined;
  readonly params: Params | undefined;
  readonly href: string | undefined;
  readonly heading: string | undefined;
}

/** Where a link leads: to an entry, to the root, or to a URL that is none of its stack's. */
export interface Target {
  readonly location?: RouteLocation | undefined;
  readonly destination?: Destination | undefined;
  readonly href?: string | undefined;
  /** Goes there, if the link has a URL rather than a name. */
  readonly follow?: ResolvedHref['follow'];
  readonly foreignUrl?: URL;
}

const digest = (text: string): string =>
  [...text].reduce((sum, char) => (sum * 31 + char.codePointAt(0)!) >>> 0, 0).toString(36);

/** The destination of a link that has its own template. Its name survives a reload. */
export function inlineDestination(link: Link): Destination {
  let generatedName: string | undefined;
  return {
    element: link,
    get name() {
      if (link.to) return link.to;
      generatedName ??= `link-${digest(link.textContent + templateOf(link)?.innerHTML)}`;
      return generatedName;
    },
    get heading() {
      return link.heading ?? link.textContent.trim();
    },
  };
}

/** Throws if the `href` would run script or isn't a URL. */
export function targetOf(
  link: Link,
  stack: StackHandle,
  inline: Destination | undefined,
): Target | undefined {
  const name = inline?.name ?? link.to;
  if (name) {
    const params = paramsOf(link);
    const destination = inline ?? stack.findDestination(name, link);
    const href = destination && stack.routes?.hrefFor(destination, params);
    return { location: { name, params }, destination, href };
  }
  const { href } = link;
  if (!href) return undefined;
  if (runsScript(String(href))) throw new TypeError('href must not run script');
  const resolved = stack.routes?.resolve(href);
  if (!resolved && !URL.canParse(href, document.baseURI))
    throw new TypeError(`href="${href}" is not a URL`);
  if (!resolved) return { href, foreignUrl: new URL(href, document.baseURI) };
  const location = resolved.path.at(-1);
  const destination = location && stack.findDestination(location.name, link);
  return { location, destination, href: resolved.href, follow: resolved.follow };
}
