import { lazyStackFeature } from '../loading/index.js';

export const lazyRoutes = lazyStackFeature({
  name: 'routes',
  // The index would make a bundler export all of its helpers from this chunk too.
  fetch: async () => (await import('./feature.js')).routes,
  isUsed: ({ element, tabsElement, destinations }) =>
    !!(element.history || tabsElement?.history) || [...destinations].some(({ route }) => route),
  // A loader is given its entry's URL.
  isNeeded: ({ records }) =>
    records.some(({ destination }) => destination?.route && destination.loader),
  holdsUrlClicks: true,
});
