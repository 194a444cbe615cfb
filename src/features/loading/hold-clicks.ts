import { clickedAnchor } from '../../dom/click.js';

/**
 * While `loading` is pending, stops clicks on a stack's links to this site, and repeats the last one
 * afterwards. Until the routes are there, the browser would load another page.
 */
export function holdUrlClicks(stack: Element, loading: Promise<unknown>): void {
  const holding = new AbortController();
  let held: { path: Element[]; click: MouseEvent } | undefined;
  const onClick = (event: Event): void => {
    const click = event as MouseEvent;
    const path = click.composedPath() as Element[];
    // A <nav-link> that names its stack can be anywhere.
    const isOurs = path.some((node) => node === stack || node.localName === 'nav-link');
    if (!isOurs || clickedAnchor(click)?.host !== location.host) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    held = { path, click: new MouseEvent('click', click) };
  };
  // The document can't see into a closed shadow root.
  for (const root of [document, stack.getRootNode()]) {
    root.addEventListener('click', onClick, { capture: true, signal: holding.signal });
  }
  void loading.then(() => {
    holding.abort();
    // The link's label may have been rendered anew.
    held?.path.find(({ isConnected }) => isConnected)?.dispatchEvent(held.click);
  });
}
