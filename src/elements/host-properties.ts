import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { addFeature } from '../core/plugins.js';
import { checkKeywords, normalizeKeyword, toKeyword } from '../dom/keywords.js';
import { lazyCurrentScreen } from '../features/current-screen/lazy.js';
import { lazyDocumentScroll } from '../features/document-scroll/lazy.js';
import { lazyHistory } from '../features/history/lazy.js';
import { lazyPages } from '../features/pages/lazy.js';
import { lazyRouter } from '../features/router/lazy.js';
import { lazyStorage } from '../features/storage/lazy.js';

/** The attributes that `<nav-stack>` and `<nav-tabs>` share. */
export const hostProperties: PropertyDeclarations = {
  history: {},
  router: { attribute: false },
  base: {},
  persist: {},
  persistIn: { attribute: 'persist-in' },
  scroller: {},
  pages: { type: Boolean },
  preload: { type: Boolean },
};

/** Respells their keywords. History and storage report their own, if those are unknown. */
export function normalizeHostKeywords(
  host: HTMLElement & { history: unknown; pages: unknown; router: unknown },
  changed: PropertyValues,
): void {
  if (host.pages || host.router) host.history ??= 'path';
  // React passes a bare attribute as `true`.
  if (['', 'true'].includes(toKeyword(host.history))) host.history = 'path';
  normalizeKeyword(host, 'history', ['path', 'hash']);
  normalizeKeyword(host, 'persistIn', ['session', 'local']);
  checkKeywords(host, changed, { scroller: ['screen', 'document'] });
}

/** Lets those attributes fetch their features. */
export function addHostFeatures(): void {
  addFeature(lazyHistory);
  addFeature(lazyRouter);
  addFeature(lazyPages);
  addFeature(lazyCurrentScreen);
  addFeature(lazyStorage);
  addFeature(lazyDocumentScroll);
}
