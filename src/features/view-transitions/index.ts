import type { Feature } from '../../core/index.js';
import { takeDocumentSnapshots } from '../../motion/document-snapshots.js';

/** View transitions on the document, for a browser that can't scope one to the stack. Without it, FLIP plays there. */
export const viewTransitions: Feature = {
  name: 'view-transitions',
  attachToStack: () => ({ extendTransition: () => ({ takeSnapshots: takeDocumentSnapshots }) }),
};
