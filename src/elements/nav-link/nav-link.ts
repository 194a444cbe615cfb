import { ContextConsumer } from '@lit/context';
import {
  type PropertyDeclarations,
  type PropertyValues,
  ReactiveElement,
} from '@lit/reactive-element';
import { isPlainClick } from '../../dom/click.js';
import { define } from '../../dom/define.js';
import { createPart } from '../../dom/part.js';
import { create } from '../../dom/tree.js';
import { toEntry } from '../../model/entries.js';
import type { Params } from '../../model/types.js';
import type { Transition } from '../../motion/transitions.js';
import { templateOf } from '../../core/destinations.js';
import { oneOf, report } from '../../dom/errors.js';
import type { Destination, Options } from '../../core/types.js';
import { stackContext } from '../../core/contexts.js';
import { type Target, inlineDestination, targetOf } from './target.js';
import { linkStyles } from './styles.js';
import { StackScope, named } from '../stack-scope.js';
import { accepts } from '../../core/taps.js';

const ACTIONS = ['push', 'replace', 'pop', 'pop-to', 'pop-to-root', 'dismiss'] as const;
/** The signs that a link may be used, and that it won't be after all. */
const INTENTS = ['pointerenter', 'pointerdown', 'focusin', 'pointerleave', 'focusout'];
/** A pointer that only passes over a link preloads nothing. */
const HOVER = 60;

/** `param-*` attributes can't be listed in advance, and a template may be parsed after its link. */
let changes: MutationObserver | undefined;
let hovering: number | undefined;
const inners: Record<string, HTMLElement> = {};

/** Cloning is quicker than building. */
const createInner = (tag: 'a' | 'button'): HTMLElement =>
  (inners[tag] ??= createPart(tag, 'link', create('slot', ''))).cloneNode(true) as HTMLElement;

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
  declare action: (typeof ACTIONS)[number] | undefined;
  /** A transition in place of the destination's. */
  declare transition: string | Transition | undefined;
  /** The `name` of the stack to drive. Default: the nearest. */
  declare stack: string | undefined;
  /** The title of the screen that its own template makes. Default: the label. */
  declare heading: string | undefined;
  /** It does nothing, and can't be focused. */
  declare disabled: boolean | undefined;

  readonly #nearest = new ContextConsumer(this, { context: stackContext, subscribe: true });
  readonly #seek = (): void => this.requestUpdate();
  #inner: HTMLElement | undefined;
  #inline: { readonly scope: StackScope; readonly destination: Destination } | undefined;
  #fault: string | undefined;

  constructor() {
    super();
    this.addEventListener('click', this.#follow);
    changes ??= new MutationObserver((records) => {
      for (const { target, attributeName } of records) {
        if (attributeName?.startsWith('param-') !== false || attributeName === 'aria-label')
          (target as NavLink).requestUpdate();
      }
    });
    changes.observe(this, { attributes: true, childList: true });
  }

  get #scope(): StackScope | undefined {
    const { value } = this.#nearest;
    return this.isConnected
      ? this.stack
        ? StackScope.find(this.stack, this, value)
        : value
      : undefined;
  }

  get #goesBack(): boolean {
    return ACTIONS.indexOf(this.action!) > 1;
  }

  override connectedCallback(): void {
    this.#nearest.value = undefined;
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#enrol();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (changed.has('action')) oneOf(this, 'action', this.action, ACTIONS);
    this.#enrol();
    const tag = this.#goesBack ? 'button' : 'a';
    const old = this.#inner;
    const inner = (this.#inner = old?.localName === tag ? old : createInner(tag));
    const target = this.#target();
    const set = (name: string, value: string | false | null | undefined): void => {
      if (value) inner.setAttribute(name, value);
      else if (inner === old) inner.removeAttribute(name);
    };
    set('href', target?.href);
    set('role', tag === 'a' && !target?.href && 'link');
    set('tabindex', target && '0');
    set('aria-disabled', !target && 'true');
    set('aria-label', this.getAttribute('aria-label'));
    set('disabled', tag === 'button' && !target && 'disabled');
    if (!old) this.renderRoot.appendChild(inner);
    else if (inner !== old) old.replaceWith(inner);
    // A page may have thousands of links, so each listens only for what it needs.
    if (!target?.href) inner.addEventListener('keydown', clickOnEnter);
    if (target?.destination?.preload)
      for (const type of INTENTS) this.addEventListener(type, this.#anticipate);
  }

  /** Offers its own template to its stack, and listens for a stack that it names. */
  #enrol(): void {
    if (this.stack && this.isConnected) named.seekers.add(this.#seek);
    else named.seekers.delete(this.#seek);
    const scope = templateOf(this) && this.#scope;
    const old = this.#inline;
    if (scope === old?.scope) return;
    old?.scope.remove(old.destination, undefined);
    this.#inline = scope && { scope, destination: inlineDestination(this) };
    if (this.#inline) scope?.add(this.#inline.destination, false);
  }

  /** Nothing, if it is disabled. */
  #target(): Target | undefined {
    const scope = this.#scope;
    if (!scope || this.disabled) return undefined;
    if (this.#goesBack) return this.action !== 'pop-to' || this.to ? {} : undefined;
    try {
      return targetOf(this, scope, this.#inline?.destination);
    } catch (error) {
      if (this.#fault !== (this.#fault = this.href)) report(this, error);
      return undefined;
    }
  }

  #anticipate({ type }: Event): void {
    clearTimeout(hovering);
    if (type === 'pointerleave' || type === 'focusout') this.#scope?.stage.preload.release();
    else if (type === 'pointerenter') hovering = setTimeout(() => this.#preload(), HOVER);
    // Focus that returns to the link after a pop is no sign that it will be used again.
    else if (type === 'pointerdown' || this.#scope?.stage.resting) this.#preload();
  }

  #preload(): void {
    const { place, destination } = this.#target() ?? {};
    try {
      if (destination?.preload) this.#scope?.stage.preload.start(toEntry(place), destination);
    } catch {
      // Bad params are reported when the link is used.
    }
  }

  #follow(event: MouseEvent): void {
    const scope = this.#scope;
    const target = this.#target();
    if (!scope || !target || event.defaultPrevented || (target.href && !isPlainClick(event)))
      return;
    const { navigator } = scope;
    const { action } = this;
    const options: Options = {
      link: this,
      transition: this.transition || undefined,
      destination: this.#inline?.destination,
    };
    if (target.foreign) {
      if (scope.around.following()?.open(new URL(target.href!, document.baseURI)))
        event.preventDefault();
      // The host's padding is outside the <a>.
      else if (!event.composedPath().includes(this.#inner!)) this.#inner?.click();
      return;
    }
    event.preventDefault();
    clearTimeout(hovering);
    if (!accepts(event, this)) return;
    if (action === 'pop') void navigator.pop(options);
    else if (action === 'pop-to') void navigator.popTo(this.to!, options);
    else if (action === 'dismiss') void navigator.dismiss(options);
    else scope.go(target.place, options, action === 'replace');
  }
}

define('nav-link', NavLink);

declare global {
  interface HTMLElementTagNameMap {
    'nav-link': NavLink;
  }
}
