import type { HistoryHost, ScreenOptions } from '../../core/index.js';
import { sameLocation } from '../../model/entries.js';
import { samePage } from '../routes/index.js';
import {
  type Saved,
  type SavedStack,
  commonLength,
  errorReporter,
  readSaved,
} from '../sync/index.js';

/** What the kit knows of one of the router's history entries. */
export interface Visit extends Saved {
  readonly id: string;
  /** That of its URL. Nothing, if that is outside `base`. */
  readonly address: string | undefined;
  /** For each depth, how many entries back the same stack had that depth. 0 if it never had. */
  readonly distances: readonly number[];
  /** How the screens of its path are shown, by their pathnames. */
  readonly screens?: Readonly<Record<string, ScreenOptions>>;
}

export const createId = (): string => Math.random().toString(36).slice(2);

/** How many entries two stacks share, from the bottom. Less than 0 if they have different roots. */
export const sharedDepth = (a: SavedStack, b: SavedStack): number =>
  a.tab === b.tab && sameLocation(a.root, b.root) ? commonLength(a.path, b.path) : -1;

export const samePaths = (a: SavedStack, b: SavedStack): boolean =>
  a.path.length === b.path.length && sharedDepth(a, b) === a.path.length;

/** The `distances` of an entry for `stack` that is pushed after `from`, or takes its place. */
export function distancesAfter(from: Visit, stack: SavedStack, isPush: boolean): number[] {
  const length = Math.min(sharedDepth(from, stack) + 1, stack.path.length);
  return Array.from({ length }, (_, depth) => {
    if (depth === from.path.length) return isPush ? 1 : 0;
    const distance = from.distances[depth] ?? 0;
    return distance > 0 && isPush ? distance + 1 : distance;
  });
}

const toCount = (value: number): number => (Number.isInteger(value) && value > 0 ? value : 0);

/** Reads as much of an entry's state as is valid, and reports the rest. State without an id is the app's. */
export function readVisit(host: HistoryHost, state: unknown): Visit | undefined {
  const { id, address, distances, screens } = Object(state) as Visit;
  if (typeof id !== 'string' || typeof address !== 'string' || !Array.isArray(distances))
    return undefined;
  const saved = readSaved(host, state, errorReporter(host, "the router's state"));
  return saved && { ...saved, id, address, distances: distances.map(toCount), screens };
}

/** The entries that the router has been at since the page opened. Many have no state of the kit's. */
export class VisitLog {
  #visits: Visit[];
  #index = 0;

  constructor(first: Visit) {
    this.#visits = [first];
  }

  get current(): Visit {
    return this.#visits[this.#index]!;
  }

  set current(visit: Visit) {
    this.#visits[this.#index] = visit;
  }

  at(delta: number): Visit | undefined {
    return this.#visits[this.#index + delta];
  }

  push(visit: Visit): void {
    this.#index++;
    this.#visits.splice(this.#index, Infinity, visit);
  }

  /** How far away a known entry is. */
  deltaTo(id: string | undefined): number | undefined {
    const index = this.#visits.findIndex((visit) => visit.id === id);
    return index < 0 ? undefined : index - this.#index;
  }

  /** The nearest other entry with an address. Of two, the one behind. */
  nearestAt(address: string): Visit | undefined {
    const nearest = (isSame: (a: string, b: string) => boolean): Visit | undefined => {
      for (let distance = 1; distance < this.#visits.length; distance++) {
        const found = [this.at(-distance), this.at(distance)].find(
          (visit) => visit?.address && isSame(visit.address, address),
        );
        if (found) return found;
      }
      return undefined;
    };
    // Another fragment of the present page is a link's, which has added an entry.
    const isFragment = !!this.current.address && samePage(this.current.address, address);
    return nearest((a, b) => a === b) ?? (isFragment ? undefined : nearest(samePage));
  }

  /** Where an entry is that it has never seen can't be told, so the others are then forgotten. */
  moveTo(visit: Visit): void {
    const delta = this.deltaTo(visit.id);
    if (delta === undefined) this.#visits = [];
    this.#index = delta === undefined ? 0 : this.#index + delta;
    this.current = visit;
  }
}
