export { routes } from './feature.js';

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
