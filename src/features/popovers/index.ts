import type { Feature } from '../../core/index.js';
import { presenters } from '../presenters/index.js';
import { rememberLink } from './anchor.js';
import { Popover } from './popover.js';

/** Destinations with `presentation="popover"`. Without it, they are sheets. */
export const popovers: Feature = {
  name: 'popovers',
  attachToStack() {
    presenters.set('popover', Popover);
    return { linkUpdated: rememberLink };
  },
};
