// With focus on nothing, keys scroll the document, which a full-page stack has left with nothing to
// scroll. Focusing the screen instead would change where the first Tab goes.
import { ancestors, focusedElement } from '../../dom/tree.js';
import { prefersReducedMotion } from '../../motion/reduced-motion.js';
import { activePages } from './pages.js';

const LINE_PX = 40;
/** Browsers keep a little of the last page in sight. */
const PAGE_SHARE = 0.875;

/** Browsers also scroll from where the user last pressed. */
let lastPressed: WeakRef<Element> | undefined;

const overflowOf = (element: Element): number => element.scrollHeight - element.clientHeight;

const scrolls = (element: Element): boolean =>
  /auto|scroll/.test(getComputedStyle(element).overflowY) && overflowOf(element) > 0;

function distanceFor({ key, shiftKey }: KeyboardEvent, viewport: Element): number | undefined {
  const covered = parseFloat(getComputedStyle(viewport).scrollPaddingTop) || 0;
  const page = (viewport.clientHeight - covered) * PAGE_SHARE;
  if (shiftKey) return key === ' ' ? -page : undefined;
  return {
    ' ': page,
    PageDown: page,
    PageUp: -page,
    ArrowDown: LINE_PX,
    ArrowUp: -LINE_PX,
    End: viewport.scrollHeight,
    Home: -viewport.scrollHeight,
  }[key];
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey) return;
  const focused = focusedElement();
  // A link or a button outside the screen, such as a tab, has no use for these two.
  if (focused && !(event.key.startsWith('Page') && focused.matches('a,button'))) return;
  const start = ancestors(focused ?? lastPressed?.deref());
  const isNative = start.some((element) => element.checkVisibility?.() && scrolls(element));
  // The body's default margin makes a document a little higher than the stack that fills it.
  if (isNative || overflowOf(document.scrollingElement!) > LINE_PX) return;
  const [scroller] = [...activePages]
    .map(({ scroller }) => scroller)
    .filter(({ viewport }) => scrolls(viewport))
    .sort((a, b) => b.viewport.clientWidth - a.viewport.clientWidth);
  const distance = scroller && distanceFor(event, scroller.viewport);
  if (!distance) return;
  event.preventDefault();
  const behavior = event.repeat || prefersReducedMotion() ? 'instant' : 'smooth';
  scroller.scrollTo({ top: scroller.offset[1] + distance, behavior });
}

function onPointerDown(event: Event): void {
  lastPressed = new WeakRef(event.composedPath()[0] as Element);
}

/** Lets the keys scroll the widest active page, where the browser would scroll nothing. */
export function listenForScrollKeys(): void {
  addEventListener('keydown', onKeyDown);
  addEventListener('pointerdown', onPointerDown, true);
}
