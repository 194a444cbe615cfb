// All are written for a push: 0 shows the lower screen's bar, and 1 the upper's.
import { OPEN, clip } from '../../motion/geometry.js';
import type { Direction } from '../../motion/slide.js';
import type { TextPiece } from './still.js';

/** Bold letters are wider than regular ones by less than this share. Any more, and the words differ. */
const MOST_STRETCH = 0.25;

/** The opacity of something that is gone by that progress. */
export const goneBy = (offset: number): Keyframe[] => [
  { offset: 0, opacity: 1 },
  { offset, opacity: 0 },
  { offset: 1, opacity: 0 },
];

/** The opacity of something that begins to show at that progress. */
export const shownFrom = (offset: number): Keyframe[] => [
  { offset: 0, opacity: 0 },
  { offset, opacity: 0 },
  { offset: 1, opacity: 1 },
];

/** Adds a move from one transform to another to keyframes of opacity. */
export const moving = (from: string, to: string, fade: Keyframe[]): Keyframe[] => [
  { offset: 0, transform: from },
  ...fade,
  { offset: 1, transform: to },
];

export const shift = (x: number): string => `translateX(${x}px)`;

/** The transform, from its top left corner, that lays the letters of `text` on those of `other`. */
export function onto(text: TextPiece, other: TextPiece, direction: Direction): string {
  const startOf = ({ box }: TextPiece): number => (direction > 0 ? box.x : box.x + box.width);
  const scale = other.fontSize / text.fontSize || 1;
  const stretch = other.lettersWidth / text.lettersWidth;
  const scaleX = Math.abs(stretch / scale - 1) < MOST_STRETCH ? stretch : scale;
  const x = startOf(other) - text.box.x - (startOf(text) - text.box.x) * scaleX;
  const y = other.middle - text.box.y - (text.middle - text.box.y) * scale;
  return `translate(${x}px,${y}px) scale(${scaleX},${scale})`;
}

/** Uncovers a large title that has scrolled that far under the row. */
export const emerging = (cut: number): Keyframe[] => [
  { offset: 0, clipPath: clip([cut, OPEN, OPEN, OPEN]) },
  { offset: 0.25, clipPath: clip([0, OPEN, OPEN, OPEN]) },
  { offset: 1, clipPath: clip([0, OPEN, OPEN, OPEN]) },
];
