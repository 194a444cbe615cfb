import { createPart } from '../dom/part.js';
import { clamp } from '../motion/geometry.js';
import type { Draggable } from './sheet-drag.js';

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** A slider over a sheet's detents. A click, Enter or Space goes round them. */
export function createGrabber(
  stops: Draggable['stops'],
  current: () => string,
  choose: (detent: string) => void,
): HTMLElement {
  const grabber = createPart('div', 'grabber');
  grabber.className = 'grabber';
  grabber.role = 'slider';
  grabber.tabIndex = 0;
  grabber.ariaOrientation = 'vertical';
  const step = (by?: number): void => {
    const detents = stops().map(({ detent }) => detent);
    const at = detents.indexOf(current());
    choose(detents[by ? clamp(at + by, 0, detents.length - 1) : (at + 1) % detents.length]!);
  };
  grabber.addEventListener('click', () => step());
  grabber.addEventListener('keydown', (event) => {
    const { key } = event;
    if (!STEPS[key] && key !== 'Enter' && key !== ' ') return;
    event.preventDefault();
    step(STEPS[key]);
  });
  return grabber;
}
