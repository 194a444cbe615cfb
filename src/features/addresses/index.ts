// What `history` and `router` share: the way from a host's stacks to a URL and a title, and back.
export { AddressResolver, addressFor, addressOfSaved } from './resolver.js';
export { HeadingAsTitle } from './title.js';
