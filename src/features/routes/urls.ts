import type { HostElement, StackHandle } from '../../core/index.js';

/** How addresses (`/trips/kyoto?day=2`) appear in the page's URL. */
export type UrlStyle = Pick<HostElement, 'history' | 'base'>;

/** The tabs around a stack decide how its URLs look, unless it has `history` itself. */
export const urlStyleOf = ({ element, tabsElement }: StackHandle): HostElement =>
  element.history ? element : (tabsElement ?? element);

/** Whether a URL leads to a fragment of the present page, so that the browser only scrolls. */
export const isPlainFragment = ({ href }: URL): boolean =>
  href.split('#')[0] === location.href.split('#')[0] && /^[^#]*#(?!\/)/.test(href);

// Every link asks, so the body isn't searched.
const baseElement = (): HTMLBaseElement | null => document.head.querySelector('base[href]');

/** The path that every address follows, without its last slash. By default `<base>` gives it. */
function prefixOf(base = baseElement()?.href.replace(/[^/]*$/, '') ?? ''): string {
  if (!base) return '';
  const { pathname } = new URL(`http://host/${base.replace(/^(\w+:\/\/[^/]*)?\/*/, '')}`);
  return pathname.replace(/\/(index\.html?)?$/, '');
}

/** The `href` of an address. It never leads to another origin. */
export function toHref({ history, base }: UrlStyle, address: string): string {
  // Under a <base> element, a relative href could lead to another page or host.
  const absolute = baseElement();
  if (history === 'hash') {
    // A fragment of the root needs no address before it.
    const hash = /^\/#[^/]/.test(address) ? address.slice(1) : `#${address}`;
    return (absolute ? location.href.split('#')[0] : '') + hash;
  }
  const path = (prefixOf(base ?? undefined) + address).replace(/^[/\\\s]*/, '/');
  return absolute ? location.origin + path : path;
}

/** The address in a URL, or `undefined` if the URL is outside the site or is a plain fragment. */
export function addressOf({ history, base }: UrlStyle, url: URL): string | undefined {
  if (url.protocol !== location.protocol || url.host !== location.host) return undefined;
  const page = ({ pathname, search }: URL | Location): string =>
    pathname.replace(/index\.html?$/, '') + search;
  const samePage = page(url) === page(location);
  if (history !== 'path' && samePage && url.hash[1] === '/') return url.hash.slice(1);
  if (history === 'hash') return samePage && !url.href.includes('#') ? '/' : undefined;
  const prefix = prefixOf(base ?? undefined);
  // In lower case, because a percent-escape may come in either.
  const inside = `${url.pathname}/`.toLowerCase().startsWith(`${prefix.toLowerCase()}/`);
  return inside ? (url.pathname.slice(prefix.length) || '/') + url.search + url.hash : undefined;
}
