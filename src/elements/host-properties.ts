import type { PropertyDeclarations } from '@lit/reactive-element';
import { addFeature } from '../core/plugins.js';
import { normalizeKeyword, toKeyword } from '../dom/keywords.js';
import { lazyHistory } from '../features/history/lazy.js';
import { lazyStorage } from '../features/storage/lazy.js';

/** The attributes that `<nav-stack>` and `<nav-tabs>` share. */
export const hostProperties: PropertyDeclarations = {
  history: {},
  base: {},
  persist: {},
  persistIn: { attribute: 'persist-in' },
};

/** Respells their keywords. The features report those that are unknown. */
export function normalizeHostKeywords(host: HTMLElement & { history: unknown }): void {
  // React passes a bare attribute as `true`.
  if (['', 'true'].includes(toKeyword(host.history))) host.history = 'path';
  normalizeKeyword(host, 'history', ['path', 'hash']);
  normalizeKeyword(host, 'persistIn', ['session', 'local']);
}

/** Lets those attributes fetch their features. */
export function addHostFeatures(): void {
  addFeature(lazyHistory);
  addFeature(lazyStorage);
}
