import { createPart } from '../../dom/part.js';
import { clamp } from '../../motion/ends.js';
import type { Height, Stop } from './height.js';

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** A slider over a sheet's detents. A click, Enter or Space goes round them. */
export function createGrabber(sheet: {
  readonly height: Height;
  stops(): Stop[];
  settle(stop: Stop): void;
}): HTMLElement {
  const grabber = createPart('div', 'grabber');
  grabber.role = 'slider';
  grabber.tabIndex = 0;
  grabber.ariaOrientation = 'vertical';
  const step = (by?: number): void => {
    const stops = sheet.stops();
    const at = stops.findIndex(({ detent }) => detent === sheet.height.detent);
    sheet.settle(stops[by ? clamp(at + by, 0, stops.length - 1) : (at + 1) % stops.length]!);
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
