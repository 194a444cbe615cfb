import { lazyStackFeature } from '../loading/index.js';

export const lazyHideTabBar = lazyStackFeature({
  name: 'hide-tab-bar',
  fetch: async () => (await import('./index.js')).hideTabBar,
  isUsed: ({ tabsElement, destinations, records }) =>
    !!tabsElement &&
    // A router gives its screens destinations of their own.
    [...destinations, ...records.map(({ destination }) => destination)].some(
      (destination) => destination?.hideTabBar,
    ),
});
