import type { Routes, StackHandle } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { assert } from '../../model/checks.js';
import { toEntry, toLocation } from '../../model/entries.js';
import type { Params } from '../../model/types.js';
import { respell, withoutOverruled } from './address.js';
import { followAddress } from './follow.js';
import { addressOfRecord, pathAt } from './locations.js';
import { toAddress } from './patterns.js';
import { addressOf, isPlainFragment, toHref, urlStyleOf } from './urls.js';
import { type Found, anyPageAt, lacksVisitor, visitors } from './visitors.js';

export function findAddress(stack: StackHandle, address: string | undefined): Found | undefined {
  if (!address || lacksVisitor(stack)) return undefined;
  try {
    const path = pathAt([...stack.destinations], address);
    // Without history, "/" is the site's home page, not this stack's root.
    if (path?.length === 0 && !urlStyleOf(stack).history) return undefined;
    return path && { address, path };
  } catch (error) {
    report(stack.element, error);
    return undefined;
  }
}

/** What a URL stands for, if a route of this stack matches it, or it is one of the stack's pages. */
export function findUrl(stack: StackHandle, url: URL): Found | undefined {
  const address = addressOf(urlStyleOf(stack), url);
  const found = findAddress(stack, address);
  return found ?? (address && visitors.has(stack) ? anyPageAt(address) : undefined);
}

function hrefOf(
  stack: StackHandle,
  route: string | undefined,
  params: Params,
  written?: string,
): string | undefined {
  const address = route && toAddress(route, params);
  return address ? toHref(urlStyleOf(stack), respell(address, written)) : undefined;
}

export const routesOf = (stack: StackHandle): Routes => ({
  urlOf(record) {
    const address = addressOfRecord(stack, record);
    if (!address) return undefined;
    // In a hash, the query and the fragment would be out of reach of `searchParams` and `hash`.
    const { history, base } = urlStyleOf(stack);
    const href = toHref({ history: 'path', base: history === 'hash' ? '/' : base }, address);
    return new URL(href, location.href);
  },
  hrefFor: ({ route }, params) => hrefOf(stack, route, params),
  hrefForEntry(input) {
    const { key, name, params } = toEntry(input, () => true);
    const record = stack.records.find(({ entry }) => entry?.key === key);
    const destination = record?.destination ?? stack.findDestination(name);
    return hrefOf(stack, destination?.route, params, record?.address);
  },
  pathFor(url) {
    assert(typeof url === 'string' || Object(url).href, 'pathFor() takes a URL or a string', url);
    return this.resolve(String(url))?.path.map(toLocation);
  },
  withoutOverruled,
  resolve(href) {
    // An address, as a route spells it, serves whatever `base` and `history` are.
    const address = href.trim();
    const byAddress = /^\/(?![/\\])/.test(address) ? findAddress(stack, address) : undefined;
    if (!byAddress && !URL.canParse(href, document.baseURI)) return undefined;
    const url = new URL(byAddress ? '' : href, document.baseURI);
    const isFragmentOnly = address.startsWith('#') && isPlainFragment(url);
    const found = byAddress ?? (isFragmentOnly ? undefined : findUrl(stack, url));
    if (!found) return undefined;
    return {
      path: found.path,
      href: byAddress ? toHref(urlStyleOf(stack), address) : href,
      follow: (options, replace) =>
        followAddress(stack, found, options, replace ? 'replace' : undefined),
    };
  },
});
