/** The innermost element at a point, through open shadow roots. */
function elementAt(x: number, y: number): Element | null {
  let element = document.elementFromPoint(x, y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(x, y);
    if (inner === element) break;
    element = inner;
  }
  return element;
}

/** Forwards a click that fell on a view transition's snapshot to the element that is there. */
export function clickThrough(event: MouseEvent): void {
  const target = elementAt(event.clientX, event.clientY) as HTMLElement | null;
  event.stopPropagation();
  target?.focus?.({ preventScroll: true });
  target?.dispatchEvent(new MouseEvent('click', event));
}
