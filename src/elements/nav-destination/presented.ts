import { NavPresentedChangeEvent } from '../../core/events.js';
import { report } from '../../dom/errors.js';
import type { Destination, Options } from '../../core/types.js';
import type { StackScope } from '../stack-scope.js';

/** Keeps a destination's `presented` and the path in step, whichever of the two changes. */
export class Presented {
  readonly #destination: Destination & { presented: boolean };
  /** What the path last said. A flag that differs from it is a request. */
  #onPath = false;
  #asking = false;
  #tickets = 0;

  constructor(destination: Destination & { presented: boolean }) {
    this.#destination = destination;
  }

  /** The path has changed, or a request has had its answer. */
  mirror(scope: StackScope, answered = false): void {
    const destination = this.#destination;
    const onPath = this.#indexIn(scope) >= 0;
    if (onPath === this.#onPath && !answered) return;
    this.#onPath = onPath;
    if (onPath === !!destination.presented) return;
    destination.presented = onPath;
    destination.element.dispatchEvent(new NavPresentedChangeEvent(onPath));
  }

  /** The destination has moved to another stack, whose path has said nothing yet. */
  reset(): void {
    this.#onPath = false;
  }

  /** The flag may have changed. */
  async request(scope: StackScope): Promise<void> {
    const destination = this.#destination;
    const { stage } = scope;
    // Only a request is written to the markup, which a framework may have yet to hydrate.
    if (!destination.presented || !this.#onPath) {
      destination.element.toggleAttribute('presented', !!destination.presented);
    }
    if (!!destination.presented === this.#onPath && !this.#asking) return;
    const ticket = ++this.#tickets;
    this.#asking = true;
    const starting = stage.host.starting();
    if (starting) await starting;
    const { name, presented } = destination;
    const { navigator } = scope;
    const at = this.#indexIn(scope);
    if (ticket !== this.#tickets) return;
    const options: Options = { destination, animate: !!stage.shown[0] };
    if (!name) report(destination.element, 'presented needs a name');
    else if (presented && at < 0) await navigator.push(name, options);
    else if (!presented && at >= 0) await navigator.pop({ count: navigator.path.length - at });
    if (ticket !== this.#tickets) return;
    this.#asking = false;
    // A guard may have refused.
    this.mirror(scope, true);
  }

  #indexIn({ navigator, stage }: StackScope): number {
    const destination = this.#destination;
    return navigator.path.findIndex(
      (entry) =>
        entry.name === destination.name && stage.views.destinationOf(entry) === destination,
    );
  }
}
