import type { Change } from '../model/store.js';
import type { Entry, Navigator } from '../model/types.js';
import type { Transition } from '../motion/transitions.js';

/** Where a screen stands in its stack. */
export interface Standing {
  readonly shown: boolean;
  readonly back?: 'pop' | 'dismiss' | undefined;
  readonly beneath?: string | undefined;
  /** Called when the screen's heading changes. */
  readonly changed?: () => void;
}

export const STANDING = Symbol.for('nav-stack-elements.standing');

/** A `<nav-screen>`. */
export interface Screen extends HTMLElement {
  entry: Entry | undefined;
  data: unknown;
  heading: string | undefined;
  readonly signal: AbortSignal;
}

export type SwipeBack = 'edge' | 'full' | 'none';

/** Says how the entries of one name are shown: a `<nav-destination>`, or a link with a template. */
export interface Destination {
  /** Holds the templates, and is named in errors. */
  readonly element: HTMLElement;
  readonly name: string | undefined;
  readonly route?: string | undefined;
  readonly parent?: string | undefined;
  readonly heading?: string | undefined;
  readonly component?: string | undefined;
  readonly renderer?: ((entry: Entry, screen: never) => unknown) | undefined;
  readonly loader?: ((entry: Entry, options: { signal: AbortSignal }) => unknown) | undefined;
  readonly preload?: boolean;
  readonly transition?: string | Transition | undefined;
  readonly source?: string | undefined;
  readonly namespace?: string | undefined;
  readonly swipeBack?: SwipeBack | undefined;
  readonly presentation?: string | undefined;
  readonly dismissDisabled?: boolean;

  readonly detents?: string | undefined;
  readonly grabberLabel?: string | undefined;
  detent?: string | undefined;
}

/** A change's options, with what a link or a `presented` flag adds. */
export type Options = Change['options'] & {
  /** The link that was used: where the source is looked for, and where focus returns. */
  readonly link?: HTMLElement | undefined;
  readonly destination?: Destination | undefined;
};

/** The `<nav-stack>`, and what is around it. */
export interface Host {
  readonly element: HTMLElement & {
    readonly navigator: Navigator;
    readonly transition: string | Transition | undefined;
    readonly engine: string | undefined;
    readonly swipeBack: SwipeBack | undefined;
    readonly keep: number | undefined;
  };
  /** False in a covered screen or an unselected tab. */
  shown(): boolean;
  /** The element whose box a sheet covers. */
  box(): HTMLElement;
  /** Pending while the first path or its destinations may still be on their way. */
  starting(): Promise<void> | undefined;
  outer(): Navigator | undefined;
  /** The top screen or a heading has changed. */
  changed(): void;
}
