/** A running view transition. */
export interface Snapshots {
  readonly transition: ViewTransition;
  /** The element that has the pseudo-elements, and their name. */
  readonly owner: Element;
  readonly name: string;
  /** Skips what is left of it, and leaves the page as it was. */
  end(): void;
}

export type TakeSnapshots = typeof takeSnapshots;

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
  ['screens', 'clones']
    .map(
      (part) =>
        `nav-stack::part(_${part}){view-transition-name:nav-${part}}` +
        `${marked}::view-transition-image-pair(nav-${part}){animation:none!important}` +
        `::view-transition-group(nav-${part}){overflow:clip;animation:none}` +
        `::view-transition-old(nav-${part}),::view-transition-new(nav-${part}){animation:none}`,
    )
    .join('') +
  `[${MARK}=pop]::view-transition-old(nav-screens){z-index:1}` +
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

export function startViewTransition(
  scope: Pick<Document, 'startViewTransition'>,
  update: () => unknown,
): ViewTransition {
  const transition = scope.startViewTransition(update);
  // A skipped transition rejects these, which is no fault.
  for (const promise of [transition.ready, transition.updateCallbackDone, transition.finished]) {
    promise.catch(() => {});
  }
  return transition;
}

/**
 * Starts a view transition of `screens`: scoped to it where the browser can, else on the document.
 * `clones` stays live above it. Returns nothing where snapshots would show the wrong picture.
 */
export function takeSnapshots(
  screens: HTMLElement,
  clones: HTMLElement | undefined,
  oldOnTop: boolean,
  update: () => void,
): Snapshots | undefined {
  const scope = screens as Partial<Pick<Document, 'startViewTransition'>>;
  if (scope.startViewTransition) {
    screens.classList.toggle('popping', oldOnTop);
    const transition = startViewTransition(scope as Document, update);
    return { transition, owner: screens, name: 'root', end: () => transition.skipTransition() };
  }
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
  const transition = startViewTransition(document, update);
  const running = new AbortController();
  const { host } = screens.getRootNode() as ShadowRoot;
  watchForCover(host, () => transition.skipTransition(), running.signal);
  const end = (): void => {
    running.abort();
    transition.skipTransition();
    mark(false);
  };
  return { transition, owner, name: 'nav-screens', end };
}
