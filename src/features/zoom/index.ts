import type { Feature, TransitionContext, TransitionExtension } from '../../core/index.js';
import { cloneLook, hiddenTrack, finishClone } from '../../dom/clone.js';
import { measure, scrollIntoViewWithin, zoomWithin } from '../../dom/measure.js';
import { type Shape, isEmpty } from '../../motion/geometry.js';
import { closeGestureFor } from './close-gesture.js';
import { type ZoomSource, defineZoom } from './keyframes.js';
import { findSource } from './source.js';

export { defineZoom };

interface Source {
  readonly element: Element;
  readonly shape: ZoomSource;
}

/** The source on the lower screen, if it can be seen or, on the way back, scrolled to. */
function measureSource({
  front,
  lower,
  upper,
  source,
  isReturning,
}: TransitionContext): Source | undefined {
  const { root } = lower;
  const element = findSource(front, root, source);
  if (!element) return undefined;
  const measureNow = (): Shape => measure(element, lower);
  if (isReturning && isEmpty(measureNow().visible)) scrollIntoViewWithin(element, root);
  const shape = measureNow();
  if (isEmpty(shape.visible)) return undefined;
  if (!front.scroller?.isDocument) return { element, shape };
  const screenTop = Math.max(measure(front.screen!, upper!).y, 0);
  return { element, shape: { ...shape, screenTop } };
}

function extendTransition(context: TransitionContext): TransitionExtension {
  let source: Source | undefined;
  return {
    source() {
      source ??= measureSource(context);
      return source?.shape;
    },
    tracks(plan, earlier) {
      if (!plan.source || !source) return [];
      const movingApart = earlier.map(([element]) => element);
      const { element, shape } = source;
      const zoom = zoomWithin(element, context.lower.origin);
      const clone = cloneLook(element, shape, movingApart, zoom);
      // A source that can't be copied stays in sight, and the screen fades in over it.
      if (!clone) {
        plan.isLiveOnly = true;
        return [];
      }
      context.clones.prepend(finishClone(clone));
      return [[clone, plan.source], hiddenTrack(element)];
    },
  };
}

/** The `zoom` transition, and `geometry.source` and `gesture` for any other. */
export const zoom: Feature = {
  name: 'zoom',
  attachToStack({ element }) {
    defineZoom();
    return {
      // After the others, so that the source's clone can leave out what they move.
      order: 1,
      extendTransition,
      closeGestureFor: (transition) => closeGestureFor(transition, element),
    };
  },
};
