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

export const isExternal = (link: Element): boolean =>
  /(^|\s)external(\s|$)/i.test(link.getAttribute('rel') ?? '');

/** The `<a>` of a plain click, if it would open a page in this window. */
export function clickedAnchor(event: MouseEvent): HTMLAnchorElement | undefined {
  const anchor = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!anchor?.host || !isPlainClick(event)) return undefined;
  if (anchor.isContentEditable || anchor.hasAttribute('download')) return undefined;
  const targetOwner = anchor.hasAttribute('target')
    ? anchor
    : document.querySelector<HTMLBaseElement>('base[target]');
  return /^(_self)?$/i.test(targetOwner?.target ?? '') ? anchor : undefined;
}
