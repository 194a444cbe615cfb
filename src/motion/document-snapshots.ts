import { type TakeSnapshots, imagesOf, startViewTransition } from './view-transition.js';

const TOP_LAYER = ':modal,:popover-open';
const MARK = 'data-nav-transition';
const marked = `:root[${MARK}]`;
let documentSheet: CSSStyleSheet | undefined;

// A name counts only if a style sheet of the document gives it, hence the parts. The root is left
// uncaptured, so that the page around the stack stays live.
const DOCUMENT_STYLES =
  `${marked}{view-transition-name:none!important}` +
  `${marked}::view-transition{pointer-events:none}` +
  // Only an animation tells of an element that the page has named, and the page may have turned that off.
  `@keyframes nav-named{}${marked}::view-transition-image-pair(*){animation:nav-named 1s!important}` +
  ['screens', 'arriving', 'clones']
    .map(
      (part) =>
        `nav-stack::part(_${part}){view-transition-name:nav-${part}}` +
        `${marked}::view-transition-image-pair(nav-${part}){overflow:clip;animation:none!important}` +
        `::view-transition-group(nav-${part}){overflow:clip;animation:none}` +
        `::view-transition-old(nav-${part}),::view-transition-new(nav-${part}){animation:none}`,
    )
    .join('') +
  `[${MARK}=pop]::view-transition-old(nav-screens),[${MARK}=pop]::view-transition-group(nav-screens){z-index:1}` +
  '::view-transition-group(nav-clones){z-index:2}' +
  '::view-transition-old(nav-clones){opacity:0}';

/** Whether a view transition on the document can start without ending another. */
export const documentIsFree = (): boolean =>
  'startViewTransition' in document &&
  !!document.startViewTransition &&
  !(
    CSS.supports('selector(:active-view-transition)') &&
    document.documentElement.matches(':active-view-transition')
  );

/** Whether neither the element nor anything rendered around it has an opacity or a filter. */
function isUntinted(element: Element): boolean {
  const { opacity, filter } = getComputedStyle(element);
  const around =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return opacity === '1' && filter === 'none' && (!around || isUntinted(around));
}

/** A document's snapshots paint above everything, as they are: so nothing may cover, clip or tint `screens`. */
function isExposed(screens: HTMLElement): boolean {
  const root = screens.getRootNode() as ShadowRoot;
  const { left, top, right, bottom } = screens.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const across = (start: number, end: number): number[] =>
    [0, 1, 2, 3, 4].map((step) => start + 1 + ((end - start - 2) * step) / 4);
  return (
    root.host.getRootNode() === document &&
    isUntinted(screens) &&
    [...document.querySelectorAll(TOP_LAYER)].every((one) => one.contains(root.host)) &&
    across(Math.max(left, 0), Math.min(right, clientWidth)).every((x) =>
      across(Math.max(top, 0), Math.min(bottom, clientHeight, innerHeight)).every((y) =>
        root.host.contains(document.elementFromPoint(x, y)),
      ),
    )
  );
}

/** Calls `onCovered` when the page puts something over `stack`, which its snapshots would hide. */
function watchForCover(stack: Element, onCovered: () => void, signal: AbortSignal): void {
  const options = { capture: true, signal };
  for (const type of ['beforetoggle', 'fullscreenchange'])
    addEventListener(type, onCovered, options);
  // Of a dialog in a shadow root, only the focus that it takes can be heard.
  const onFocus = (event: Event): void => {
    const isCover = (node: EventTarget): boolean =>
      node instanceof Element && node.matches(TOP_LAYER) && !node.contains(stack);
    if (event.composedPath().some(isCover)) onCovered();
  };
  addEventListener('focusin', onFocus, options);
  // Most libraries add their modals and toasts to the body.
  const additions = new MutationObserver(onCovered);
  additions.observe(document.body, { childList: true });
  signal.onabort = () => additions.disconnect();
}

export function adoptStyles(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  document.adoptedStyleSheets.push(sheet);
  return sheet;
}

/** For a browser in which only the document can have a view transition. */
export const takeDocumentSnapshots: TakeSnapshots = (screens, clones, oldOnTop, update, nests) => {
  const owner = document.documentElement;
  if (owner.hasAttribute(MARK) || !documentIsFree() || !isExposed(screens)) return undefined;
  if (!document.adoptedStyleSheets.includes(documentSheet!))
    documentSheet = adoptStyles(DOCUMENT_STYLES);
  const mark = (on: boolean): void => {
    if (on) owner.setAttribute(MARK, oldOnTop ? 'pop' : 'push');
    else owner.removeAttribute(MARK);
    screens.part.toggle('_screens', on);
    clones?.part.toggle('_clones', on);
  };
  mark(true);
  const running = new AbortController();
  const transition = startViewTransition(document, () => {
    // Under two names, each snapshot has an image pair to itself.
    if (nests && !running.signal.aborted) screens.part.replace('_screens', '_arriving');
    update();
  });
  const { host } = screens.getRootNode() as ShadowRoot;
  watchForCover(host, () => transition.skipTransition(), running.signal);
  const end = (): void => {
    running.abort();
    transition.skipTransition();
    mark(false);
    screens.part.remove('_arriving');
  };
  if (!nests) return { transition, owner, images: imagesOf('nav-screens'), end };
  const outer = `::view-transition-image-pair(${oldOnTop ? 'nav-screens' : 'nav-arriving'})`;
  return { transition, owner, images: imagesOf('nav-screens', 'nav-arriving'), outer, end };
};
