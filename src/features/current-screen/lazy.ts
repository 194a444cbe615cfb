import { lazyHostFeature } from '../loading/index.js';

export const lazyCurrentScreen = lazyHostFeature({
  name: 'current-screen',
  fetch: async () => (await import('./index.js')).currentScreen,
  isUsed: (element) => !!element.querySelector('nav-screen[current]'),
});
