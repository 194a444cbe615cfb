import type { ScreenTransition } from '../../core/index.js';
import { clamp } from '../../motion/ends.js';
import {
  type DragHandler,
  atEdge,
  grab,
  hasConflict,
  project,
  pull,
  watchDrags,
} from '../gestures/index.js';
import { rubberBand } from './detents.js';
import type { Stop } from './height.js';
import type { Sizing } from './sizing.js';

/** What a drag needs of a sheet. */
export interface Draggable {
  readonly element: HTMLElement;
  readonly sizing: Sizing;
  /** A `presenter` has its own place and drag. */
  readonly kind: 'sheet' | 'card' | 'cover' | 'presenter';
  readonly isLocked: boolean;
  readonly isOpen: boolean;
  readonly closesByPull: boolean;
  /** Its transition in or out, if that is running. */
  readonly transition: ScreenTransition | undefined;
  /** How far beneath its place at rest the box ends. */
  readonly gap: number;
  /** Starts its way out, held at the beginning. */
  startClosing(transition?: string): ScreenTransition | undefined;
  finishGesture(stays: boolean, release?: () => void): void;
}

const STRETCH = 60;

/** Between its detents the finger moves the sheet itself; beneath the lowest, its way out. */
function slide(sheet: Draggable, stops: Stop[]): DragHandler {
  const { sizing, isLocked, gap } = sheet;
  const { height } = sizing;
  let player = sheet.transition?.player;
  const [lowest, highest] = [stops[0]!.height, stops.at(-1)!.height];
  const nearest = (pixels: number): Stop =>
    stops.reduce((a, b) => (Math.abs(b.height - pixels) < Math.abs(a.height - pixels) ? b : a));
  const travel = (): number => height.laidOut + gap;
  const resting = height.showing;
  height.hold(resting, highest);
  const first = resting - (player ? (1 - grab(player)) * travel() : 0);
  // A sheet that is caught on its way in to a higher detent keeps that height until it is in.
  const floor = player ? resting : lowest;
  /** Whether the path has not taken the sheet out of the finger's hands. */
  const holding = (): boolean => (player ? player.isHeld : sheet.isOpen);
  const place = (pixels: number, speed: number, leaves = false): void => {
    const below = Math.max(floor - pixels, 0);
    const above = Math.max(pixels - highest, 0);
    if ((below || leaves) && !isLocked) player ??= sheet.startClosing('slide-up')?.player;
    const stretch = rubberBand(above, STRETCH) - (player ? 0 : rubberBand(below, STRETCH * 2));
    height.hold(clamp(pixels, floor, highest) + stretch, highest);
    player?.hold(clamp(1 - below / travel()), below || leaves ? speed / travel() : 0);
  };
  return {
    move({ y }) {
      if (holding()) place(first - y, 0);
    },
    release({ y, vy }, cancelled) {
      const pixels = first - y;
      const decides = holding() && !cancelled;
      const speed = decides ? -vy : 0;
      const aim = project(pixels, speed);
      // A flick from higher up stops at the lowest detent.
      const leaves = !isLocked && aim < (lowest - gap) / 2 && nearest(pixels) === stops[0];
      const letGo = (): void => {
        player?.play();
        if (!sheet.isOpen) return;
        const free = pixels > floor && pixels < highest && !leaves;
        if (decides) sizing.settle(nearest(aim), free ? speed : 0);
        else sizing.goTo();
      };
      if (!decides) return letGo();
      place(pixels, speed, leaves);
      sheet.finishGesture(!leaves, letGo);
    },
  };
}

/** Lets a drag move a sheet between its detents, dismiss it, or catch it on its way. */
export function dragSheet(sheet: Draggable, face: HTMLElement): void {
  const { height } = sheet.sizing;
  let measured: { press: Event; stops: Stop[] } | undefined;
  watchDrags(sheet.element, (start) => {
    const { transition, kind, isLocked } = sheet;
    if (kind === 'presenter') return undefined;
    const { axis, sign, path, event: press } = start;
    const pulls = sheet.closesByPull && !isLocked;
    const onwards = sign === (axis === 'x' ? start.forward : 1);
    const wanted =
      axis === 'x'
        ? kind === 'cover' && pulls && onwards && atEdge(start)
        : kind !== 'cover' || transition || (pulls && onwards);
    if (!wanted || !path.includes(face)) return undefined;

    if (measured?.press !== press) measured = { press, stops: sheet.sizing.stops() };
    // A card has no edge to rise from, so a drag only dismisses it.
    const stops = measured.stops.filter(
      ({ detent }) => kind !== 'card' || detent === height.detent,
    );
    // Content that is at its top lets the sheet grow before it scrolls, and a bar is a handle.
    const grows = !onwards && height.showing < stops.at(-1)!.height - 1;
    const bar = path.findIndex(({ localName }) => localName === 'nav-bar');
    const content = bar < 0 ? path : path.slice(0, bar);
    if (hasConflict({ ...start, sign: grows ? 1 : sign, path: content })) return undefined;

    return () => {
      const shrinks = transition
        ? transition.name !== 'slide-up'
        : pulls && onwards && height.showing < stops[0]!.height + 1;
      if (!shrinks) return slide(sheet, stops);
      const player = (transition ?? sheet.startClosing())?.player;
      const { offsetLeft, offsetTop, offsetHeight } = height.element;
      const local = {
        ...start,
        x: start.x - offsetLeft,
        y: start.y - offsetTop,
        height: offsetHeight,
      };
      return (
        player &&
        pull(player, local, (stays, release) => sheet.finishGesture(stays || isLocked, release))
      );
    };
  });
}
