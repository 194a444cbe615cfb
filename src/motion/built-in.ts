import type { Geometry } from './geometry.js';
import {
  type FromGeometry,
  type Registered,
  type Registry,
  type Sides,
  createRegistry,
} from './transitions.js';

export const applyGeometry = <T>(value: FromGeometry<T>, geometry: Geometry): T =>
  typeof value === 'function' ? (value as (geometry: Geometry) => T)(geometry) : value;

/** The transition that `platform` stands for. */
export const platformName = (): string =>
  navigator.userAgent.includes('Android') ? 'shared-axis' : 'slide';

const dim = 0.1;
const shift = (axis: 'X' | 'Y', ...amounts: string[]): string[] =>
  amounts.map((amount) => `translate${axis}(${amount})`);

export const fade: Sides = {
  front: { opacity: [0, 1] },
  timing: { duration: 250, easing: 'ease-in-out' },
};

const scale: Sides = { front: { transform: ['scale(.85)', 'scale(1)'], opacity: [0, 1] }, dim };

const builtIn: Record<string, Registered> = {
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
  'shared-axis': { ...fade, isStandIn: true },
  'fade-through': { ...fade, isStandIn: true },
  platform: (geometry) => applyGeometry(transitions.get(platformName())!, geometry),
  none: { timing: { duration: 0 } },
};

export const transitions: Registry = createRegistry();

// What the page has defined stays, and so does what another copy of the kit has put there.
for (const [name, transition] of Object.entries(builtIn)) {
  if (!transitions.has(name))
    transitions.set(name, Object.assign(transition, { ignoresSource: true }));
}

/** Registers a transition in place of its stand-in. One that the page has defined stays. */
export function replaceStandIn(name: string, transition: Registered): void {
  if (transitions.get(name)!.isStandIn) transitions.set(name, transition);
}
