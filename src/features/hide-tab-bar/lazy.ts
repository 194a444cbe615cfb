import { lazyStackFeature } from '../loading/index.js';

export const lazyHideTabBar = lazyStackFeature({
  name: 'hide-tab-bar',
  fetch: async () => (await import('./index.js')).hideTabBar,
  isUsed: ({ tabsElement, destinations }) =>
    !!tabsElement && [...destinations].some(({ hideTabBar }) => hideTabBar),
});
