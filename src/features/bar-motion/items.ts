import { finishClone } from '../../dom/clone.js';
import type { Track } from '../../motion/timeline.js';
import { emerging, goneBy, moving, onto, shift, shownFrom } from './keyframes.js';
import type { Direction } from '../../motion/slide.js';
import type { Piece, Still, TextPiece } from './still.js';

/** How far titles and labels that turn into nothing slide, as a share of the bar's width. */
const ARRIVING = 0.5;
const LEAVING = 0.3;

function add(parent: Element, piece: Piece | undefined, keyframes: Keyframe[]): Track[] {
  if (!piece) return [];
  piece.clone.style.transformOrigin = '0 0';
  parent.append(finishClone(piece.clone));
  return [[piece.clone, keyframes]];
}

/** Added in a group of their own, the two halves make a whole. So a chevron that both have never dims. */
function addCrossFade(
  parent: Element,
  lower: Piece | undefined,
  upper: Piece | undefined,
): Track[] {
  const group = parent.appendChild(document.createElement('div'));
  group.style.isolation = 'isolate';
  if (lower && upper) upper.clone.style.mixBlendMode = 'plus-lighter';
  return [
    ...add(group, lower, [{ opacity: 1 }, { opacity: 0 }]),
    ...add(group, upper, [{ opacity: 0 }, { opacity: 1 }]),
  ];
}

/** Both keep to one place and one size on the way, so that they read as one text. */
function addTravel(
  parent: Element,
  title: TextPiece,
  label: TextPiece,
  direction: Direction,
): Track[] {
  return [
    ...add(parent, title, moving('none', onto(title, label, direction), goneBy(0.85))),
    ...add(parent, label, moving(onto(label, title, direction), 'none', shownFrom(0.15))),
  ];
}

/**
 * Puts the buttons and titles of two bars in `parent`, and returns their tracks. `traveller` is the
 * title of the lower bar that turns into the back label of the upper, if one does.
 */
export function addItems(
  parent: Element,
  lower: Still,
  upper: Still,
  traveller: TextPiece | undefined,
  direction: Direction,
): Track[] {
  const { y, width, height } = lower.surface.box;
  const leaves = moving('none', shift(-LEAVING * width * direction), goneBy(0.4));
  const arrives = moving(shift(ARRIVING * width * direction), 'none', shownFrom(0.4));
  const leaving = [lower.title, lower.subheading];
  const tracks = [
    ...addCrossFade(parent, lower.leading, upper.leading),
    ...addCrossFade(parent, lower.trailing, upper.trailing),
    ...leaving.flatMap((piece) => (piece === traveller ? [] : add(parent, piece, leaves))),
    ...[upper.title, upper.subheading].flatMap((piece) => add(parent, piece, arrives)),
  ];
  if (!traveller || !upper.backLabel)
    return [...tracks, ...addCrossFade(parent, lower.backLabel, upper.backLabel)];
  tracks.push(...add(parent, lower.backLabel, leaves));
  const cut = y + height - traveller.box.y;
  if (traveller === lower.largeTitle && cut > 0.5) tracks.push([traveller.clone, emerging(cut)]);
  return [...tracks, ...addTravel(parent, traveller, upper.backLabel, direction)];
}
