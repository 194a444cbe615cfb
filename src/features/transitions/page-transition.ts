import type { StackHandle } from '../../core/index.js';
import { ancestors } from '../../dom/tree.js';
import { animatesSnapshots } from '../../motion/snapshot-animations.js';

/** How long the callback of a page's view transition may take before it counts as waiting. */
const PATIENCE = 50;

const OWNER = ':active-view-transition:not([data-nav-transition])';

/**
 * Nothing is drawn until a view transition's callback is done, and that may be waiting for a push,
 * which waits for frames. So the stack's transitions end at once, and the page's shows the change.
 */
export function yieldToPageTransition({ element, transitions }: StackHandle): void {
  if (transitions.running.length === 0 || !CSS.supports(`selector(${OWNER})`)) return;
  const owner = ancestors(element).find((one) => one.matches(OWNER));
  if (!owner) return;
  setTimeout(() => {
    if (!owner.matches(OWNER) || animatesSnapshots(owner)) return;
    for (const { player } of transitions.running) if (!player.isHeld) player.finish();
  }, PATIENCE);
}
