import type { LinkHandle, ScreenRecord, StackHandle } from '../../core/index.js';
import { type RouteLocation, sameLocation } from '../../model/entries.js';

const links = new WeakMap<Element, LinkHandle>();

export function rememberLink(link: LinkHandle): void {
  links.set(link.element, link);
}

/** False for one that has been removed, or is in a closed menu or a covered screen. */
export const isDisplayed = (element: Element): boolean =>
  element.getClientRects().length > 0 && element.checkVisibility?.() !== false;

function* descendantsOf(root: Element | ShadowRoot): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* descendantsOf(element.shadowRoot);
  }
}

function locationOf(stack: StackHandle, element: Element): RouteLocation | undefined {
  const href = element.localName === 'a' && element.getAttribute('href');
  if (href) return stack.routes?.resolve(href)?.path.at(-1);
  const target = links.get(element)?.resolve();
  return target?.stack === stack ? target.location : undefined;
}

/** What a popover may be anchored to, best first. */
function* candidatesFor(stack: StackHandle, record: ScreenRecord): Generator<unknown> {
  const { source, link, entry, destination } = record;
  const match = typeof source === 'string' ? source : record.fillPlaceholders(destination?.source);
  const beneath = stack.shownRecords.slice(0, stack.shownRecords.indexOf(record)).reverse();
  function* search(isWanted: (element: Element) => boolean): Generator<Element> {
    for (const { screen, isVisible } of beneath) {
      if (!screen || !isVisible) continue;
      for (const element of descendantsOf(screen)) if (isWanted(element)) yield element;
    }
  }
  yield source;
  if (match)
    yield* search(
      (one) => one.localName === 'matched-source' && Reflect.get(one, 'match') === match,
    );
  yield link;
  yield* search((one) => sameLocation(locationOf(stack, one), entry));
}

/** The entry's source, or else the link that opened it, or else a link beneath it that leads there. */
export function findAnchor(stack: StackHandle, record: ScreenRecord): Element | undefined {
  for (const candidate of candidatesFor(stack, record))
    if (candidate instanceof Element && isDisplayed(candidate)) return candidate;
  return undefined;
}
