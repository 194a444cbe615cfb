// How the screens of a pane go from one top screen to another, whatever is under way.
import type {
  PaneMove,
  PaneScreens,
  ScreenRecord,
  ScreenTransition,
  ScreenTransitions,
  TransitionRequest,
} from '../../core/index.js';
import { sameLocation } from '../../model/entries.js';
import { type End, LOWER, UPPER } from '../../motion/ends.js';

/** Reverses the running transitions that lead from `start` to the top. Returns how far they get. */
function reverseTowardsTop(pane: PaneScreens, start: ScreenRecord, isPop: boolean): ScreenRecord {
  let reached = start;
  while (reached !== pane.top) {
    const next = pane.transitions.findLast(({ front, back, player }) =>
      isPop
        ? player.target === UPPER && front === reached
        : player.target === LOWER && back === reached && pane.records.includes(front),
    );
    if (!next) break;
    next.player.play(isPop ? LOWER : UPPER);
    reached = isPop ? next.back : next.front;
  }
  return reached;
}

/** A location that is pushed again while it leaves gets a new screen, which goes on from there, on the same keyframes. */
function takeOverFromTwin(
  pane: PaneScreens,
  front: ScreenRecord,
  back: ScreenRecord,
): { progress: number; speed: number; isPop: boolean } | undefined {
  const twin = pane.transitions.find(
    (other) =>
      other.player.target === LOWER &&
      other.back === back &&
      sameLocation(other.front.entry, front.entry),
  );
  if (!twin) return undefined;
  const { progress, speed, plan } = twin.player;
  twin.player.finish();
  return { progress, speed, isPop: plan.isPop };
}

/** Creates a transition between two screens of a pane, and makes those that are running give way. */
export function createTransition(
  all: ScreenTransitions,
  pane: PaneScreens,
  front: ScreenRecord,
  back: ScreenRecord,
  from: End,
  request: TransitionRequest,
  playsPop?: boolean,
): ScreenTransition | undefined {
  const { face: frontFace, frame: frontFrame } = front;
  const { face: backFace, frame: backFrame } = back;
  if (!frontFace || !frontFrame || !backFrame) return undefined;
  pane.adoptFrame(back);
  let backLook: Keyframe | undefined;
  for (const other of pane.transitions) {
    const isOpposite = other.front === back && other.back === front;
    if (other.front === front || isOpposite) other.player.finish();
    else if (other.back === back) backLook = other.player.yieldBack();
    else other.player.goLive();
  }
  const frontZ = Number(frontFrame.style.zIndex);
  const backZ = Number(backFrame.style.zIndex);
  if (from === LOWER) frontFrame.style.zIndex = `${backZ + 1}`;
  else if (backZ >= frontZ) backFrame.style.zIndex = `${frontZ - 1}`;
  const setup = {
    owner: pane,
    front,
    back,
    from,
    playsPop,
    surfaces: { front: frontFace, back: backFrame },
    container: pane.element,
    lowerOrigin: from === UPPER ? backFace : undefined,
  };
  const transition = all.create(setup, request);
  if (backLook) transition?.player.blendBack(backLook);
  return transition;
}

/** Returns whether the move took a new transition. */
export function movePane(
  all: ScreenTransitions,
  pane: PaneScreens,
  { oldTop, isPop, request }: PaneMove,
): boolean {
  const { records } = pane;
  const top = pane.top!;
  const reached = request.animate ? reverseTowardsTop(pane, oldTop, isPop) : oldTop;
  for (const { player } of pane.transitions) {
    if (request.animate) player.play();
    else player.finish();
  }
  if (reached === top) return false;

  const isPush = !isPop || records.includes(reached);
  const [back, front] = isPush ? [reached, top] : [top, reached];
  const momentum = isPush ? takeOverFromTwin(pane, front, back) : undefined;
  const from = isPush ? LOWER : UPPER;
  const transition = createTransition(all, pane, front, back, from, request, momentum?.isPop);
  if (transition) {
    if (momentum) transition.player.hold(momentum.progress, momentum.speed);
    const isAlone = !momentum && all.running.length === 1;
    const captured = isAlone && !request.isLiveOnly ? pane.screens : undefined;
    transition.start(isPush ? UPPER : LOWER, captured);
  } else {
    for (const { player } of pane.transitions) player.finish();
  }
  return !!front.screen && !!back.screen;
}
