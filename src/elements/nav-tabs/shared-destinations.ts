import type { ContextEvent } from '@lit/context';
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { type DestinationHost, type StackContext, stackContext } from '../../core/contexts.js';
import type { Destination } from '../../core/destinations.js';
import type { ScreenRecord } from '../../core/screen-record.js';
import type { HistoryHost } from '../../core/stack-handle.js';
import { requestContextsAgain } from '../../dom/context-subscription.js';
import { lookup } from '../../dom/lookup.js';
import { pageLoading } from '../../dom/ready.js';
import { createNavigator } from '../../model/navigator.js';
import type { Entry, Navigator } from '../../model/types.js';

/** For `presented` in a tab that has no stack: there is nowhere to go. */
function refusingNavigator(): Navigator {
  const navigator = createNavigator();
  navigator.guard(() => false);
  return navigator;
}

/**
 * Stands in for a stack towards the destinations that are in a `<nav-tabs>` but in none of its tabs. It
 * gives them to every tab's stack, and to a stack around the tabs.
 */
export class SharedDestinations implements DestinationHost, ReactiveController {
  readonly element: ReactiveElement;
  readonly #host: HistoryHost;
  readonly #destinations = new Set<Destination>();
  /** With what ends the watch on each. */
  readonly #stacks = new Map<StackContext, () => void>();
  readonly #watchers = new Set<() => void>();
  #outer: StackContext | undefined;

  constructor(element: ReactiveElement, host: HistoryHost) {
    this.element = element;
    this.#host = host;
    element.addController(this);
    element.addEventListener('context-request', (event) => this.#answer(event));
  }

  get #current(): StackContext | undefined {
    const host = this.#host;
    return (host.stacks().get(host.selected) as StackContext | undefined) ?? this.#outer;
  }

  get navigator(): Navigator {
    return this.#current?.navigator ?? refusingNavigator();
  }

  get shownRecords(): readonly ScreenRecord[] {
    return this.#current?.shownRecords ?? [];
  }

  hostConnected(): void {
    // They may have been defined first, and have asked before this could answer.
    if (this.element.querySelector(':scope>nav-destination')) requestContextsAgain();
  }

  hostUpdated(): void {
    this.followTabs();
  }

  /** Call it as soon as a tab has another stack, which may be about to read its first path. */
  followTabs(): void {
    if (this.#destinations.size === 0 && this.#stacks.size === 0) return;
    const { element } = this;
    const isInUse = element.isConnected && this.#destinations.size > 0;
    this.#outer = isInUse ? lookup(element, stackContext) : undefined;
    const wanted = isInUse ? [...this.#host.stacks().values(), this.#outer] : [];
    for (const [stack, unwatch] of this.#stacks) {
      if (wanted.includes(stack)) continue;
      unwatch();
      this.#stacks.delete(stack);
      for (const destination of this.#destinations) stack.removeDestination(destination);
    }
    for (const stack of wanted as (StackContext | undefined)[]) {
      if (!stack || this.#stacks.has(stack)) continue;
      this.#stacks.set(stack, stack.watch(this.#notifyWatchers));
      for (const destination of this.#destinations) stack.addDestination(destination);
    }
    this.#notifyWatchers();
  }

  starting(): Promise<unknown> | undefined {
    const lacksStacks = !customElements.get('nav-stack');
    const defining = lacksStacks ? customElements.whenDefined('nav-stack') : undefined;
    return pageLoading() ?? defining ?? this.#current?.starting();
  }

  destinationOf(entry: Entry): Destination | undefined {
    return this.#current?.destinationOf(entry);
  }

  addDestination(destination: Destination): void {
    this.#destinations.add(destination);
    for (const stack of this.#stacks.keys()) stack.addDestination(destination);
    this.followTabs();
  }

  updateDestination(destination: Destination, changed: { has(name: string): boolean }): void {
    for (const stack of this.#stacks.keys()) stack.updateDestination(destination, changed);
  }

  removeDestination(destination: Destination, holder?: Element): void {
    this.#destinations.delete(destination);
    for (const stack of this.#stacks.keys()) stack.removeDestination(destination, holder);
    this.followTabs();
  }

  watch(listener: () => void): () => void {
    this.#watchers.add(listener);
    return () => void this.#watchers.delete(listener);
  }

  readonly #notifyWatchers = (): void => {
    for (const watcher of [...this.#watchers]) watcher();
  };

  #answer(event: Event): void {
    const { context, callback } = event as ContextEvent<typeof stackContext>;
    if (context !== stackContext) return;
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(this.element));
    const isShared =
      inside[0]?.localName === 'nav-destination' &&
      !inside.some(({ localName }) => localName === 'nav-tab');
    if (!isShared) return;
    event.stopPropagation();
    // A destination uses no more of a stack than this has. There is nothing to unsubscribe from.
    callback(this as DestinationHost as StackContext, () => {});
  }
}
