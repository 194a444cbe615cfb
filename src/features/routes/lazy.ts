import { lazyStackFeature } from '../loading/index.js';

export const lazyRoutes = lazyStackFeature({
  name: 'routes',
  fetch: async () => (await import('./index.js')).routes,
  isUsed: ({ element, tabsElement, destinations }) =>
    !!(element.history || tabsElement?.history) || [...destinations].some(({ route }) => route),
  isNeeded: () => false,
  holdsUrlClicks: true,
});
