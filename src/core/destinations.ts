import { ancestors } from '../dom/tree.js';
import type { Destination } from './types.js';

/**
 * The destination of that name which is nearest: in the first of `screens` that has one, else in
 * the stack itself, else in any other screen.
 */
export function nearest(
  destinations: Iterable<Destination>,
  name: string,
  screens: () => readonly (Element | undefined)[],
  stack: Element,
): Destination | undefined {
  const named = [...destinations].filter((destination) => destination.name === name);
  if (named.length < 2) return named[0];
  const ancestries = named.map(({ element }) => ancestors(element));
  for (const screen of screens()) {
    const found = screen && named.find((_, index) => ancestries[index]!.includes(screen));
    if (found) return found;
  }
  return named.find(({ element }) => element.closest('nav-screen,nav-stack') === stack) ?? named[0];
}

export const isModal = (destination: Destination | undefined): boolean =>
  destination?.presentation === 'sheet' || destination?.presentation === 'cover';

export function templateOf(element: Element, slot = ''): HTMLTemplateElement | undefined {
  // Every link asks, and `children` would make a collection for each.
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === 'template' && child.slot === slot) return child as HTMLTemplateElement;
  }
  return undefined;
}
