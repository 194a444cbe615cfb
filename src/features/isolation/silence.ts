// What a page does out of sight waits until it is shown: modal dialogs, popovers and autoplay.
import { closeOverlay } from '../../dom/dialogs.js';
import { ancestors } from '../../dom/tree.js';
import { type Page, activePages, pages } from './pages.js';

/** A manual popover is just hidden with its screen. The next click would dismiss any other. */
const NOTICEABLE = ':modal,:popover-open:not([popover=manual i]),audio,video';

/** Media that has played in sight goes on, also to its next track. */
const heard = new WeakSet<Element>();

function hiddenPageOf(element: Element): Page | undefined {
  const page = pages.get(ancestors(element).find((ancestor) => pages.has(ancestor))!);
  return page?.hidden && page;
}

/** It stays open, so that its owner can close it meanwhile, but no longer makes the page inert. */
function deferModal(dialog: HTMLDialogElement, page: Page): void {
  dialog.addEventListener('close', (event) => event.stopImmediatePropagation(), {
    capture: true,
    once: true,
  });
  dialog.close();
  dialog.open = true;
  page.deferred.set(dialog, () => {
    if (!dialog.open) return;
    dialog.open = false;
    dialog.showModal();
  });
}

function deferPlayback(media: HTMLMediaElement, page: Page): void {
  if (media.played.length > 0) heard.add(media);
  const startsUnasked = media.autoplay || (page.isPreloaded && !media.paused);
  if (!startsUnasked || heard.has(media)) return;
  // This also stops it from starting by itself, until it gets another source.
  media.pause();
  // The browser may refuse, as it would have refused to autoplay.
  page.deferred.set(media, () => void media.play().catch(() => {}));
}

function deferPopover(popover: HTMLElement, page: Page): void {
  page.deferred.set(popover, () => popover.togglePopover(true));
}

function silence(element: Element): void {
  const page = element.matches(NOTICEABLE) && hiddenPageOf(element);
  if (!page) return;
  if (element.matches('dialog:modal')) deferModal(element as HTMLDialogElement, page);
  if (element.matches(':popover-open')) deferPopover(element as HTMLElement, page);
  if (element instanceof HTMLMediaElement) deferPlayback(element, page);
  closeOverlay(element);
}

/** Opening it would close the popovers of the screen that is in sight. */
function onBeforeToggle(event: Event): void {
  const element = event.target as HTMLElement;
  const isOpening = (event as ToggleEvent).newState === 'open';
  const page = isOpening && element.popover === 'auto' && hiddenPageOf(element);
  if (!page) return;
  event.preventDefault();
  deferPopover(element, page);
}

/** Silences what is in `element` now, and passes each open shadow root to `onRoot`. */
function search(element: Element | ShadowRoot, onRoot?: (root: ShadowRoot) => void): void {
  for (const found of element.querySelectorAll(NOTICEABLE)) silence(found);
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_ELEMENT);
  for (let node: Node | null = element; node; node = walker.nextNode()) {
    const host = node as Element;
    // A stack looks after its own sheets, and a page may have thousands of links and sources.
    if (/^(nav-stack|nav-link|matched-source)$/.test(host.localName) || !host.shadowRoot) continue;
    onRoot?.(host.shadowRoot);
    search(host.shadowRoot, onRoot);
  }
}

/** A modal dialog in a shadow root that came unobserved leaves only the root element to point at. */
function onPointer({ target, x, y }: PointerEvent): void {
  if (target !== document.documentElement) return;
  const isOverPage = [...activePages].some(({ scroller }) => {
    const { left, right, top, bottom } = scroller.viewport.getBoundingClientRect();
    return x > left && x < right && y > top && y < bottom;
  });
  if (isOverPage) search(document.documentElement);
}

/** Watches a page until `signal` is aborted. None of these events leaves a shadow root. */
export function keepSilent(page: Page, signal: AbortSignal): void {
  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (target instanceof Element) silence(target);
      for (const node of addedNodes) {
        if (!(node instanceof Element) || !hiddenPageOf(node)) continue;
        silence(node);
        search(node, watch);
      }
    }
  });
  const onEvent = (event: Event): void => silence(event.composedPath()[0] as Element);
  const watch = (root: Element | ShadowRoot): void => {
    const options = { capture: true, signal };
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['open'] });
    for (const type of ['loadstart', 'play', 'fullscreenchange'])
      root.addEventListener(type, onEvent, options);
    root.addEventListener('beforetoggle', onBeforeToggle, options);
  };
  signal.onabort = () => observer.disconnect();
  addEventListener('pointermove', onPointer);
  addEventListener('pointerdown', onPointer);
  watch(page.element);
  search(page.element, watch);
  // A popover that was left open as the page was covered has had its turn.
  for (const element of page.deferred.keys())
    if (page.hasBeenShown && (element as HTMLElement).popover) page.deferred.delete(element);
}

export function runDeferred(page: Page): void {
  const { deferred } = page;
  page.hasBeenShown = true;
  for (const [element, action] of deferred) {
    deferred.delete(element);
    if (element.isConnected) action();
  }
}
