const waiting = new WeakMap<Event, (() => void)[]>();

/**
 * Calls `action` after an event's last listener, wherever its propagation is stopped. Call it as the
 * event is captured. Of several callers, the one nearest to the target is served first.
 */
export function atEndOfEvent(event: Event, action: () => void): void {
  const actions = waiting.get(event) ?? [];
  waiting.set(event, actions);
  if (actions.unshift(action) > 1) return;
  const path = event.composedPath();
  const listening = new AbortController();
  const listener = (seen: Event): void => {
    const hasEnded = seen.cancelBubble || seen.currentTarget === path.at(-1);
    if (seen === event && hasEnded) for (const each of actions) each();
  };
  for (const node of path)
    node.addEventListener(event.type, listener, { signal: listening.signal });
  setTimeout(() => listening.abort());
}
