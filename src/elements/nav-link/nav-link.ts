import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import { type StackContext, stackContext } from '../../core/contexts.js';
import { type Destination, templateOf } from '../../core/destinations.js';
import { findStack, namedStacks } from '../../core/named-stacks.js';
import type { LinkHandle } from '../../core/plugins.js';
import type { NavigationOptions } from '../../core/stack-handle.js';
import { acceptsClick } from '../../core/taps.js';
import { afterListeners } from '../../dom/after-listeners.js';
import { isExternal, isPlainClick } from '../../dom/click.js';
import { ContextSubscription } from '../../dom/context-subscription.js';
import { define } from '../../dom/define.js';
import { report } from '../../dom/errors.js';
import { checkKeywords } from '../../dom/keywords.js';
import { clickedPart } from '../../dom/link-content.js';
import { createPart } from '../../dom/part.js';
import { create } from '../../dom/tree.js';
import type { Params } from '../../model/types.js';
import type { Transition } from '../../motion/transitions.js';
import { linkStyles } from './styles.js';
import { type Target, inlineDestination, targetOf } from './target.js';

const ACTIONS = ['push', 'replace', 'pop', 'pop-to', 'pop-to-root', 'dismiss'] as const;
const KEYWORDS = { action: ACTIONS };
const BACK_ACTIONS = new Set<string | undefined>(['pop', 'pop-to', 'pop-to-root', 'dismiss']);

/** `param-*` attributes can't be listed in advance, and a template may be parsed after its link. */
let markupObserver: MutationObserver | undefined;

function onMarkupChange(records: MutationRecord[]): void {
  for (const { type, target, attributeName } of records) {
    const matters = type === 'childList' || /^param-|^(aria-label|rel)$/.test(attributeName!);
    if (matters) (target as NavLink).requestUpdate();
  }
}

const innerTemplates: Record<string, HTMLElement> = {};

/** Cloning is quicker than building. */
function createInner(tag: 'a' | 'button'): HTMLElement {
  innerTemplates[tag] ??= createPart(tag, 'link', create('slot', ''));
  return innerTemplates[tag].cloneNode(true) as HTMLElement;
}

/** An `<a>` without an href doesn't turn Enter into a click. */
function clickOnEnter(this: HTMLElement, event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.target !== this || this.role !== 'link') return;
  event.preventDefault();
  this.click();
}

/**
 * A real link to a screen, or a button for the actions that go back. With no target or no stack it is
 * disabled. `param-*` attributes give its params: `param-trip-id` is `tripId`.
 *
 * @tag nav-link
 * @slot - The label, and perhaps a `<template>` as the link's own destination.
 * @csspart link - The `<a>` or `<button>`.
 * @cssprop --nav-accent - The colour of the label and of the focus ring.
 */
export class NavLink extends ReactiveElement {
  static override styles = linkStyles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override properties: PropertyDeclarations = {
    to: {},
    params: { type: Object },
    href: {},
    action: {},
    transition: {},
    stack: {},
    heading: {},
    disabled: { type: Boolean },
  };

  /** The name of the entry to push, or to pop to. */
  declare to: string | undefined;
  /** The entry's params, as any JSON. They win over `param-*` attributes. */
  declare params: Params | undefined;
  /** An address or URL, in place of `to`. One that no route matches is left to the browser. */
  declare href: string | undefined;
  /** What it does: `push` by default. */
  declare action: 'push' | 'replace' | 'pop' | 'pop-to' | 'pop-to-root' | 'dismiss' | undefined;
  /** A transition in place of the destination's. */
  declare transition: string | Transition | undefined;
  /** The `name` of the stack to drive. Default: the nearest. */
  declare stack: string | undefined;
  /** The title of the screen that its own template makes. Default: the label. */
  declare heading: string | undefined;
  /** It does nothing, and can't be focused. */
  declare disabled: boolean | undefined;

