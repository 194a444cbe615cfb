import type { Feature, TransitionContext } from '../../core/index.js';
import { barsOf } from './bars.js';
import { type Overlay, createOverlay } from './overlay.js';
import { slideDirectionOf } from '../../motion/slide.js';

export { type Bar, addBar } from './bars.js';

/** A sheet's own transition is between two panes, whose bars have nothing to do with each other. */
const joinsTwoBars = ({ front, back, upper }: TransitionContext): boolean =>
  barsOf(front.screen).length > 0 &&
  barsOf(back.screen).length > 0 &&
  !!upper?.origin.contains(back.frame!);

/** In a slide, keeps the bar in place while the screens move beneath it. `<nav-bar>` adds it. */
export const barMotion: Feature = {
  name: 'bar-motion',
  attachToStack() {
    /** At most one in each pane, by the pane's element. */
    const overlays = new Map<Element, Overlay>();
    const removeFrom = (pane: Element): void => {
      overlays.get(pane)?.remove();
      overlays.delete(pane);
    };
    return {
      // After matching, whose elements are left out of the copies.
      order: 1,
      extendTransition(context) {
        const pane = context.upper?.origin;
        if (!pane) return undefined;
        // The bar of an earlier transition would lie over the screen that comes now.
        removeFrom(pane);
        if (!joinsTwoBars(context)) return undefined;
        return {
          tracks(plan, earlier) {
            const direction = slideDirectionOf(plan);
            const flying = earlier.map(([element]) => element);
            const overlay = direction && createOverlay(context, direction, flying);
            if (!overlay) return [];
            overlays.set(pane, overlay);
            return overlay.tracks;
          },
        };
      },
      // A transition that ends takes its clones away, and has the screens updated before the next frame.
      rendered() {
        for (const [pane, { element }] of overlays) if (!pane.contains(element)) removeFrom(pane);
      },
    };
  },
};
