import { type Grip, type Start, project, watchDrags } from '../gestures/drag.js';
import { hasRival } from '../gestures/rivals.js';
import { pull, seize } from '../gestures/scrub.js';
import { clamp } from '../motion/geometry.js';
import type { Passage } from '../screens/passage.js';
import { rubberBand } from './detents.js';
import type { Height, Stop } from './height.js';

/** What a drag needs of a sheet. */
export interface Draggable {
  readonly element: HTMLElement;
  readonly height: Height;
  readonly kind: 'sheet' | 'card' | 'cover';
  readonly locked: boolean;
  readonly open: boolean;
  readonly transition: unknown;
  /** Its passage in or out, if that is running. */
  readonly passage: Passage | undefined;
  /** How far beneath its place at rest the box ends. */
  readonly gap: number;
  stops(): Stop[];
  settle(stop: Stop, speed: number): void;
  /** Starts its way out, held at the beginning. */
  loosen(transition?: string): Passage | undefined;
  request(stay: boolean): void;
}

const STRETCH = 60;

/** Between its detents the finger moves the sheet itself; beneath the lowest, its way out. */
function slide(sheet: Draggable): Grip {
  const { height, locked, gap } = sheet;
  let flight = sheet.passage?.flight;
  const stops = sheet.stops();
  const [lowest, highest] = [stops[0]!.height, stops.at(-1)!.height];
  const travel = (): number => parseFloat(height.element.style.height) + gap;
  const resting = height.showing;
  height.hold(resting, highest);
  const first = resting - (flight ? (1 - seize(flight)) * travel() : 0);
  // A sheet that is caught on its way in to a higher detent keeps that height until it is in.
  const floor = flight ? resting : lowest;
  let dropped = false;
  const place = (pixels: number, speed: number): boolean => {
    if (flight && !flight.held) dropped = true;
    if (dropped || (!sheet.open && !flight)) return false;
    const below = Math.max(floor - pixels, 0);
    const above = Math.max(pixels - highest, 0);
    const yields = !locked || flight;
    const stretch = rubberBand(above, STRETCH) - (yields ? 0 : rubberBand(below, STRETCH * 2));
    height.hold(clamp(pixels, floor, highest) + stretch, highest);
    if (below && yields) flight ??= sheet.loosen('slide-up')?.flight;
    flight?.timeline.hold(clamp(1 - below / travel()), below ? speed / travel() : 0);
    return true;
  };
  return {
    move: ({ y }) => void place(first - y, 0),
    release({ y, vy }, cancelled) {
      const pixels = first - y;
      const speed = cancelled ? 0 : -vy;
      const holding = place(pixels, speed);
      const aim = project(pixels, speed);
      const distance = (stop: Stop): number => Math.abs(stop.height - aim);
      const own = stops.find(({ detent }) => detent === height.detent) ?? stops[0]!;
      const nearest = stops.reduce((a, b) => (distance(b) < distance(a) ? b : a));
      if (holding && !cancelled) {
        const stay = locked || aim > (lowest - gap) / 2;
        if (!stay) flight ??= sheet.loosen('slide-up')?.flight;
        if (!stay && pixels >= floor) flight?.timeline.hold(1, speed / travel());
        sheet.request(stay);
      }
      flight?.play();
      const free = pixels > floor && pixels < highest;
      if (sheet.open) sheet.settle(holding && !cancelled ? nearest : own, free ? speed : 0);
    },
  };
}

/** Lets a drag move a sheet between its detents, dismiss it, or catch it on its way. */
export function dragSheet(sheet: Draggable, face: HTMLElement): void {
  watchDrags(sheet.element, (start: Start) => {
    const { height, passage, kind, locked } = sheet;
    const down = start.sign > 0;
    if (start.axis === 'x' || !start.path.includes(face)) return undefined;
    const zooms = (passage?.name ?? sheet.transition) === 'zoom';
    if (kind === 'cover' && !(zooms && !locked && (down || passage))) return undefined;
    const stops = sheet.stops();
    const grows = !down && height.showing < stops.at(-1)!.height - 1;
    // Content that is at its top lets the sheet grow before it scrolls.
    if (hasRival(grows ? { ...start, sign: 1 } : start)) return undefined;

    return () => {
      const shrinks = passage
        ? passage.name !== 'slide-up'
        : zooms && down && !locked && height.showing <= stops[0]!.height;
      if (!shrinks) return slide(sheet);
      const flight = (passage ?? sheet.loosen())?.flight;
      const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = height.element;
      const local = {
        ...start,
        x: start.x - offsetLeft,
        y: start.y - offsetTop,
        width: offsetWidth,
        height: offsetHeight,
      };
      return flight && pull(flight, local, 1, (stay) => sheet.request(stay || locked));
    };
  });
}
