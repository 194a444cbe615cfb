import type { Feature } from '../../core/index.js';
import { revealFragment } from './fragments.js';
import { checkEntries, checkRoutes } from './mistakes.js';
import { watchPlainLinks } from './plain-links.js';
import { routesOf } from './resolver.js';

// For the owner of the URL.
export {
  parseAddress,
  respell,
  samePage,
  samePathname,
  withAddedFields,
  withHash,
} from './address.js';
export {
  addressOfEntry,
  addressOfRecord,
  addressOfRoot,
  isRootEntry,
  pathAt,
  rootQueryAt,
  urlOwnerOf,
} from './locations.js';
export { fromAddress, toAddress } from './patterns.js';
export { type UrlStyle, addressOf, isPlainFragment, toHref, urlStyleOf } from './urls.js';

// For pages from a server.
export { followAddress } from './follow.js';
export { actionOf, followAnchor } from './plain-links.js';
export { findUrl } from './resolver.js';
export { type Action, type Found, anyPageAt, lacksVisitor, visitors } from './visitors.js';

/** The `route` of a destination: an `href` for its links, and its screen for links to its URL. */
export const routes: Feature = {
  name: 'routes',
  attachToStack(stack) {
    watchPlainLinks(stack);
    stack.watch(() => checkRoutes(stack));
    return {
      // Before the others, which measure the new screen where it is scrolled to.
      order: -1,
      routes: routesOf(stack),
      extendTransition({ front }) {
        revealFragment(stack, front);
        return undefined;
      },
      rendered() {
        checkEntries(stack);
        revealFragment(stack, stack.shownRecords.at(-1));
      },
    };
  },
};
