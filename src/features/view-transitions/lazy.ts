import { lazyStackFeature } from '../loading/index.js';

export const lazyViewTransitions = lazyStackFeature({
  name: 'view-transitions',
  fetch: async () => (await import('./index.js')).viewTransitions,
  isUsed: ({ element }) =>
    element.engine !== 'flip' &&
    'startViewTransition' in document &&
    !('startViewTransition' in element),
});
