import { lookup } from '../dom/lookup.js';
import { placeContext, stackContext } from './contexts.js';

const DOUBLE_TAP = { milliseconds: 300, pixels: 24 };
let last:
  { timeStamp: number; clientX: number; clientY: number; stack: WeakRef<Element> } | undefined;

/**
 * Whether a click on `element` may navigate. It may not from a screen that is leaving, nor as the
 * second half of a double tap, which would land on whatever the first has brought.
 */
export function accepts(event: MouseEvent, element: Element): boolean {
  if (lookup(element, placeContext)?.shown === false) return false;
  const { timeStamp, clientX, clientY, detail } = event;
  const scope = lookup(element, stackContext);
  if (!detail) return true;
  const repeated =
    last?.stack.deref()?.isConnected &&
    timeStamp - last.timeStamp < DOUBLE_TAP.milliseconds &&
    Math.hypot(clientX - last.clientX, clientY - last.clientY) < DOUBLE_TAP.pixels;
  if (repeated && (detail > 1 || scope?.stage.resting === false)) return false;
  last = { timeStamp, clientX, clientY, stack: new WeakRef(scope?.element ?? element) };
  return true;
}
