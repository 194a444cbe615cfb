import { borrow } from '../motion/pair.js';
import { isRendered } from './marks.js';
import { relativeTo } from './measure.js';
import { sameSpace, spaceOf } from './namespace.js';
import { type GeometryMark, geometryMarks, settingsOf } from './pairs.js';

/** The connected followers, each with the animation that holds it on its twin. */
export const followers = new Map<GeometryMark, Animation | undefined>();

let sizes: ResizeObserver | undefined;
const watched = new Set<Element>();
let due = false;

/** Puts each follower on its twin. An animation holds it there, so its own styles are untouched. */
export function placeFollowers(): void {
  due = false;
  const toWatch = new Set<Element>();
  for (const [mark, holding] of followers) {
    holding?.cancel();
    followers.set(mark, undefined);
    const space = spaceOf(mark);
    const twins = [...(geometryMarks.get(mark.match ?? '') ?? [])].filter(
      (other) => !other.follower && sameSpace(spaceOf(other), space),
    );
    for (const element of [...twins, mark.parentElement ?? document.body]) toWatch.add(element);
    const twin = twins.find(isRendered);
    if (!twin || mark.checkVisibility?.() === false) continue;
    const { properties, anchor } = settingsOf(mark);
    const boxOf = (element: Element): ReturnType<typeof borrow> =>
      relativeTo(mark)(element.getBoundingClientRect());
    const { x, y, width, height } = borrow(boxOf(mark), boxOf(twin), properties, anchor);
    const before = mark.getBoundingClientRect();
    const size = { boxSizing: 'border-box', width: `${width}px`, height: `${height}px` };
    const animation = mark.animate([size, size], { fill: 'both' });
    // Its new size may have moved it.
    const { x: dx, y: dy } = relativeTo(mark)(before);
    const pose = { ...size, translate: `${x + dx}px ${y + dy}px` };
    (animation.effect as KeyframeEffect).setKeyframes([pose, pose]);
    animation.persist();
    followers.set(mark, animation);
  }
  sizes ??= new ResizeObserver(() => requestAnimationFrame(followSoon));
  for (const element of watched)
    if (!toWatch.has(element) && watched.delete(element)) sizes.unobserve(element);
  for (const element of toWatch)
    if (!watched.has(element) && watched.add(element)) sizes.observe(element);
  for (const type of ['scroll', 'resize']) {
    (followers.size ? addEventListener : removeEventListener)(type, followSoon, true);
  }
}

export function followSoon(): void {
  if (due || !(followers.size || watched.size)) return;
  due = true;
  queueMicrotask(() => due && placeFollowers());
}

/** Hears that a mark has come, gone or changed. */
export function markChanged(mark: GeometryMark): void {
  if (mark.follower && mark.isConnected) followers.set(mark, followers.get(mark));
  else {
    followers.get(mark)?.cancel();
    followers.delete(mark);
  }
  followSoon();
}

/** Where each placed follower is now, also in mid-glide. */
export function followerPoses(): Map<GeometryMark, Keyframe> {
  const poses = new Map<GeometryMark, Keyframe>();
  for (const [mark, holding] of followers) {
    const { width, height, translate } = getComputedStyle(mark);
    if (holding) poses.set(mark, { width, height, translate });
  }
  return poses;
}
