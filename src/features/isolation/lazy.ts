import { lazyStackFeature } from '../loading/index.js';

export const lazyIsolation = lazyStackFeature({
  name: 'isolation',
  fetch: async () => (await import('./index.js')).isolation,
  isUsed: () => true,
});
