import { type Box, insets } from '../../motion/geometry.js';
import type { Track } from '../../motion/timeline.js';
import { cloneLook } from '../../dom/clone.js';
import { warnOfTwins } from '../marks/index.js';
import type { Step } from './keyframes.js';
import { awaitsSize } from './late-images.js';
import { liveTrack } from './live.js';
import { type Pair, flyPair } from './pairs.js';
import { type Measurement, type Shift, canBeSeen, cloneMark, isTwin } from './measurement.js';
import { type Departure, arrivalTracks, departureTrack, transitionOf } from './presence.js';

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
  /** Those that an earlier change left on their way out. */
  readonly departures: readonly Departure[];
}

/** The tracks of a change, and what they do, so that another change can take over. */
export interface Flights {
  readonly tracks: Track[];
  readonly pairs: readonly Pair[];
  /** How far from its place each gliding mark starts. */
  readonly glides: ReadonlyMap<Element, Shift>;
  /** The presence that each arriving mark starts with. */
  readonly arrivals: ReadonlyMap<Element, number>;
  readonly departures: readonly Departure[];
}

/** The old looks that have copies and go out by themselves. A view transition fades the others. */
function departuresOf(left: readonly Measurement[], change: Rearrangement): Departure[] {
  const { after, copies, live, still } = change;
  const gone = left.filter(({ mark }) => !after.some((now) => now.mark === mark));
  return left.flatMap((seen) => {
    const copy = copies.get(seen);
    // In the order of the page, the outermost comes first.
    const leader = gone.find(({ mark }) => mark === seen.mark || seen.around.includes(mark));
    const moves = !!leader && !still && transitionOf(leader) !== 'fade';
    if (!copy || !(live || moves)) return [];
    const presence = leader?.presence ?? seen.presence ?? 1;
    return [{ copy, seen, leader: moves ? leader : undefined, presence }];
  });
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
 * Takes marks from where they were to where they are.
 * A mark stays, glides as itself, flies as a pair, or else comes or goes by its `transition`.
 */
export function rearrange(change: Rearrangement): Flights {
  const { before, after, copies, clones, live, still } = change;
  const tracks: Track[] = [];
  const pairs: Pair[] = [];
  const marksBefore = new Set(before.map(({ mark }) => mark));
  const marksAfter = new Set(after.map(({ mark }) => mark));
  /** The old looks that nothing has taken over. */
  const left = new Set(before);
  const flying: Element[] = [];
  const gliding = new Map<Element, Shift>();
  const arrivals = new Map<Element, number>();
  const arrive = (now: Measurement, presence: number, moves: boolean): void => {
    if (now.around.some((outer) => arrivals.has(outer))) return;
    arrivals.set(now.mark, presence);
    if (live) tracks.push([now.mark, { opacity: [presence, 1] }]);
    if (moves && !still) tracks.push(...arrivalTracks(now, presence));
  };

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
    } else if (!carried && canBeSeen(now)) arrive(now, 0, !own);
    const isStillArriving = own?.presence !== undefined && !arrivals.has(mark);
    if (isStillArriving && !flying.includes(mark)) arrive(now, own.presence, true);
  }

  const landings = pairs.map(([, now]) => cloneMark(now, flying));
  const departures = [...change.departures, ...departuresOf([...left], change)];
  tracks.push(...departures.map((departure) => departureTrack(departure, clones)));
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
  return { tracks, pairs: flown, glides: gliding, arrivals, departures };
}
