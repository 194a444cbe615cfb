import { viewportRect } from '../../dom/css-zoom.js';
import { visiblePartOf } from '../../dom/measure.js';
import { isWithin } from '../../dom/tree.js';
import { type Box, intersect } from '../../motion/geometry.js';
import {
  type GeometryMark,
  type Measurement,
  type Shift,
  canBeSeen,
  followerPoses,
  measureMarks,
  openOverlay,
  placeFollowers,
  shifted,
} from '../matching/index.js';
import { type Places, surroundingsOf } from './places.js';
import { ScrollOffsets, type Scrolled, carriedBy } from './scrolling.js';

const near = (a: number, b: number): boolean => Math.abs(a - b) < 0.5;

export const sameSize = (a: Box, b: Box): boolean =>
  near(a.width, b.width) && near(a.height, b.height);

/** The part of the viewport that the scrollers around a mark show now. It may have been removed. */
function portNow({ around }: Measurement): Box {
  const root = document.documentElement;
  const viewport = { x: 0, y: 0, width: innerWidth, height: innerHeight };
  const holder = around.find(({ isConnected }) => isConnected) ?? root;
  const port = visiblePartOf(viewport, holder, root);
  const clips = !holder.matches('html,body') && getComputedStyle(holder).overflow !== 'visible';
  return clips ? intersect(port, viewportRect(holder)) : port;
}

/** How the marks of a namespace lay at one moment. A change is seen only afterwards, so this is its "before". */
export class Survey {
  readonly marks: readonly Measurement[];
  readonly followers: ReadonlyMap<Element, Keyframe>;
  readonly surroundings: string | undefined;
  readonly #scope: Element;
  readonly #places: Places;
  readonly #offsets: ScrollOffsets;

  constructor(scope: Element, places: Places) {
    this.#scope = scope;
    this.#places = places;
    this.surroundings = surroundingsOf(scope);
    const shown = [...places.values()].filter(({ box }) => box);
    this.#offsets = new ScrollOffsets(new Set(shown.flatMap(({ around }) => around)));
    placeFollowers();
    this.followers = followerPoses(scope);
    const { host } = openOverlay('none');
    this.marks = measureMarks(scope, host, (mark) => !!places.get(mark)?.box);
    host.remove();
  }

  /** Whether a sheet or a dialog lies over all the marks. Their copies would fly above it. */
  isCovered(scrolled: Scrolled, now: Places): boolean {
    const seen = this.marksAfter(scrolled, now).filter(canBeSeen);
    const root = this.#scope.getRootNode() as Document;
    const isUncovered = ({ shape: { visible }, around }: Measurement): boolean => {
      const { x, y, width, height } = visible;
      const hit = root.elementFromPoint(x + width / 2, y + height / 2);
      if (!hit || isWithin(hit, this.#scope)) return true;
      // What is over a screen in its stack's shadow tree is hit as that stack.
      return around.includes(hit) && hit.localName !== 'nav-stack';
    };
    return seen.length > 0 && !seen.some(isUncovered);
  }

  scrolledSince(now: Places): Scrolled {
    return this.#offsets.scrolledSince((scroller) =>
      this.marks
        .filter((seen) => canBeSeen(seen) && seen.around.includes(scroller))
        .flatMap(({ mark }) => this.#moveOf(mark, now)?.[1] ?? []),
    );
  }

  /** Whether a mark has come, gone, moved or changed size, other than by scrolling. */
  differsFrom(now: Places, scrolled: Scrolled): boolean {
    if (now.size !== this.#places.size) return true;
    return [...now].some(([mark, { identity, around, box }]) => {
      const old = this.#places.get(mark);
      if (old?.identity !== identity) return true;
      if (!box || !old.box) return box !== old.box;
      const [x, y] = carriedBy(scrolled, [mark, ...around]) ?? this.#moveOf(mark, now)!;
      return !(sameSize(box, old.box) && near(box.x, old.box.x + x) && near(box.y, old.box.y + y));
    });
  }

  /** Its marks, where scrolling alone would have put them. */
  marksAfter(scrolled: Scrolled, now: Places): readonly Measurement[] {
    if (scrolled.size === 0) return this.marks;
    return this.marks.map((seen) => {
      const { mark, around } = seen;
      const shift = carriedBy(scrolled, [mark, ...around]) ?? this.#moveOf(mark, now) ?? [0, 0];
      return shifted({ ...seen, port: portNow(seen) }, shift);
    });
  }

  /** Whether a mark was there, though too far from the viewport to be measured. */
  hasPassedOver(mark: GeometryMark): boolean {
    return !!this.#places.get(mark)?.box && !this.marks.some((seen) => seen.mark === mark);
  }

  #moveOf(mark: GeometryMark, now: Places): Shift | undefined {
    const [a, b] = [this.#places, now].map((places) => places.get(mark)?.box);
    return a && b && [b.x - a.x, b.y - a.y];
  }
}
