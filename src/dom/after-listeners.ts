/**
 * Calls `action` once an event has passed the page's own listeners, unless one has cancelled it.
 * Frameworks listen at their root, which is a screen or is outside one. An event that stops there
 * was stopped for its target, and causes no call. One that stops on its way there does.
 */
export function afterListeners(event: Event, action: () => void): void {
  const path = event.composedPath() as Element[];
  const above = path.slice(path.indexOf(event.currentTarget as Element) + 1);
  const screenIndex = above.findIndex(({ localName }) => localName === 'nav-screen');
  const outermost = above.at(-1)!;
  const listening = new AbortController();
  const listener = (seen: Event): void => {
    const hasEnded = seen.cancelBubble || seen.currentTarget === outermost;
    if (seen === event && hasEnded && !event.defaultPrevented) action();
  };
  for (const node of [...above.slice(0, Math.max(screenIndex, 0)), outermost])
    node.addEventListener(event.type, listener, { signal: listening.signal });
  setTimeout(() => listening.abort());
}
