import { lookup } from '../dom/lookup.js';
import { screenContext, stackContext } from './contexts.js';

const DOUBLE_TAP = { milliseconds: 300, pixels: 24 };

let lastTap:
  { timeStamp: number; clientX: number; clientY: number; stack: WeakRef<Element> } | undefined;

/**
 * Whether a click on `element` may navigate. It may not from a screen that is leaving, nor as the
 * second half of a double tap, which would land on whatever the first has brought.
 */
export function acceptsClick(event: MouseEvent, element: Element): boolean {
  if (lookup(element, screenContext)?.isShown === false) return false;
  const { timeStamp, clientX, clientY, detail: clickCount } = event;
  // A click from a key or from code has no count.
  if (!clickCount) return true;
  const stack = lookup(element, stackContext);
  const isRepeated =
    lastTap?.stack.deref()?.isConnected &&
    timeStamp - lastTap.timeStamp < DOUBLE_TAP.milliseconds &&
    Math.hypot(clientX - lastTap.clientX, clientY - lastTap.clientY) < DOUBLE_TAP.pixels;
  if (isRepeated && (clickCount > 1 || stack?.isSettled === false)) return false;
  lastTap = { timeStamp, clientX, clientY, stack: new WeakRef(stack?.element ?? element) };
  return true;
}
