// How a mark with no twin comes and goes.
import { finishClone } from '../../dom/clone.js';
import { clip, cutsOf, placement } from '../../motion/geometry.js';
import type { Track } from '../../motion/timeline.js';
import type { Measurement } from './measurement.js';
import { floating } from './pairs.js';
import { MARK_TRANSITIONS, type MarkTransition } from './settings.js';

/** The scale at which a mark is gone. */
const SMALLEST = 0.5;

/** A mark's `transition`, or the default if that can't be read. */
export const transitionOf = ({ mark }: Measurement): MarkTransition =>
  MARK_TRANSITIONS.includes(mark.transition) ? mark.transition : 'fade';

/**
 * The transform of a mark that is `away` (0 to 1) from its place. A slide comes from the leading side
 * and leaves by the trailing one, as in SwiftUI; so the live mark never widens its scroller.
 */
function transformAt(seen: Measurement, away: number, isArriving: boolean, zoom = 1): string {
  const { width, height } = seen.shape;
  const side = isArriving === seen.rtl ? 1 : -1;
  switch (transitionOf(seen)) {
    case 'scale':
      return `scale(${1 - away * (1 - SMALLEST)})`;
    case 'slide':
      return `translateX(${(away * width * side) / zoom}px)`;
    case 'slide-up':
      return `translateY(${(away * height) / zoom}px)`;
    case 'fade':
      return '';
  }
}

/** Moves a live mark the rest of its way in, from `presence`. Its opacity is left to the caller. */
export function arrivalTracks(seen: Measurement, presence: number): Track[] {
  if (transitionOf(seen) === 'fade') return [];
  const transform = [1 - presence, 0].map((away) => transformAt(seen, away, true, seen.zoom));
  return [[seen.mark, { transform, composite: 'add' }]];
}

/** The copy of a mark that has gone. */
export interface Departure {
  readonly copy: HTMLElement;
  readonly seen: Measurement;
  /** The mark whose transition it moves by: itself, or one around it that leaves too. Nothing, if it only fades. */
  readonly leader: Measurement | undefined;
  /** How much of it is left, from 0 to 1. */
  readonly presence: number;
}

/** Puts the copy in `clones`, and returns the track that takes it the rest of its way out. */
export function departureTrack(departure: Departure, clones: ParentNode): Track {
  const { copy, seen, leader, presence } = departure;
  const { x, y } = seen.shape;
  clones.appendChild(floating(seen.port)).append(finishClone(copy));
  const around = (leader ?? seen).shape;
  const origin = [around.x + around.width / 2 - x, around.y + around.height / 2 - y];
  copy.style.transformOrigin = origin.map((length) => `${length}px`).join(' ');
  copy.style.clipPath = clip(cutsOf(seen.shape));
  const place = placement(x, y, 1);
  copy.style.transform = place;
  const opacity = [presence, 0];
  if (!leader) return [copy, { opacity }];
  // One that was still arriving goes back the way it came.
  const turnsBack = leader.presence !== undefined;
  const transform = [1 - presence, 1].map(
    (away) => `${place} ${transformAt(leader, away, turnsBack)}`,
  );
  return [copy, { transform, opacity }];
}
