import { viewportRect } from '../../dom/css-zoom.js';
import { isWithin, ancestors } from '../../dom/tree.js';
import { activityListeners } from './activity.js';
import { borrow } from './keyframes.js';
import { isRendered } from '../marks/index.js';
import { relativeTo } from '../../dom/measure.js';
import { sameSpace, spaceOf } from '../marks/index.js';
import { type GeometryMark, geometryMarks, settingsOf } from './settings.js';

/** The connected followers, each with the animation that holds it on its twin. */
const followers = new Map<GeometryMark, Animation | undefined>();

/** Followers on their way to a new place. Placing one again would make it jump there. */
export const gliding = new Set<Element>();

let sizes: ResizeObserver | undefined;
let watched = new Set<Element>();
let isScheduled = false;

/** An animation holds it there, so that its own styles are untouched. */
function holdOn(twin: Element, mark: GeometryMark): Animation {
  const { properties, anchor } = settingsOf(mark);
  const before = viewportRect(mark);
  const own = relativeTo(mark);
  const box = borrow(own(before), own(viewportRect(twin)), properties, anchor);
  const size = { boxSizing: 'border-box', width: `${box.width}px`, height: `${box.height}px` };
  const animation = mark.animate([size, size], { fill: 'both' });
  // Its new size may have moved it.
  const { x, y } = relativeTo(mark)(before);
  const pose = { ...size, translate: `${box.x + x}px ${box.y + y}px` };
  (animation.effect as KeyframeEffect).setKeyframes([pose, pose]);
  animation.persist();
  return animation;
}

/** Places the followers again whenever one of `elements` changes size, or the page scrolls. */
function watch(elements: Set<Element>): void {
  // Resizing a follower from inside the observer would be reported as a loop.
  sizes ??= new ResizeObserver(() => requestAnimationFrame(followSoon));
  for (const element of watched) if (!elements.has(element)) sizes.unobserve(element);
  for (const element of elements) if (!watched.has(element)) sizes.observe(element);
  watched = elements;
  for (const type of ['scroll', 'resize']) {
    if (followers.size > 0) addEventListener(type, followSoon, true);
    else removeEventListener(type, followSoon, true);
  }
}

/** Puts each follower on the nearest of its twins that is shown. */
export function placeFollowers(): void {
  isScheduled = false;
  const toWatch = new Set<Element>();
  for (const [mark, holding] of followers) {
    const space = spaceOf(mark);
    const twins = [...(geometryMarks.get(mark.match ?? '') ?? [])].filter(
      (other) => !other.follower && sameSpace(spaceOf(other), space),
    );
    for (const twin of twins) toWatch.add(twin);
    for (const one of [mark, ...twins]) toWatch.add(one.parentElement ?? document.body);
    // On a covered screen it keeps its place, for when that is uncovered.
    if (gliding.has(mark) || mark.checkVisibility?.() === false) continue;
    holding?.cancel();
    const shown = twins.filter(isRendered);
    const [twin] = ancestors(mark).flatMap((outer) => shown.filter((one) => isWithin(one, outer)));
    followers.set(mark, twin && holdOn(twin, mark));
  }
  watch(toWatch);
}

export function followSoon(): void {
  if (isScheduled || !(followers.size || watched.size)) return;
  isScheduled = true;
  queueMicrotask(() => {
    if (isScheduled) placeFollowers();
  });
}

/** Called when a mark has come, gone or changed. */
export function markChanged(mark: GeometryMark): void {
  if (mark.follower && mark.isConnected) followers.set(mark, followers.get(mark));
  else {
    followers.get(mark)?.cancel();
    followers.delete(mark);
  }
  followSoon();
  for (const listener of activityListeners) listener.markChanged(mark);
}

/** Where each follower in `scope` is now, also in mid-glide. */
export function followerPoses(scope: Element): Map<GeometryMark, Keyframe> {
  const poses = new Map<GeometryMark, Keyframe>();
  for (const mark of followers.keys()) {
    if (!isWithin(mark, scope) || !isRendered(mark)) continue;
    const { width, height, translate } = getComputedStyle(mark);
    poses.set(mark, { width, height, translate });
  }
  return poses;
}
