// The lazy entries of the features that only add to transitions. They come with those, and not with the core.
import {
  type Feature,
  type NavigationOptions,
  type StackHandle,
  addFeature,
} from '../../core/index.js';
import { platformName, transitions as registry } from '../../motion/built-in.js';
import { isWebKit } from '../../motion/timeline.js';
import type { Transition } from '../../motion/transitions.js';
import { lazyStackFeature } from '../loading/index.js';
import { marksOf } from '../marks/index.js';
import { transitions } from './index.js';
import { respell } from './names.js';

/** The transitions that a stack's markup, its entries and a change name or define. */
const chosenTransitions = (
  { element, destinations, records }: StackHandle,
  change?: NavigationOptions,
): (string | Transition)[] =>
  [element, ...destinations, ...records, change]
    .flatMap((one) => one?.transition || [])
    .map(respell)
    .map((transition) => (transition === 'platform' ? platformName() : transition));

/** A path that is shown with no transition, such as a deep link's, doesn't wait for a second request. */
const isNeeded = (_stack: StackHandle, change?: NavigationOptions): boolean =>
  !!change && change.animate !== false;

const lazyViewTransitions = lazyStackFeature({
  name: 'view-transitions',
  fetch: async () => (await import('../view-transitions/index.js')).viewTransitions,
  isUsed: ({ element }) =>
    element.engine !== 'flip' &&
    'startViewTransition' in document &&
    !('startViewTransition' in element),
  isNeeded,
});

const lazyZoom = lazyStackFeature({
  name: 'zoom',
  fetch: async () => (await import('../zoom/index.js')).zoom,
  // Any transition of the page's own may read its source, or close by a pull.
  isUsed: (stack, change) =>
    marksOf('matched-source').size > 0 ||
    [...registry.values()].some(({ ignoresSource }) => !ignoresSource) ||
    chosenTransitions(stack, change).some((one) => typeof one !== 'string' || one === 'zoom'),
  isNeeded,
});

const lazyMaterial = lazyStackFeature({
  name: 'material',
  fetch: async () => (await import('../material/index.js')).material,
  isUsed: (stack, change) =>
    chosenTransitions(stack, change).some((one) => one === 'shared-axis' || one === 'fade-through'),
  isNeeded,
});

const lazySampledEasing = lazyStackFeature({
  name: 'sampled-easing',
  fetch: async () => (await import('../sampled-easing/index.js')).sampledEasing,
  isUsed: isWebKit,
  isNeeded,
});

const lazyProgressive = lazyStackFeature({
  name: 'progressive',
  fetch: async () => (await import('../progressive/index.js')).progressive,
  isUsed: ({ destinations }) => [...destinations].some(({ progressive }) => progressive),
  isNeeded,
});

/** Adds those entries, and returns the transitions. */
export function withLazyExtras(): Feature {
  for (const feature of [
    lazyViewTransitions,
    lazyZoom,
    lazyMaterial,
    lazySampledEasing,
    lazyProgressive,
  ])
    addFeature(feature);
  return transitions;
}
