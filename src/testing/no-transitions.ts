import type { Feature } from '../core/index.js';
import { privateKey, shared } from '../dom/shared.js';

/** Takes the place of the feature that plays transitions. Without it, screens change at once. */
export function turnOffTransitions(): void {
  // `addFeature` would give way to a kit that has been imported first.
  const { features } = shared(privateKey('features'), {
    features: new Map<string, Feature>(),
    listeners: new Set<() => void>(),
  });
  features.set('transitions', { name: 'transitions' });
}
