import { isWithin, lineage } from '../dom/tree.js';
import { type Box, intersect } from '../motion/geometry.js';
import type { Track } from '../motion/timeline.js';
import { hidden, likeness } from './likeness.js';
import { isRendered, warnOfTwins } from './marks.js';
import type { Side } from './pairing.js';
import {
  type Sighting,
  canBeSeen,
  flyPair,
  geometryMarks,
  isTwin,
  nested,
  sight,
} from './pairs.js';

/** The marks in `scope` that are in the viewport or near it, outermost first. */
export function survey(scope: Element, side: Side): Sighting[] {
  const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const isNear = (mark: Element): boolean =>
    Math.abs(mark.getBoundingClientRect().y) < 3 * innerHeight;
  return [...geometryMarks.values()]
    .flatMap((marks) => [...marks])
    .filter((mark) => !mark.follower && isWithin(mark, scope) && isRendered(mark) && isNear(mark))
    .map((mark) => ({ depth: lineage(mark).length, seen: sight(mark, side) }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ seen }) => ({
      ...seen,
      shape: { ...seen.shape, visible: intersect(seen.shape.visible, viewport) },
    }));
}

/** A likeness of each mark that can be seen, standing in its place. */
export function portray(marks: readonly Sighting[]): Map<Sighting, HTMLElement> {
  const copies = new Map<Sighting, HTMLElement>();
  nested(
    marks.filter(canBeSeen),
    ({ mark }) => mark,
    (seen) => {
      const { x, y, width, height, visible } = seen.shape;
      const copy = likeness(seen.mark, seen.shape);
      const cuts = [
        visible.y - y,
        x + width - visible.x - visible.width,
        y + height - visible.y - visible.height,
        visible.x - x,
      ];
      copy.style.transform = `translate(${x}px,${y}px)`;
      copy.style.clipPath = `inset(${cuts.map((cut) => `${cut}px`).join(' ')})`;
      copies.set(seen, copy);
      return [hidden(seen.mark)];
    },
  );
  return copies;
}

const near = (a: number, b: number): boolean => Math.abs(a - b) < 0.5;
const sameSize = (a: Box, b: Box): boolean => near(a.width, b.width) && near(a.height, b.height);

export interface Rearrangement {
  readonly before: readonly Sighting[];
  readonly after: readonly Sighting[];
  readonly copies: ReadonlyMap<Sighting, HTMLElement>;
  readonly flyers: Element;
  /** Whether a view transition cross-fades all that doesn't fly. */
  readonly snapshots: boolean;
  /** Under reduced motion, what has moved fades out and in. */
  readonly still: boolean;
}

/** The tracks that take marks from where they were to where they are, and the pairs that fly. */
export function rearrange(change: Rearrangement): {
  tracks: Track[];
  pairs: [Sighting, Sighting][];
} {
  const { before, after, copies, flyers, snapshots, still } = change;
  const tracks: Track[] = [];
  const pairs: [Sighting, Sighting][] = [];
  const left = new Set(before);
  const flying = new Set<Element>();
  const gliding = new Map<Element, readonly [number, number]>();

  for (const now of after) {
    const { mark, shape } = now;
    const twins = before.filter((old) => isTwin(old, now));
    const own = twins.find((old) => old.mark === mark);
    // A twin that is new on the page takes over from one that stays, and gives back to it.
    const gone = twins.find((old) => !after.some((other) => other.mark === old.mark));
    const old = gone ?? own ?? twins[0];
    if (!own && twins[1]) warnOfTwins(mark);
    const around = lineage(mark).slice(1);
    const carried = around.some((outer) => flying.has(outer));
    const [ox, oy] = gliding.get(around.find((outer) => gliding.has(outer))!) ?? [0, 0];
    const start = old?.from?.shape ?? old?.shape ?? shape;
    const [dx, dy] = [start.x - shape.x, start.y - shape.y];
    const slides = old && !carried && sameSize(start, shape);
    if (slides && near(dx, 0) && near(dy, 0) && old === own && !ox && !oy) {
      if (!snapshots) left.delete(old);
    } else if (slides && old === own && !old.from && !still && !snapshots) {
      left.delete(old);
      if (!canBeSeen(old) && !canBeSeen(now)) continue;
      gliding.set(mark, [dx, dy]);
      tracks.push([mark, { translate: [`${dx - ox}px ${dy - oy}px`, '0 0'] }]);
    } else if (old && !still && canBeSeen(old) && canBeSeen(now)) {
      left.delete(old);
      if (own && !snapshots) left.delete(own);
      flying.add(mark);
      pairs.push([old, now]);
    } else if (!snapshots && !carried && canBeSeen(now)) tracks.push([mark, { opacity: [0, 1] }]);
  }

  for (const [old, copy] of copies) {
    if (!left.has(old)) continue;
    flyers.prepend(copy);
    tracks.push([copy, { opacity: [1, 0] }]);
  }
  const used = new Set<Sighting>();
  const fly = ([old, now]: [Sighting, Sighting]): Track[] => {
    const copy = used.has(old)
      ? (copies.get(old)?.cloneNode(true) as HTMLElement)
      : copies.get(old);
    used.add(old);
    return flyPair(old, now, flyers, copy);
  };
  return { tracks: [...tracks, ...nested(pairs, ([, now]) => now.mark, fly)], pairs };
}
