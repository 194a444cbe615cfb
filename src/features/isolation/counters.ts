import { ancestors } from '../../dom/tree.js';

/**
 * A frame contains its style, so that no screen's counters go on from another's. That also cuts it
 * off from the counters that the page resets around the stack, so they are reset again inside it.
 */
export function resetCounters(stack: Element, face: HTMLElement): void {
  face.style.counterReset = ancestors(stack)
    .map((element) => getComputedStyle(element).counterReset)
    .filter((value) => value !== 'none')
    .reverse()
    .join(' ');
}
