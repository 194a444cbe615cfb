// `history` and `base` can change while the history has entries that were written the old way.
import type { HistoryHost } from '../../core/index.js';
import { type UrlStyle, addressOf, samePage, samePathname, toHref } from '../routes/index.js';
import type { LocationAdapter } from './location.js';
import type { Visit } from './visit.js';

const earlierStyles = new WeakMap<HistoryHost, UrlStyle[]>();

export function noteEarlierStyle(host: HistoryHost, style: UrlStyle): void {
  earlierStyles.set(host, [style, ...(earlierStyles.get(host) ?? [])]);
}

/** Rewrites the current entry's URL in the present style, if it is that of `visit` in an earlier one. */
export function restyleUrl(host: HistoryHost, location: LocationAdapter, visit: Visit): void {
  const { element } = host;
  const { url } = location.read();
  const fits = (style: UrlStyle, isSame = samePathname): boolean => {
    const address = addressOf(style, url);
    // The tab that a page starts with is also at `/`.
    const isHomeTab = !!visit.tab && visit.path.length === 0 && samePathname(address ?? '', '/');
    return !!address && (isHomeTab || isSame(address, visit.address));
  };
  const style = earlierStyles.get(host)?.find((earlier) => fits(earlier));
  if (!style || fits(element, samePage)) return;
  // A hash goes on the page's own URL, not on that of a screen.
  const page = element.history === 'hash' && style.history === 'path' ? toHref(style, '/') : '';
  const href = toHref(element, visit.address);
  location.replace(visit, page ? page + href.slice(href.indexOf('#')) : href);
}
