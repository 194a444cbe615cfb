import { lazyStackFeature } from '../loading/index.js';

export const lazyRoutes = lazyStackFeature({
  name: 'routes',
  fetch: async () => (await import('./index.js')).routes,
  isUsed: ({ element, tabsElement, destinations }) =>
    !!(element.history || tabsElement?.history) || [...destinations].some(({ route }) => route),
  // A loader is given its entry's URL.
  isNeeded: ({ records }) =>
    records.some(({ destination }) => destination?.route && destination.loader),
  holdsUrlClicks: true,
});
