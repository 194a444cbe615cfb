import { type Feature, type Routes, type StackHandle, acceptsClick } from '../../core/index.js';
import { clickedAnchor } from '../../dom/click.js';
import { report } from '../../dom/errors.js';
import type { RouteLocation } from '../../model/entries.js';
import { fromAddress, toAddress } from './patterns.js';
import { type UrlStyle, addressOf, toHref } from './urls.js';

export { addressOf, fromAddress, toAddress, toHref };

/** The tabs around a stack decide how its URLs look, unless it has `history` itself. */
const urlStyleOf = ({ element, tabsElement }: StackHandle): UrlStyle =>
  element.history ? element : (tabsElement ?? element);

/** The path that an address stands for, if a route of this stack matches it. */
function pathAt(stack: StackHandle, address: string | undefined): RouteLocation[] | undefined {
  if (!address) return undefined;
  try {
    const path = fromAddress([...stack.destinations], address);
    // Without history, "/" is the site's home page, not this stack's root.
    return path?.length === 0 && !urlStyleOf(stack).history ? undefined : path;
  } catch (error) {
    report(stack.element, error);
    return undefined;
  }
}

const pathAtUrl = (stack: StackHandle, url: URL): RouteLocation[] | undefined =>
  pathAt(stack, addressOf(urlStyleOf(stack), url));

const routesOf = (stack: StackHandle): Routes => ({
  urlOf({ destination, entry }) {
    const href = destination && entry && this.hrefFor(destination, entry.params);
    return href ? new URL(href, location.href) : undefined;
  },
  hrefFor({ route }, params) {
    const address = route && toAddress(route, params);
    return address ? toHref(urlStyleOf(stack), address) : undefined;
  },
  resolve(href) {
    // An address, as a route spells it, serves whatever `base` and `history` are.
    const isAddress = /^\/(?![/\\])/.test(href);
    const byAddress = isAddress ? pathAt(stack, href) : undefined;
    if (byAddress) return { path: byAddress, href: toHref(urlStyleOf(stack), href) };
    const path = pathAtUrl(stack, new URL(href, document.baseURI));
    return path && { path, href };
  },
});

/** A plain `<a href>` to a known route navigates the stack. */
function followAnchor(stack: StackHandle, event: MouseEvent): void {
  const link = clickedAnchor(event);
  if (!link) return;
  const url = new URL(link.href);
  const isSamePage = url.href.split('#')[0] === location.href.split('#')[0];
  if (isSamePage && /#(?!\/)/.test(link.href)) return;
  const path = pathAtUrl(stack, url);
  if (path && acceptsClick(event, link)) stack.follow(path.at(-1), { link });
  if (path || stack.openUrl(url)) event.preventDefault();
}

/** The `route` of a destination: an `href` for its links, and its screen for links to its URL. */
export const routes: Feature = {
  name: 'routes',
  attachToStack(stack) {
    stack.element.addEventListener('click', (event) => followAnchor(stack, event));
    return { routes: routesOf(stack) };
  },
};
