// The entry of dist/auto/nav-stack-elements.js. It has the core's four tags, and fetches the rest.
import '../elements/nav-destination/nav-destination.js';
import '../elements/nav-link/nav-link.js';
import '../elements/nav-stack/nav-stack.js';
import { loadTagsOnDemand } from './tags.js';

if (typeof document !== 'undefined') loadTagsOnDemand();

export { navigatorContext } from '../core/contexts.js';
export { navigatorFor } from '../core/navigator-for.js';
export { namespaceContext } from '../features/marks/index.js';
export { createNavigator } from '../model/navigator.js';
export { bouncy, smooth, snappy, spring } from '../motion/timing.js';
export { defineTransition } from '../motion/transitions.js';
export { withTransition } from './with-transition.js';
