import { features } from './elements/features.js';
import * as sheets from './sheets/index.js';
import * as sync from './sync/index.js';

Object.assign(features, { sheets, sync });

export * from './model.js';

export { NavStack } from './elements/nav-stack.js';
export { NavScreen } from './elements/nav-screen.js';
export { NavDestination } from './elements/nav-destination.js';
export { NavLink } from './elements/nav-link.js';
export { NavNamespace } from './elements/nav-namespace.js';
export { MatchedSource } from './elements/matched-source.js';
export { MatchedGeometry } from './elements/matched-geometry.js';
export { NavBar } from './elements/nav-bar.js';
export { NavTabs } from './elements/nav-tabs.js';
export { NavTab } from './elements/nav-tab.js';

export { navigatorContext } from './elements/contexts.js';
export { navigatorFor } from './elements/navigator-for.js';
export { type Namespace, namespaceContext } from './matching/namespace.js';

export { NavTabChangeEvent } from './elements/tab-events.js';
export {
  NavChangeEvent,
  NavDetentChangeEvent,
  NavPresentedChangeEvent,
  NavTransitionEvent,
} from './screens/events.js';
export { NavErrorEvent } from './screens/report.js';

export { withTransition } from './matching/with-transition.js';
export type { Geometry } from './motion/geometry.js';
export { type Timing, bouncy, smooth, snappy, spring } from './motion/timing.js';
export { type Transition, defineTransition } from './motion/transitions.js';
