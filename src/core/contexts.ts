import { createContext } from '@lit/context';
import { privateKey } from '../dom/shared.js';
import type { Entry, Navigator } from '../model/types.js';
import type { Destination } from './destinations.js';
import type { HostElement, ScreenState } from './element-types.js';
import type { LinkHandle, PluginHost } from './plugins.js';
import type { ScreenRecord } from './screen-record.js';
import type { StackHandle } from './stack-handle.js';

/** The navigator of the nearest `<nav-stack>`. */
export const navigatorContext = createContext<Navigator, symbol>(
  Symbol.for('nav-stack-elements.navigator'),
);

/** The handle, with what only the links and destinations in a stack need. */
export interface StackContext extends StackHandle {
  readonly outer: StackContext | undefined;
  /** Pending while the first path or its destinations may still be on their way. */
  starting(): Promise<unknown> | undefined;
  recordOf(screen: Element): ScreenRecord | undefined;
  destinationOf(entry: Entry): Destination | undefined;
  addDestination(destination: Destination): void;
  /** `changed` has the names of the properties that did. */
  updateDestination(destination: Destination, changed: { has(name: string): boolean }): void;
  /** `holder` is the screen or the stack that it was in. */
  removeDestination(destination: Destination, holder?: Element): void;
  linkUpdated(link: LinkHandle, destination: Destination): void;
}

/** What a `<nav-destination>` uses of its stack. Tabs offer as much to those that they share. */
export type DestinationHost = { readonly element: HTMLElement } & Pick<
  StackContext,
  | 'navigator'
  | 'shownRecords'
  | 'starting'
  | 'watch'
  | 'destinationOf'
  | 'addDestination'
  | 'updateDestination'
  | 'removeDestination'
>;

export const stackContext = createContext<StackContext, symbol>(Symbol.for(privateKey('stack')));

/** What a `<nav-tab>` offers to the stack in it. */
export interface TabContext {
  readonly tabsElement: HostElement;
  readonly tabsPlugins: PluginHost;
  /** Makes `stack` this tab's own. Returns a function that undoes that. */
  adopt(stack: StackHandle): () => void;
}

/** The screen or tab that an element is in. A new value is provided whenever any of it changes. */
export interface ScreenContext extends Omit<ScreenState, 'onHeadingChange'> {
  /** The `<nav-screen>`, or the tab's panel. */
  readonly element: HTMLElement;
  readonly heading: string;
  /** Only in a tab, outside any screen. */
  readonly tab?: TabContext | undefined;
}

export const screenContext = createContext<ScreenContext, symbol>(Symbol.for(privateKey('screen')));
