import type { Box } from '../../motion/geometry.js';

const LETTERING = [
  'color',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'font-stretch',
  'font-variant',
  'font-variation-settings',
  'font-feature-settings',
  'line-height',
  'letter-spacing',
  'word-spacing',
  'text-align',
  'text-decoration',
  'text-shadow',
  'text-transform',
  'white-space',
  'direction',
  '-webkit-font-smoothing',
];

/** Whether the page has put something of its own in a part's slot. */
export const hasSlotted = (part: Element): boolean =>
  !!part.querySelector('slot')?.assignedNodes().length;

/** Whether the page has given a part more than a lettering, through `::part()`. */
function isDecorated(part: Element, style: CSSStyleDeclaration): boolean {
  const { backgroundImage, backgroundColor, padding, borderWidth, display, visibility } = style;
  return (
    backgroundImage !== 'none' ||
    backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    padding !== '0px' ||
    borderWidth !== '0px' ||
    display !== 'block' ||
    visibility !== 'visible' ||
    style.opacity !== '1' ||
    ['::before', '::after'].some((pseudo) => getComputedStyle(part, pseudo).content !== 'none')
  );
}

/**
 * A copy of a part that is only a line of text, at a fraction of the cost of a full clone. Returns
 * nothing for any other part.
 */
export function clonePlainText(part: Element, { width, height }: Box): HTMLElement | undefined {
  const style = getComputedStyle(part);
  if (hasSlotted(part) || isDecorated(part, style)) return undefined;
  const clone = document.createElement('div');
  clone.textContent = part.textContent;
  // A rounding error must not cut short a text that fits.
  const overflow = part.scrollWidth > part.clientWidth ? 'clip visible' : 'visible';
  clone.style.cssText =
    LETTERING.map((name) => `${name}:${style.getPropertyValue(name)};`).join('') +
    `position:absolute;width:${width}px;height:${height}px;` +
    `overflow:${overflow};text-overflow:ellipsis`;
  return clone;
}
