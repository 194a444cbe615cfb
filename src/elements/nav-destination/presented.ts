import type { DestinationHost } from '../../core/contexts.js';
import type { Destination } from '../../core/destinations.js';
import { NavPresentedChangeEvent } from '../../core/events.js';
import type { NavigationOptions } from '../../core/stack-handle.js';
import { report } from '../../dom/errors.js';
import { pageLoading } from '../../dom/ready.js';

/** Keeps a destination's `presented` and the path in step, whichever of the two changes. */
export class PresentedFlag {
  readonly #destination: Destination & { presented: boolean };
  /** What the path last said. A flag that differs from it is a request. */
  #isOnPath = false;
  /** The request that is under way. A newer one overtakes it. */
  #request: object | undefined;
  /** Whether the flag has yet to be read from the markup, rather than changed. */
  #isInitial = true;

  constructor(destination: Destination & { presented: boolean }) {
    this.#destination = destination;
  }

  /** The path may have changed. */
  followPath(stack: DestinationHost): void {
    const isOnPath = this.#indexIn(stack) >= 0;
    if (isOnPath !== this.#isOnPath) this.#setFlag(isOnPath);
  }

  /** The destination has moved to another stack, whose path has said nothing yet. */
  reset(): void {
    this.#isOnPath = false;
    this.#isInitial = true;
  }

  /** The flag may have changed. */
  async applyToPath(stack: DestinationHost): Promise<void> {
    const destination = this.#destination;
    // Only a request is written to the markup, which a framework may have yet to hydrate.
    if (!destination.presented || !this.#isOnPath) {
      destination.element.toggleAttribute('presented', !!destination.presented);
    }
    const isInitial = this.#isInitial;
    this.#isInitial = false;
    if (!!destination.presented === this.#isOnPath && !this.#request) return;
    const request = {};
    this.#request = request;
    const parsing = pageLoading();
    if (parsing) await parsing;
    // Code that has just been fetched may in turn have to read the first path.
    else while (stack.starting() && !pageLoading()) await stack.starting();
    if (request !== this.#request) return;
    const { name, presented } = destination;
    const { navigator } = stack;
    const index = this.#indexIn(stack);
    const animate = stack.shownRecords.length > 0 || !(isInitial || parsing);
    const options: NavigationOptions = { destination, animate };
    if (!name) report(destination.element, 'presented needs a name');
    else if (presented && index < 0) await navigator.push(name, options);
    else if (!presented && index >= 0)
      await navigator.pop({ count: navigator.path.length - index });
    if (request !== this.#request) return;
    this.#request = undefined;
    // A guard may have refused.
    this.#setFlag(this.#indexIn(stack) >= 0);
  }

  #setFlag(isOnPath: boolean): void {
    const destination = this.#destination;
    this.#isOnPath = isOnPath;
    if (isOnPath === !!destination.presented) return;
    destination.presented = isOnPath;
    destination.element.dispatchEvent(new NavPresentedChangeEvent(isOnPath));
  }

  #indexIn(stack: DestinationHost): number {
    const destination = this.#destination;
    return stack.navigator.path.findIndex(
      (entry) => entry.name === destination.name && stack.destinationOf(entry) === destination,
    );
  }
}
