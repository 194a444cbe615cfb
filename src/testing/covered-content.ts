import { ancestors } from '../dom/tree.js';
import { isStack } from './is-stack.js';

function isCovered(element: Element): boolean {
  if (element.localName === 'nav-tab') return !element.hasAttribute('data-selected');
  if (element.localName !== 'nav-screen') return false;
  const top = ancestors(element).find(isStack)?.screens?.at(-1);
  return !!top && top !== element;
}

/**
 * The elements hide screens and tabs by styles in their shadow roots, which neither DOM applies to
 * slotted content. Testing Library, user-event and jest-dom all ask for the computed `visibility`.
 */
export function hideCoveredContent(): void {
  const original = getComputedStyle;
  globalThis.getComputedStyle = (element, pseudoElement): CSSStyleDeclaration => {
    const computed = original(element, pseudoElement);
    if (!ancestors(element).some(isCovered)) return computed;
    // A computed style may be read-only.
    const { style } = document.createElement('div');
    for (const name of Array.from(computed))
      style.setProperty(name, computed.getPropertyValue(name));
    style.visibility = 'hidden';
    return style;
  };
}
