import { addFeature } from '../../core/plugins.js';
import { lazyColumns } from '../../features/columns/lazy.js';
import { lazyGestures } from '../../features/gestures/lazy.js';
import { lazyIsolation } from '../../features/isolation/lazy.js';
import { lazyPreload } from '../../features/preload/lazy.js';
import { lazyRoutes } from '../../features/routes/lazy.js';
import { lazySheets } from '../../features/sheets/lazy.js';
import { lazyTransitions } from '../../features/transitions/lazy.js';

/** Lets each stack fetch the features that it has a use for. */
export function addStackFeatures(): void {
  for (const feature of [
    lazyTransitions,
    lazyIsolation,
    lazyGestures,
    lazySheets,
    lazyColumns,
    lazyRoutes,
    lazyPreload,
  ])
    addFeature(feature);
}
