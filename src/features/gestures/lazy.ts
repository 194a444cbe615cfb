import { lazyStackFeature } from '../loading/index.js';

export const lazyGestures = lazyStackFeature({
  name: 'gestures',
  fetch: async () => (await import('./index.js')).gestures,
  isUsed: ({ element, destinations }) =>
    element.swipeBack !== 'none' ||
    [...destinations].some(({ swipeBack }) => swipeBack && swipeBack !== 'none'),
});
