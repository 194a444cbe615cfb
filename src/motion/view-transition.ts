/** A running view transition. */
export interface Snapshots {
  readonly transition: ViewTransition;
  /** The element that has the pseudo-elements, and their name. */
  readonly owner: Element;
  readonly name: string;
  /** Skips what is left of it, and leaves the page as it was. */
  end(): void;
}

const MARK = 'data-nav-transition';
const marked = `:root[${MARK}]`;
let sheet: CSSStyleSheet | undefined;

// A name counts only if a style sheet of the document gives it, hence the parts. The root is left
// uncaptured, so that the page around the stack stays live.
const DOCUMENT_STYLES =
  `${marked}{view-transition-name:none!important}` +
  `${marked}::view-transition{pointer-events:none}` +
  ['stage', 'flyers']
    .map(
      (part) =>
        `nav-stack::part(_${part}){view-transition-name:nav-${part}}` +
        `::view-transition-group(nav-${part}){overflow:clip;animation:none}` +
        `::view-transition-old(nav-${part}),::view-transition-new(nav-${part}){animation:none}`,
    )
    .join('') +
  `[${MARK}=pop]::view-transition-old(nav-stage){z-index:1}` +
  '::view-transition-old(nav-flyers){opacity:0}';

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

/** A document's snapshots paint above everything, as they are: so nothing may cover, clip or tint `stage`. */
function isExposed(stage: HTMLElement): boolean {
  const root = stage.getRootNode() as ShadowRoot;
  const { left, top, right, bottom } = stage.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const across = (start: number, end: number): number[] =>
    [0, 1, 2, 3, 4].map((step) => start + 1 + ((end - start - 2) * step) / 4);
  return (
    root.host.getRootNode() === document &&
    isUntinted(stage) &&
    across(Math.max(left, 0), Math.min(right, clientWidth)).every((x) =>
      across(Math.max(top, 0), Math.min(bottom, clientHeight, innerHeight)).every((y) =>
        root.host.contains(document.elementFromPoint(x, y)),
      ),
    )
  );
}

export function adoptStyles(text: string): CSSStyleSheet {
  const made = new CSSStyleSheet();
  made.replaceSync(text);
  document.adoptedStyleSheets.push(made);
  return made;
}

export function begin(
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
 * Starts a view transition of `stage`: scoped to it where the browser can, else on the document.
 * `flyers` stays live above it. Gives nothing where snapshots would show the wrong picture.
 */
export function takeSnapshots(
  stage: HTMLElement,
  flyers: HTMLElement | undefined,
  oldOnTop: boolean,
  swap: () => void,
): Snapshots | undefined {
  const scope = stage as Partial<Pick<Document, 'startViewTransition'>>;
  if (scope.startViewTransition) {
    stage.classList.toggle('popping', oldOnTop);
    const transition = begin(scope as Document, swap);
    return { transition, owner: stage, name: 'root', end: () => transition.skipTransition() };
  }
  const owner = document.documentElement;
  if (owner.hasAttribute(MARK) || !documentIsFree() || !isExposed(stage)) return undefined;
  if (!document.adoptedStyleSheets.includes(sheet!)) sheet = adoptStyles(DOCUMENT_STYLES);
  const mark = (on: boolean): void => {
    if (on) owner.setAttribute(MARK, oldOnTop ? 'pop' : 'push');
    else owner.removeAttribute(MARK);
    stage.part.toggle('_stage', on);
    flyers?.part.toggle('_flyers', on);
  };
  mark(true);
  const transition = begin(document, swap);
  const end = (): void => {
    transition.skipTransition();
    mark(false);
  };
  return { transition, owner, name: 'nav-stage', end };
}
