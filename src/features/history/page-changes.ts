import type { HistoryHost } from '../../core/index.js';
import {
  addressOf,
  isPlainFragment,
  parseAddress,
  respell,
  rootQueryAt,
  samePage,
  samePathname,
  urlOwnerOf,
  withHash,
} from '../routes/index.js';
import type { Saved, SavedStack } from '../sync/index.js';
import { addressFor } from '../addresses/index.js';

/**
 * Hands what the page has done to the URL to the screen that has it: any screen takes the spelling and the fragment,
 * and the root also the query. `found` is what the URL stands for. Returns whether the URL has to be
 * written again, as it does when a fragment has taken the place of an address in the hash.
 */
export function adoptUrl(host: HistoryHost, now: Saved, url: URL, found?: SavedStack): boolean {
  const stack = host.stacks().get(now.tab);
  if (!stack) return false;
  const written = addressFor(host, now);
  const hasLostAddress = host.element.history === 'hash' && isPlainFragment(url);
  const address = hasLostAddress ? withHash(written, url.hash) : addressOf(host.element, url);
  const isSameScreen = !!found && samePathname(addressFor(host, found), written);
  if (!address || !(hasLostAddress || isSameScreen)) return false;

  const owner = urlOwnerOf(stack);
  const spelled = withHash(respell(written, address), parseAddress(address).hash);
  // A server's page would be fetched again for a new query.
  const takesQuery = owner === stack.records[0] && !host.element.pages;
  if (takesQuery && found && !samePage(addressFor(host, found), written)) {
    stack.rootQuery = rootQueryAt(address);
  } else if (spelled !== written) {
    stack.setAddress(owner, spelled, false);
  }
  return hasLostAddress && written !== '/';
}
