// What zoom and matching share: the marks on the page, and the namespaces that they are in.
export { type Namespace, namespaceContext } from './namespace.js';
export { type Mark, marksOf, moveMark } from './registry.js';
export { type Space, isRendered, sameSpace, spaceOf, warnOfTwins } from './twins.js';
