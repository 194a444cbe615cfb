/** How near to a side of the screen the system's swipe begins, in pixels. */
const EDGE = 30;

/**
 * Stands in for `hasUAVisualTransition`, which Safari has only from 18. Returns a function to call
 * once for each traversal, which says whether the system's swipe seems to have made it.
 *
 * The page sees that swipe begin, but the traversal comes only when the finger lifts, however much
 * later. So there is no time limit, and a wrong guess only costs one animation.
 */
export function watchEdgeSwipes(options: AddEventListenerOptions): () => boolean {
  let isFromEdge = false;
  const onPointerDown = ({ clientX }: PointerEvent): void => {
    isFromEdge = clientX < EDGE || clientX > innerWidth - EDGE;
  };
  const takeSwipe = (): boolean => {
    const wasFromEdge = isFromEdge;
    isFromEdge = false;
    return wasFromEdge;
  };
  addEventListener('pointerdown', onPointerDown, options);
  // A tap or a click is no swipe, and may be on a button that calls `history.back()`.
  addEventListener('click', takeSwipe, options);
  return takeSwipe;
}
