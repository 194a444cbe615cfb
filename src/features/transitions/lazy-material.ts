import { respell } from '../../dom/transition-names.js';
import { platformName } from '../../motion/built-in.js';
import { chosenTransitions, lazyStackFeature } from '../loading/index.js';

const NAMES: readonly unknown[] = ['shared-axis', 'fade-through'];

/** It comes with the transitions, which are what know its names, so the core doesn't carry it. */
export const lazyMaterial = lazyStackFeature({
  name: 'material',
  fetch: async () => (await import('../material/index.js')).material,
  isUsed: (stack, change) =>
    chosenTransitions(stack, change)
      .map(respell)
      .some((name) => NAMES.includes(name === 'platform' ? platformName() : name)),
});
