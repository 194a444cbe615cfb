import './all-features.js';

export * from './model.js';

export { NavStack } from './elements/nav-stack/nav-stack.js';
export { NavScreen } from './elements/nav-screen/nav-screen.js';
export { NavDestination } from './elements/nav-destination/nav-destination.js';
export { NavLink } from './elements/nav-link/nav-link.js';
export { NavNamespace } from './elements/nav-namespace/nav-namespace.js';
export { MatchedSource } from './elements/matched-source/matched-source.js';
export { MatchedGeometry } from './elements/matched-geometry/matched-geometry.js';
export { NavBar } from './elements/nav-bar/nav-bar.js';
export { NavTabs } from './elements/nav-tabs/nav-tabs.js';
export { NavTab } from './elements/nav-tab/nav-tab.js';

export { navigatorContext } from './core/contexts.js';
export type { Router, ScreenOptions } from './core/router.js';
export { navigatorFor } from './core/navigator-for.js';
export { type Namespace, namespaceContext } from './features/marks/index.js';

export { NavTabChangeEvent } from './elements/nav-tabs/events.js';
export {
  NavChangeEvent,
  NavDetentChangeEvent,
  NavPresentedChangeEvent,
  NavTransitionEvent,
} from './core/events.js';
export { NavRequestEvent, NavResponseEvent } from './features/pages/index.js';
export { NavErrorEvent } from './dom/errors.js';

export { withTransition } from './features/matching/index.js';
export type { Geometry } from './motion/geometry.js';
export { type Timing, bouncy, smooth, snappy, spring } from './motion/timing.js';
export { type Transition, defineTransition } from './motion/transitions.js';
