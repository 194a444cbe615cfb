import { elementAt } from './hit-test.js';

/** Forwards a click that fell on a view transition's snapshot to the element that is there. */
export function clickThrough(event: MouseEvent): void {
  const target = elementAt(event.clientX, event.clientY) as HTMLElement | undefined;
  event.stopPropagation();
  target?.focus?.({ preventScroll: true });
  target?.dispatchEvent(new MouseEvent('click', event));
}
