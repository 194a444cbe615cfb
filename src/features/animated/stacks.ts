// A change of screens has its own transition, so an animated namespace must stay out of it.
import type { Feature, StackHandle } from '../../core/index.js';
import { overlap } from '../matching/index.js';

const handles = new WeakMap<Element, StackHandle>();
const moving = new Set<Element>();

/** Each is called with a stack whose screens are about to move, are moving, or have changed. */
export const stackListeners = new Set<(stack: Element) => void>();

/** Whether screens are moving in `scope`, or around it. */
export const hasMovingScreens = (scope: Element): boolean =>
  [...moving].some((stack) => overlap(stack, scope));

/** Whether it is a screen that is loading or preloaded: laid out, though nobody can see it. */
export function isWaitingScreen(element: Element): boolean {
  const stack = element.localName === 'nav-screen' && handles.get(element.parentElement!);
  return !!stack && !stack.shownRecords.some(({ screen }) => screen === element);
}

export const animatedNamespaces: Feature = {
  name: 'animated',
  attachToStack(stack) {
    const { element, transitions } = stack;
    handles.set(element, stack);
    let top = stack.shownRecords.at(-1);
    const tell = (): void => {
      for (const listener of stackListeners) listener(element);
    };
    return {
      // Before its pairs are measured, so that none is in mid-flight.
      extendTransition() {
        tell();
        return undefined;
      },
      rendered() {
        const wasMoving = moving.delete(element);
        if (transitions.running.length > 0) moving.add(element);
        const oldTop = top;
        top = stack.shownRecords.at(-1);
        if (wasMoving || moving.has(element) || top !== oldTop) tell();
      },
    };
  },
};
