/**
 * Calls `action` once an event has passed the page's own listeners, unless one has stopped or
 * cancelled it. Frameworks listen at their root, and so come after the kit's elements.
 */
export function afterListeners(event: Event, action: () => void): void {
  const outermost = event.composedPath().at(-1)!;
  const listener = (seen: Event): void => {
    if (seen === event && !event.defaultPrevented) action();
  };
  outermost.addEventListener(event.type, listener);
  setTimeout(() => outermost.removeEventListener(event.type, listener));
}
