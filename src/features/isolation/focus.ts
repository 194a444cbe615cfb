import { deferrerFor } from '../../core/index.js';
import { focusedElement } from '../../dom/tree.js';

let lastFocused: WeakRef<HTMLElement> | undefined;

/**
 * Takes focus back from a page that is being built, and defers it. The core does so on focus events,
 * but a window in the background gets none. Call it before and after content has had its turn.
 */
export function reclaimFocus(): void {
  const focused = focusedElement();
  const defer = deferrerFor(focused ?? null);
  if (!focused || !defer) {
    lastFocused = focused && new WeakRef(focused);
    return;
  }
  defer(focused);
  lastFocused?.deref()?.focus({ preventScroll: true });
  focused.blur();
}
