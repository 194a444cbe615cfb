import type { Geometry } from './geometry.js';
import type { Keyframes } from './timeline.js';
import type { Timing } from './timing.js';

export type FromGeometry<T> = T | ((geometry: Geometry) => T);

/** Keyframes for the upper and the lower screen, written for a push. A side left out stays still. */
export interface Movement {
  readonly front?: FromGeometry<Keyframes>;
  readonly back?: FromGeometry<Keyframes>;
  readonly timing?: Timing;
}

export interface TransitionSides extends Movement {
  /** For the way back. It is written for a push too, and plays backwards. What it leaves out is the push's. */
  readonly pop?: Movement | undefined;
  /** How much darker the lower screen gets, from 0 (the default) to 1. */
  readonly dim?: number | undefined;
  /** `swipe` (the default) scrubs it from the edge. With `pull`, the screen follows the finger, as a zoom's does. */
  readonly gesture?: 'swipe' | 'pull' | undefined;
}

export type Transition = FromGeometry<TransitionSides>;

/** What the kit's own transitions can add. */
export interface Sides extends TransitionSides {
  /** Keyframes for a clone of the source, which a zoom carries along and fades out. */
  readonly source?: Keyframes | undefined;
  /** The look of `front` again, as keyframes for a box around the screen and for the screen in it. */
  readonly nested?: { readonly outer: Keyframes; readonly inner: Keyframes } | undefined;
}

/** A transition, with what the kit notes of its own. */
export type Registered = FromGeometry<Sides> & {
  /** It is known not to read `geometry.source`, so it plays without the zoom's code. */
  readonly ignoresSource?: boolean;
  /** It plays only until a feature has been loaded, which replaces it. */
  readonly isStandIn?: boolean;
};

export type Registry = Map<string, Registered>;

// All copies of the kit share one map, so that effects.js from npm works with the script-tag file.
// Its key and its shape are the same in every release. Release 0.1 adds the built-in transitions only
// to a map that it creates, so none but built-in.ts, which has them, may create it.
const REGISTRY = Symbol.for('nav-stack-elements.transitions');
const globals = globalThis as { [REGISTRY]?: Registry };

export function createRegistry(): Registry {
  globals[REGISTRY] ??= new Map();
  return globals[REGISTRY];
}

/** Calls `use` now, or else at the moment when any copy of the kit creates the registry. */
function withRegistry(use: (registry: Registry) => void): void {
  const existing = globals[REGISTRY];
  if (existing) return use(existing);
  const useEarlier = Object.getOwnPropertyDescriptor(globals, REGISTRY)?.set;
  Object.defineProperty(globals, REGISTRY, {
    configurable: true,
    set(created: Registry) {
      Object.defineProperty(globals, REGISTRY, { value: created });
      useEarlier?.(created);
      use(created);
    },
  });
}

/** Registers a transition, for the `transition` attribute and option. */
export function defineTransition(name: string, transition: Transition): void {
  if (!name || typeof name !== 'string' || Object(transition) !== transition) {
    throw new TypeError('defineTransition() takes a name and { front, back, timing }');
  }
  withRegistry((registry) => registry.set(name, transition));
}
