import type { Feature } from '../../core/index.js';
import { presenters } from '../presenters/index.js';
import { Drawer } from './drawer.js';

/** Destinations with `presentation="drawer"`. Without it, they are sheets. */
export const drawers: Feature = {
  name: 'drawers',
  attachToStack() {
    presenters.set('drawer', Drawer);
    return {};
  },
};
