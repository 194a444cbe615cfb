import { ancestors, isWithin } from '../../dom/tree.js';

export const LIVE_REGION =
  '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log],output';

export const isLiveRegion = (element: Element): boolean => element.matches(LIVE_REGION);

/** A container that a portal may fill later. */
export const isBlank = (element: Element): boolean =>
  element.matches('div') &&
  !element.shadowRoot &&
  !element.firstElementChild &&
  !element.textContent.trim();

/** The children as rendered: those of a shadow root, and what is assigned to a slot. */
export function childrenOf(element: Element): HTMLElement[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  return [...assigned, ...(element.shadowRoot ?? element).children] as HTMLElement[];
}

/** The rest of the page: the siblings of an element, and those of each of its ancestors. */
export const elementsBeside = (element: Element): HTMLElement[] =>
  ancestors(element)
    .flatMap((one) => one.assignedSlot?.assignedElements() ?? [...(one.parentNode?.children ?? [])])
    .filter((other) => !isWithin(element, other)) as HTMLElement[];

export const zIndexOf = (element: Element): number => Number(getComputedStyle(element).zIndex) || 0;

/** A z-index above these elements and the boxes that they are in. With no elements, it is 0. */
export const zIndexAbove = (elements: Element[]): number =>
  elements.flatMap(ancestors).reduce((least, one) => Math.max(least, zIndexOf(one) + 1), 0);