  readonly #nearestStack = new ContextSubscription(this, stackContext);
  readonly #onStacksChange = (): void => this.requestUpdate();
  readonly #handle: LinkHandle = {
    element: this,
    resolve: () => {
      const stack = this.#stack;
      const { location, destination } = this.#target() ?? {};
      return stack && location && destination && { stack, location, destination };
    },
  };
  /** The `<a>` or `<button>`. */
  #inner: HTMLElement | undefined;
  #inline: { readonly stack: StackContext; readonly destination: Destination } | undefined;
  #reportedHref: string | undefined;

  constructor() {
    super();
    this.addEventListener('click', this.#beforeClick, true);
    this.addEventListener('click', this.#onClick);
    markupObserver ??= new MutationObserver(onMarkupChange);
    markupObserver.observe(this, { attributes: true, childList: true });
  }

  get #stack(): StackContext | undefined {
    if (!this.isConnected) return undefined;
    const nearest = this.#nearestStack.value;
    return this.stack ? findStack(this.stack, this, nearest) : nearest;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#register();
  }

  protected override update(changed: PropertyValues): void {
    checkKeywords(this, changed, KEYWORDS);
    super.update(changed);
    this.#register();
    const target = this.#target();
    this.#renderInner(target);
    if (target?.destination) this.#stack?.linkUpdated(this.#handle, target.destination);
  }

  #renderInner(target: Target | undefined): void {
    const tag = BACK_ACTIONS.has(this.action) ? 'button' : 'a';
    const old = this.#inner;
    const inner = old?.localName === tag ? old : createInner(tag);
    this.#inner = inner;
    const set = (name: string, value: string | false | null | undefined): void => {
      if (value) inner.setAttribute(name, value);
      else if (inner === old) inner.removeAttribute(name);
    };
    set('href', target?.href);
    set('role', tag === 'a' && !target?.href && 'link');
    set('tabindex', target && '0');
    set('aria-disabled', !target && 'true');
    set('aria-label', this.getAttribute('aria-label'));
    set('rel', this.getAttribute('rel'));
    set('disabled', tag === 'button' && !target && 'disabled');
    if (!old) this.renderRoot.appendChild(inner);
    else if (inner !== old) old.replaceWith(inner);
    // A page may have thousands of links, so each listens only for what it needs.
    if (!target?.href) inner.addEventListener('keydown', clickOnEnter);
  }

  /** Offers its own template to its stack, and listens for a stack that it names. */
  #register(): void {
    if (this.stack && this.isConnected) namedStacks.listeners.add(this.#onStacksChange);
    else namedStacks.listeners.delete(this.#onStacksChange);
    const stack = templateOf(this) && this.#stack;
    const old = this.#inline;
    if (stack === old?.stack) return;
    old?.stack.removeDestination(old.destination);
    this.#inline = stack && { stack, destination: inlineDestination(this) };
    this.#inline?.stack.addDestination(this.#inline.destination);
  }

  /** Nothing, if it is disabled. */
  #target(): Target | undefined {
    const stack = this.#stack;
    const lacksName = this.action === 'pop-to' && !this.to;
    if (!stack || this.disabled || lacksName) return undefined;
    if (BACK_ACTIONS.has(this.action)) return {};
    try {
      return targetOf(this, stack, this.#inline?.destination);
    } catch (error) {
      const isNew = this.href !== this.#reportedHref;
      this.#reportedHref = this.href;
      if (isNew) report(this, error);
      return undefined;
    }
  }

  /**
   * If the content keeps a click, `#onClick` may never receive it, and the browser would load the
   * `href` as a page. Cancelling the click would undo a checkbox, so the `href` is set aside instead.
   */
  #beforeClick(event: MouseEvent): void {
    const inner = this.#inner;
    if (event.target === this || !inner?.hasAttribute('href') || !isPlainClick(event)) return;
    const isForBrowser = !!this.#target()?.foreignUrl || isExternal(this);
    if (isForBrowser && clickedPart(event, this) === 'label') return;
    inner.removeAttribute('href');
    setTimeout(() => this.requestUpdate());
  }

  #onClick(event: MouseEvent): void {
    const part = clickedPart(event, this);
    if (part === 'label') this.#activate(event);
    else if (part === 'button') afterListeners(event, () => this.#activate(event));
  }

  #activate(event: MouseEvent): void {
    const stack = this.#stack;
    const target = this.#target();
    if (!stack || !target || event.defaultPrevented) return;
    // It may need the `href` that was set aside.
    this.#renderInner(target);
    if (target.href && (!isPlainClick(event) || isExternal(this))) return;
    if (target.foreignUrl) {
      if (stack.openUrl(target.foreignUrl)) event.preventDefault();
      // The host's padding is outside the <a>.
      else if (!event.composedPath().includes(this.#inner!)) this.#inner?.click();
      return;
    }
    event.preventDefault();
    if (!acceptsClick(event, this)) return;
    const { navigator } = stack;
    const { action } = this;
    const options: NavigationOptions = {
      cause: 'link',
      link: this,
      transition: this.transition || undefined,
      destination: this.#inline?.destination,
    };
    // Its own screen goes, with any that is open beside it.
    const count = stack.records.length - stack.entriesKeptBy(this);
    if (action === 'pop') void navigator.pop({ ...options, count });
    else if (action === 'pop-to') void navigator.popTo(this.to!, options);
    else if (action === 'dismiss') void navigator.dismiss(options);
    else if (target.follow) target.follow(options, action === 'replace');
    else stack.follow(target.location, options, action === 'replace');
  }
}

define('nav-link', NavLink);

declare global {
  interface HTMLElementTagNameMap {
    'nav-link': NavLink;
  }
}
