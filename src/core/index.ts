// All that a feature may import of the core.
export {
  type ContentRequest,
  type ContentSource,
  defaultContentSource,
} from './content-sources.js';
export { deferrerFor } from './deferred-focus.js';
export { type Destination, isModal, templateOf } from './destinations.js';
export type { HostElement } from './element-types.js';
export { NavDetentChangeEvent } from './events.js';
export type { Layout } from './layout.js';
export { Pane } from './pane.js';
export { type Feature, type LinkHandle, type Plugin, addFeature } from './plugins.js';
export type { Router, RouterAction, RouterLocation, ScreenOptions } from './router.js';
export type { ScreenRecord } from './screen-record.js';
export type {
  PaneMove,
  PaneScreens,
  PlannedTransition,
  ScreenTransition,
  ScreenTransitions,
  TransitionContext,
  TransitionExtension,
  TransitionJob,
  TransitionRequest,
} from './screen-transitions.js';
export type { ScrollOffset, Scroller } from './scroller.js';
export type {
  HistoryHost,
  NavigationOptions,
  ResolvedHref,
  Routes,
  StackHandle,
} from './stack-handle.js';
export { BY_LINK } from './stack-handle.js';
export { acceptsClick } from './taps.js';
