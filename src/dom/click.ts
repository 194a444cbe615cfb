/** Whether a click is the page's to handle: not yet taken, and no request for a new tab or a download. */
export const isPlainClick = (event: MouseEvent): boolean =>
  !(
    event.defaultPrevented ||
    event.button ||
    event.metaKey ||
    event.ctrlKey ||
    event.shiftKey ||
    event.altKey
  );

/** Gives a click that fell on a view transition's snapshot to the element that is there. */
export function clickThrough(event: MouseEvent): void {
  let target: Element | null | undefined;
  for (let root: DocumentOrShadowRoot | null = document; root;) {
    const inner: Element | null = root.elementFromPoint(event.clientX, event.clientY);
    root = inner && inner !== target ? inner.shadowRoot : null;
    target = inner;
  }
  event.stopPropagation();
  (target as HTMLElement | null)?.focus?.({ preventScroll: true });
  target?.dispatchEvent(new MouseEvent('click', event));
}

/** Whether a link's `target`, or else that of the page's `<base>`, names another window. */
export const opensElsewhere = (link: Element): boolean =>
  !/^(_self)?$/i.test(
    (link.hasAttribute('target') ? link : document.querySelector('base[target]'))?.getAttribute(
      'target',
    ) ?? '',
  );
