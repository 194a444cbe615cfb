import { type StackHandle, isModal } from '../../core/index.js';
import { lazyStackFeature } from '../loading/index.js';

const hasSheet = ({ records }: StackHandle): boolean =>
  records.some(({ destination }) => isModal(destination));

export const lazySheets = lazyStackFeature({
  name: 'sheets',
  fetch: async () => (await import('./index.js')).sheets,
  isUsed: (stack) => [...stack.destinations].some(isModal) || hasSheet(stack),
  isNeeded: hasSheet,
});
