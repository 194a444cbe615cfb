import type { StackHandle } from '../../core/index.js';
import { clickedAnchor, isPlainClick } from '../../dom/click.js';

/** For each fetch, the elements that already hold clicks for it. */
const holders = new WeakMap<Promise<unknown>, Set<Element>>();

interface Hold {
  /** The stack or the tabs. */
  readonly element: Element;
  stacks(): Iterable<StackHandle | undefined>;
  /** Whether only links to a URL depend on the code, and not every `<nav-link>`. */
  readonly urlsOnly?: boolean;
}

function isLinkClick(event: MouseEvent, { element, urlsOnly }: Hold): boolean {
  const path = event.composedPath();
  const isNavLink = path.some((node) => (node as Element).localName === 'nav-link');
  if (isNavLink && !urlsOnly) return isPlainClick(event);
  return clickedAnchor(event)?.host === location.host && (isNavLink || path.includes(element));
}

/**
 * While `loading` is pending, stops clicks on links, and repeats the last one afterwards. Without
 * the code, the browser would load another page, or the first path would overwrite the push.
 */
export function holdClicks(loading: Promise<unknown> | undefined, hold: Hold): void {
  if (!loading) return;
  const elements = holders.get(loading) ?? new Set();
  if (elements.has(hold.element)) return;
  holders.set(loading, elements.add(hold.element));
  // A link that names its stack can be outside it.
  const root = hold.element.getRootNode();
  let held: { target: EventTarget; click: MouseEvent } | undefined;
  const onClick = (event: Event): void => {
    const click = event as MouseEvent;
    if (!isLinkClick(click, hold)) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    held = { target: click.composedPath()[0]!, click: new MouseEvent('click', click) };
  };
  root.addEventListener('click', onClick, true);
  void loading.then(async () => {
    root.removeEventListener('click', onClick, true);
    // Once the first path is shown, the push gets a transition of its own.
    await Promise.all([...hold.stacks()].map((stack) => stack?.settled));
    held?.target.dispatchEvent(held.click);
  });
}
