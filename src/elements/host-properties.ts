import type { PropertyDeclarations } from '@lit/reactive-element';
import { addFeature } from '../core/plugins.js';
import { lazyHistory } from '../features/history/lazy.js';
import { lazyStorage } from '../features/storage/lazy.js';

/** The attributes that `<nav-stack>` and `<nav-tabs>` share. */
export const hostProperties: PropertyDeclarations = {
  history: {},
  base: {},
  persist: {},
  persistIn: { attribute: 'persist-in' },
};

/** Lets those attributes fetch their features. */
export function addHostFeatures(): void {
  addFeature(lazyHistory);
  addFeature(lazyStorage);
}
