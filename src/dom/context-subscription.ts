import { type Context, ContextEvent } from '@lit/context';
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { batched } from './batched.js';
import { privateKey, shared } from './shared.js';

const connected = shared(privateKey('subscriptions'), new Set<{ request(): void }>());

/**
 * Has every element ask for its contexts again. Call it when a slot changes: that gives elements
 * another place, and no callback tells them.
 */
export const requestContextsAgain = batched(() => {
  for (const subscription of [...connected]) subscription.request();
});

/** Follows a context. Lit's own consumer keeps its old value in a place that provides none. */
export class ContextSubscription<T> implements ReactiveController {
  value: T | undefined;
  readonly #host: ReactiveElement;
  readonly #context: Context<symbol, T>;
  readonly #onValue: ((value: T | undefined) => void) | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(
    host: ReactiveElement,
    context: Context<symbol, T>,
    onValue?: (value: T | undefined) => void,
  ) {
    this.#host = host;
    this.#context = context;
    this.#onValue = onValue;
    host.addController(this);
  }

  hostConnected(): void {
    connected.add(this);
    this.request();
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#setProvider(undefined);
  }

  request(): void {
    this.#setProvider(undefined);
    this.#host.dispatchEvent(new ContextEvent(this.#context, this.#host, this.#receive, true));
    if (!this.#unsubscribe && this.value) this.#receive(undefined);
  }

  #setProvider(unsubscribe: (() => void) | undefined): void {
    if (unsubscribe !== this.#unsubscribe) this.#unsubscribe?.();
    this.#unsubscribe = unsubscribe;
  }

  readonly #receive = (value: T | undefined, unsubscribe?: () => void): void => {
    this.#setProvider(unsubscribe);
    this.value = value;
    this.#host.requestUpdate();
    this.#onValue?.(value);
  };
}
