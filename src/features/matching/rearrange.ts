import { type Box, insets } from '../../motion/geometry.js';
import type { Track } from '../../motion/timeline.js';
import { cloneLook, finishClone } from '../../dom/clone.js';
import { warnOfTwins } from '../marks/index.js';
import type { Step } from './keyframes.js';
import { awaitsSize } from './late-images.js';
import { liveTrack } from './live.js';
import { type Pair, flyPair } from './pairs.js';
import { type Measurement, canBeSeen, cloneMark, isTwin } from './measurement.js';

const near = (a: number, b: number): boolean => Math.abs(a - b) < 0.5;
const sameSize = (a: Box, b: Box): boolean => near(a.width, b.width) && near(a.height, b.height);

/** The window of a scroller that a pair stays in. It may fly in and out of that, and be cut by it. */
const sharedPort = ({ port: a }: Measurement, { port: b }: Measurement): Box | undefined =>
  a && b && insets(a, b).every((inset) => near(inset, 0)) ? a : undefined;

const uncut = (seen: Measurement): Measurement => ({
  ...seen,
  shape: { ...seen.shape, visible: seen.shape },
});

const canFly = (...pair: Pair): boolean =>
  sharedPort(...pair) ? !!pair[0].from || pair.some(canBeSeen) : pair.every(canBeSeen);

export interface Rearrangement {
  readonly before: readonly Measurement[];
  readonly after: readonly Measurement[];
  /** The clones of those `before` that could be seen and copied. */
  readonly copies: ReadonlyMap<Measurement, HTMLElement>;
  readonly clones: ParentNode;
  /** False if a view transition cross-fades all that doesn't fly. */
  readonly live: boolean;
  /** Under reduced motion, what has moved fades out and in. */
  readonly still: boolean;
}

/** Another of the same clone. Only what is rendered can be copied. */
function duplicate(
  copy: HTMLElement,
  { shape, zoom }: Measurement,
  clones: ParentNode,
): HTMLElement | undefined {
  const wasShown = copy.isConnected;
  if (!wasShown) clones.append(copy);
  const another = cloneLook(copy.shadowRoot!.lastElementChild!, shape, [], zoom);
  if (!wasShown) copy.remove();
  return another;
}

/**
 * The tracks that take marks from where they were to where they are, and the pairs among them.
 * A mark stays, glides as itself, flies as a pair, or else fades.
 */
export function rearrange(change: Rearrangement): { tracks: Track[]; pairs: Pair[] } {
  const { before, after, copies, clones, live, still } = change;
  const tracks: Track[] = [];
  const pairs: Pair[] = [];
  const marksBefore = new Set(before.map(({ mark }) => mark));
  const marksAfter = new Set(after.map(({ mark }) => mark));
  /** The old looks that nothing has taken over. */
  const left = new Set(before);
  const flying: Element[] = [];
  const gliding = new Map<Element, readonly [number, number]>();

  for (const now of after) {
    const { mark, shape, around, zoom } = now;
    const twins = before.filter((old) => isTwin(old, now));
    const own = twins.find((old) => old.mark === mark);
    // A twin that is new on the page takes over from one that stays, and returns back to it.
    const gone = twins.find((old) => !marksAfter.has(old.mark));
    const lends = own && after.some((other) => !marksBefore.has(other.mark) && isTwin(other, now));
    const old = gone ?? own ?? twins[0];
    if (!own && twins.length > 1) warnOfTwins(mark);
    const from = lends ? undefined : old?.from;
    const start = (from ?? old ?? now).shape;
    const [dx, dy] = [start.x - shape.x, start.y - shape.y];
    const [outerX, outerY] = gliding.get(around.find((outer) => gliding.has(outer))!) ?? [0, 0];
    const carried = around.some((outer) => flying.includes(outer));
    const rigid = old && !from && !carried && sameSize(start, shape);
    if (rigid && near(dx, 0) && near(dy, 0) && !outerX && !outerY) {
      if (live) left.delete(old);
    } else if (rigid && live && !still && old === own && old.around[0] === around[0]) {
      left.delete(old);
      if (!canBeSeen(old) && !canBeSeen(now)) continue;
      gliding.set(mark, [dx, dy]);
      const translate = [`${(dx - outerX) / zoom}px ${(dy - outerY) / zoom}px`, '0 0'];
      tracks.push([mark, { translate, composite: 'add' }]);
    } else if (old && !still && canFly(old, now) && !awaitsSize(mark)) {
      if (gone ?? own) left.delete(old);
      if (own && live) left.delete(own);
      flying.push(mark);
      pairs.push([old, now]);
    } else if (live && !carried && canBeSeen(now)) tracks.push([mark, { opacity: [0, 1] }]);
  }

  const landings = pairs.map(([, now]) => cloneMark(now, flying));
  for (const [old, copy] of copies) {
    if (live && left.has(old))
      tracks.push([clones.appendChild(finishClone(copy)), { opacity: [1, 0] }]);
  }
  const flown = pairs.map(([old, now], index): Pair => {
    const port = sharedPort(old, now);
    const [a, b] = port ? [uncut(old), uncut(now)] : [old, now];
    const copy = copies.get(old);
    // One that has no copy is in the snapshot, or else has its new look all the way.
    const hasOldLook = copy || (!live && canBeSeen(old));
    const pair: Pair = [hasOldLook ? a : { ...b, from: a.from ?? a }, b];
    const needed = left.has(old) || pairs.slice(index + 1).some(([other]) => other === old);
    let takeOff = copy && needed ? duplicate(copy, old, clones) : copy;
    if (!hasOldLook) takeOff = cloneMark(now, flying);
    const isCarried = now.around.some((outer) => flying.includes(outer) || gliding.has(outer));
    const flyLive = (twin: Measurement, steps: Step[]): Track[] =>
      twin === b && !isCarried ? [liveTrack(b, steps)] : [];
    tracks.push(...flyPair(pair, [takeOff, landings[index]], clones, flyLive, port));
    return pair;
  });
  return { tracks, pairs: flown };
}
