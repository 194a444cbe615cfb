import type { Geometry } from './geometry.js';
import type { Sides } from './plan.js';
import type { Keyframes } from './timeline.js';
import type { Timing } from './timing.js';
import { zoom } from '../features/zoom/keyframes.js';

type Maybe<T> = T | ((geometry: Geometry) => T);

/** Keyframes for the upper and the lower screen, written for a push. A side left out stays still. */
export interface TransitionSides {
  readonly front?: Maybe<Keyframes>;
  readonly back?: Maybe<Keyframes>;
  readonly timing?: Timing;
}

export type Transition = Maybe<TransitionSides>;

const dim = 0.1;
const shift = (axis: 'X' | 'Y', ...amounts: string[]): string[] =>
  amounts.map((amount) => `translate${axis}(${amount})`);

export const fade: TransitionSides = {
  front: { opacity: [0, 1] },
  timing: { duration: 250, easing: 'ease-in-out' },
};

const builtIn: Record<string, Maybe<Sides>> = {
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
  scale: {
    front: { transform: ['scale(.85)', 'scale(1)'], opacity: [0, 1] },
    dim,
  },
  zoom,
  none: { timing: { duration: 0 } },
};

// Shared by all copies of the kit, so that effects.js from npm works with the script-tag file.
export const transitions = ((globalThis as Record<symbol, Map<string, Transition>>)[
  Symbol.for('nav-stack-elements.transitions')
] ??= new Map<string, Transition>(Object.entries(builtIn)));

/** Registers a transition, for the `transition` attribute and option. */
export function defineTransition(name: string, transition: Transition): void {
  if (!name || typeof name !== 'string' || Object(transition) !== transition) {
    throw new TypeError('defineTransition() takes a name and { front, back, timing }');
  }
  transitions.set(name, transition);
}
