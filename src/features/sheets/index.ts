import type { Feature } from '../../core/index.js';
import { SheetLayout } from './layout.js';

/** Destinations with `presentation="sheet"` or `"cover"`. Without it, they are pushed like any other. */
export const sheets: Feature = {
  name: 'sheets',
  attachToStack: (stack) => ({ layout: new SheetLayout(stack) }),
};
