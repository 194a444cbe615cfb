import { lazyHostFeature } from '../loading/index.js';

export const lazyPages = lazyHostFeature({
  name: 'pages',
  fetch: async () => (await import('./index.js')).pages,
  isUsed: (element) => !!element.pages,
  holdsUrlClicks: true,
});
