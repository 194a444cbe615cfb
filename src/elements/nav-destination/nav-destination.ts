import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
  css,
} from '@lit/reactive-element';
import { type DestinationHost, screenContext, stackContext } from '../../core/contexts.js';
import {
  type Destination,
  type LoaderOptions,
  MODAL_PRESENTATIONS,
} from '../../core/destinations.js';
import { ContextSubscription } from '../../dom/context-subscription.js';
import { define } from '../../dom/define.js';
import { checkKeywords } from '../../dom/keywords.js';
import { lookup } from '../../dom/lookup.js';
import type { Entry } from '../../model/types.js';
import type { Transition } from '../../motion/transitions.js';
import type { NavScreen } from '../nav-screen/nav-screen.js';
import { PresentedFlag } from './presented.js';

/**
 * Says how the entries of one name are shown. It sits in a stack or in one of its screens, and the
 * nearest wins.
 *
 * @tag nav-destination
 * @slot - A `<template>`, in which `{{params.x}}` and `{{data.x}}` are filled in as text.
 * @slot pending - A `<template>` that shows once the loader has taken 150 ms.
 * @slot error - A `<template>` that shows if it fails, with `{{error}}`. Without one, the entry is rolled back.
 * @fires {NavPresentedChangeEvent} nav-presented-change - The path has set or cleared `presented`.
 * @fires {NavDetentChangeEvent} nav-detent-change - Its open sheet has gone to another detent.
 */
export class NavDestination extends ReactiveElement {
  static override styles = css`
    :host {
      display: none !important;
    }
  `;
  static override properties: PropertyDeclarations = {
    name: {},
    route: {},
    parent: {},
    heading: {},
    component: {},
    renderer: { attribute: false },
    loader: { attribute: false },
    preload: { type: Boolean },
    progressive: { type: Boolean },
    transient: { type: Boolean },
    transition: {},
    source: {},
    namespace: {},
    swipeBack: { attribute: 'swipe-back' },
    presentation: {},
    detents: {},
    detent: { reflect: true },
    grabberLabel: { attribute: 'grabber-label' },
    backgroundInteraction: { attribute: 'background-interaction' },
    edge: {},
    hideTabBar: { type: Boolean, attribute: 'hide-tab-bar' },
    dismissDisabled: { type: Boolean, attribute: 'dismiss-disabled' },
    presented: { type: Boolean },
  };

  /** The name of the entries that it shows. `*` takes unknown names and URLs. */
  declare name: string | undefined;
  /** Its address, such as `/trips/:id`, `/trips/:id?` or `/files/*path`. Other params go to the query. */
  declare route: string | undefined;
  /** The destination to put beneath it on a deep link. */
  declare parent: string | undefined;
  /** The screen's title. It can have placeholders. */
  declare heading: string | undefined;
  /** A tag to create, with `entry`, `params` and `data` set as properties. */
  declare component: string | undefined;
  /** Returns a node or a Lit template, or fills `screen` itself. It may be async. */
  declare renderer: ((entry: Entry, screen: NavScreen) => unknown) | undefined;
  /** Fetches `data` or imports code, while the old screen stays live. Leaving aborts the signal. */
  declare loader: ((entry: Entry, options: LoaderOptions) => unknown) | undefined;
  /** Hovering, focusing or pressing a link starts the loader and builds the screen unseen. */
  declare preload: boolean;
  /** Only its screen's first screenful is rendered for the transition, and the rest afterwards. */
  declare progressive: boolean | undefined;
  /** Back closes it, but a reload, storage and Forward never bring it back. */
  declare transient: boolean;
  /** How its screens come and go. Default: the stack's, `slide-up` for a sheet or cover, or else `drawer` or `popover`. */
  declare transition: string | Transition | undefined;
  /** The `match` of the source to zoom from. Default: the source in or around the link. */
  declare source: string | undefined;
  /** The named space in which that source is looked for. */
  declare namespace: string | undefined;
  /** Overrides the stack's `swipe-back`. */
  declare swipeBack: 'edge' | 'full' | 'none' | undefined;
  /** `push` by default. Entries pushed after any other slide inside it. */
  declare presentation: 'push' | 'sheet' | 'cover' | 'drawer' | 'popover' | undefined;
  /** A sheet's heights, space-separated: `medium`, `large` (default), `content`, `30%`, `240px`. */
  declare detents: string | undefined;
  /** The current detent. Default: the first. */
  declare detent: string | undefined;
  /** The accessible name of the grabber. Default: "Sheet height". */
  declare grabberLabel: string | undefined;
  /** A detent. Up to it, the sheet has no backdrop and the screen beneath is live. */
  declare backgroundInteraction: string | undefined;
  /** The side that a drawer comes from: `leading` by default. */
  declare edge: 'leading' | 'trailing' | undefined;
  /** Its screen, and those above it, cover the tab bar. */
  declare hideTabBar: boolean | undefined;
  /** No gesture, Escape, backdrop or Back closes it. Code and links still do. */
  declare dismissDisabled: boolean;
  /** Set, it is pushed. Popped by any means, it clears. */
  declare presented: boolean;

  /** @internal */
  readonly element: HTMLElement = this;
  #stack: DestinationHost | undefined;
  /** The screen or the stack that it is in. */
  #holder: Element | undefined;
  #unwatch: (() => void) | undefined;
  readonly #presented = new PresentedFlag(this);

  constructor() {
    super();
    this.preload ??= false;
    this.transient ??= false;
    this.presented ??= false;
    this.dismissDisabled ??= false;
    new ContextSubscription(this, stackContext, (stack) => this.#join(stack));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join(undefined);
  }

  protected override willUpdate(changed: PropertyValues): void {
    checkKeywords(this, changed, {
      presentation: ['push', ...MODAL_PRESENTATIONS],
      edge: ['leading', 'trailing'],
      swipeBack: ['edge', 'full', 'none'],
    });
  }

  protected override updated(changed: PropertyValues): void {
    const stack = this.#stack;
    if (changed.has('presented') && stack) void this.#presented.applyToPath(stack);
    if (changed.size > 0) stack?.updateDestination(this, changed);
  }

  #join(stack: DestinationHost | undefined): void {
    if (stack === this.#stack) return;
    this.#unwatch?.();
    this.#stack?.removeDestination(this, this.#holder);
    this.#presented.reset();
    this.#stack = stack;
    this.#holder = undefined;
    this.#unwatch = undefined;
    if (!stack) return;
    const screen = lookup(this, screenContext)?.element;
    this.#holder = screen && stack.element.contains(screen) ? screen : stack.element;
    stack.addDestination(this satisfies Destination);
    this.#unwatch = stack.watch(() => this.#presented.followPath(stack));
    if (this.hasUpdated && this.presented) void this.#presented.applyToPath(stack);
  }
}

define('nav-destination', NavDestination);

declare global {
  interface HTMLElementTagNameMap {
    'nav-destination': NavDestination;
  }
}
