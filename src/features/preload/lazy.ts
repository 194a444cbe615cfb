import { lazyStackFeature } from '../loading/index.js';

export const lazyPreload = lazyStackFeature({
  name: 'preload',
  fetch: async () => (await import('./index.js')).preload,
  isUsed: ({ destinations }) => [...destinations].some(({ preload }) => preload),
  isNeeded: () => false,
});
