import type { Geometry } from './geometry.js';
import type { Keyframes } from './timeline.js';
import type { Timing } from './timing.js';

type FromGeometry<T> = T | ((geometry: Geometry) => T);

/** Keyframes for the upper and the lower screen, written for a push. A side left out stays still. */
export interface TransitionSides {
  readonly front?: FromGeometry<Keyframes>;
  readonly back?: FromGeometry<Keyframes>;
  readonly timing?: Timing;
}

export type Transition = FromGeometry<TransitionSides>;

/** What the kit's own transitions can add. */
export interface Sides extends TransitionSides {
  /** Keyframes for a clone of the source, which a zoom carries along and fades out. */
  readonly source?: Keyframes | undefined;
  /** How much darker the lower screen gets, from 0 to 1. */
  readonly dim?: number | undefined;
  /** It plays only until a feature has been loaded, which replaces it. */
  readonly isStandIn?: boolean;
}

const dim = 0.1;
const shift = (axis: 'X' | 'Y', ...amounts: string[]): string[] =>
  amounts.map((amount) => `translate${axis}(${amount})`);

export const fade: TransitionSides = {
  front: { opacity: [0, 1] },
  timing: { duration: 250, easing: 'ease-in-out' },
};

const scale: Sides = { front: { transform: ['scale(.85)', 'scale(1)'], opacity: [0, 1] }, dim };

const builtIn: Record<string, FromGeometry<Sides>> = {
  slide: ({ rtl }) => ({
    front: { transform: shift('X', rtl ? '-100%' : '100%', '0%') },
    back: { transform: shift('X', '0%', rtl ? '30%' : '-30%') },
    dim,
  }),
  'slide-up': {
    // A sheet that floats as a card has further to go than its own height.
    front: { transform: shift('Y', 'calc(100% + var(--_gap, 0px))', '0%') },
    dim,
  },
  fade,
  scale,
  zoom: { ...scale, isStandIn: true },
  none: { timing: { duration: 0 } },
};

// All copies of the kit share this map, so that effects.js from npm works with the script-tag file.
// Its key and its shape are the same in every release.
const REGISTRY = Symbol.for('nav-stack-elements.transitions');
const globals = globalThis as { [REGISTRY]?: Map<string, Transition> };
globals[REGISTRY] ??= new Map(Object.entries(builtIn));
export const transitions = globals[REGISTRY];

/** Whether a transition may depend on `geometry.source`. Of the kit's own, only `zoom` does. */
export const mayReadSource = (transition: string | Transition): boolean =>
  typeof transition !== 'string' ||
  transition === 'zoom' ||
  transitions.get(transition) !== builtIn[transition];

/** Registers a transition, for the `transition` attribute and option. */
export function defineTransition(name: string, transition: Transition): void {
  if (!name || typeof name !== 'string' || Object(transition) !== transition) {
    throw new TypeError('defineTransition() takes a name and { front, back, timing }');
  }
  transitions.set(name, transition);
}
