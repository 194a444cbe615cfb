import type { Pane, ScreenRecord, ScreenTransition, StackHandle } from '../../core/index.js';
import { viewportRect } from '../../dom/css-zoom.js';
import { LOWER, UPPER } from '../../motion/ends.js';
import { hasConflict } from './conflicts.js';
import { type SetWatching, watchDrags } from './drag.js';
import { finishGesture } from './finish.js';
import { type Decide, pull, scrub } from './scrub.js';
import { type DragHandler, type DragStart, atEdge, project } from './types.js';

/** The running transition that a drag would catch. */
function transitionToCatch(
  { transitions, records, top }: Pane,
  start: DragStart,
): ScreenTransition | undefined {
  // From the edge, while a pop is still settling, the drag is the next swipe.
  const isNextSwipe = atEdge(start) && records.length > 1;
  return transitions.findLast(({ front, back, player }) =>
    player.target === UPPER
      ? front === top && records.includes(back)
      : back === top && !isNextSwipe,
  );
}

/** With no screen to uncover yet, there is only the release to go by. */
const releaseOnly = ({ forward, width }: DragStart, decide: Decide): DragHandler => ({
  move() {},
  release: ({ x, vx }, cancelled) => decide(cancelled || project(x, vx) * forward < width / 2),
});

/** A pane that the document scrolls is as long as its screen at rest, and has the viewport's box in a transition. */
function withinFrozenPane(
  { element }: Pane,
  { scroller }: ScreenRecord,
  start: DragStart,
): DragStart {
  if (!scroller?.isDocument) return start;
  const { offsetHeight: height } = element;
  // With `relativeTo`, every stack would fetch the chunk that zooms and sheets measure with.
  const box = viewportRect(element);
  return { ...start, y: ((start.event.clientY - box.y) * height) / box.height, height };
}

const modeOf = ({ element }: StackHandle, { destination }: ScreenRecord): string | undefined =>
  destination?.swipeBack ?? element.swipeBack;

/** Whether a pane has a screen that a drag could pop, or a transition that it could catch. */
export function canSwipeBack(stack: StackHandle, { records, transitions }: Pane): boolean {
  const fronts = [...records.slice(1).slice(-1), ...transitions.map(({ front }) => front)];
  return fronts.some((front) => modeOf(stack, front) !== 'none');
}

/** Lets a drag pop the top screen of a pane, or catch a transition that is running there. */
export function watchSwipeBack(stack: StackHandle, pane: Pane): SetWatching {
  const startPop = (
    front: ScreenRecord,
    back: ScreenRecord,
    hasNoTransition: boolean,
  ): ScreenTransition | undefined => {
    if (!stack.ensureBuilt(back)) return undefined;
    const transition = hasNoTransition ? 'slide' : undefined;
    return stack.transitions.plugins.first((plugin) =>
      plugin.createPop?.(pane, front, back, { animate: true, transition }),
    );
  };

  return watchDrags(pane.element, (start) => {
    const running = transitionToCatch(pane, start);
    const front = running?.front ?? pane.top;
    const back = running?.back ?? pane.records.at(-2);
    if (!front || !back) return undefined;

    const { axis, sign, forward, width, event } = start;
    const mode = modeOf(stack, front);
    const definition = running?.name ?? stack.transitions.definitionFor(front);
    const gesture = running?.player.plan.gesture ?? stack.closeGestureFor(definition);
    const isPull = gesture === 'pull';
    const isFromEdge = atEdge(start);
    const canStartHere = isFromEdge || (mode === 'full' && event.pointerType !== 'mouse');
    const isWanted =
      axis === 'x'
        ? !!running || (sign === forward && canStartHere)
        : isPull && (sign > 0 || running?.player.target === LOWER);
    // The window isn't among the scrollers that were pressed.
    const scrollsWindow =
      axis === 'y' && !running && front.scroller?.isDocument && front.offset[1] >= 1;
    if (
      mode === 'none' ||
      !isWanted ||
      scrollsWindow ||
      hasConflict(start, axis === 'x' && !isFromEdge)
    )
      return undefined;

    return () => {
      const transition = running ?? startPop(front, back, definition === 'none');
      const decide: Decide = (stays, release) => {
        // Several entries that came as one go back as one, to the screen that the finger has uncovered.
        const lowestLeaving = pane.records[pane.records.indexOf(back) + 1] ?? front;
        finishGesture(stack, stays ? front : lowestLeaving, stays, release);
      };
      if (!transition) return releaseOnly(start, decide);
      transition.start();
      const { player } = transition;
      return isPull
        ? pull(player, withinFrozenPane(pane, front, start), decide)
        : scrub(player, width * forward, decide);
    };
  });
}
