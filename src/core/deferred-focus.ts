// A screen that is being built can be focused, since that is the only way to learn which element its
// code wants focused. Focus goes back at once, and the page's listeners receive none of these events.
import { ancestors } from '../dom/tree.js';

type Defer = (element: HTMLElement) => void;

const deferrers = new WeakMap<Element, Defer>();
/** A `relatedTarget` would be only the host, for an element in a shadow root. */
let lastBlurred: WeakRef<HTMLElement> | undefined;

/** What takes the focus of an element, if that is in a screen that is being built. */
export const deferrerFor = (target: EventTarget | null): Defer | undefined =>
  ancestors(target as Element)
    .map((element) => deferrers.get(element))
    .find(Boolean);

function onFocusEvent(event: Event): void {
  const { type, relatedTarget } = event as FocusEvent;
  const target = event.composedPath()[0] as HTMLElement;
  const defer = deferrerFor(target);
  if (!defer && type === 'blur') lastBlurred = new WeakRef(target);
  if (defer || deferrerFor(relatedTarget)) event.stopImmediatePropagation();
  if (!defer || type !== 'focusin') return;
  defer(target);
  if (relatedTarget) lastBlurred?.deref()?.focus({ preventScroll: true });
  target.blur();
}

/** Passes each element of `screen` that takes focus to `defer`, until `stopDeferringFocus`. */
export function deferFocus(screen: Element, defer: Defer): void {
  deferrers.set(screen, defer);
  // A move within a shadow root isn't reported outside it.
  for (const root of [document, screen.getRootNode()]) {
    for (const type of ['blur', 'focusout', 'focus', 'focusin'])
      root.addEventListener(type, onFocusEvent, true);
  }
}

export function stopDeferringFocus(screen: Element): void {
  deferrers.delete(screen);
}
