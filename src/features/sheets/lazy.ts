import { isModal } from '../../core/index.js';
import { lazyStackFeature } from '../loading/index.js';

export const lazySheets = lazyStackFeature({
  name: 'sheets',
  fetch: async () => (await import('./index.js')).sheets,
  isUsed: ({ destinations }) => [...destinations].some(isModal),
  isNeeded: ({ records }) => records.some(({ destination }) => isModal(destination)),
});
