import type { MeasuringFrame } from '../../dom/measure.js';
import { isWithin } from '../../dom/tree.js';
import type { Box } from '../../motion/geometry.js';
import { covers, planPair, shadowAt } from './keyframes.js';
import type { Track } from '../../motion/timeline.js';
import { placeFollowers } from './followers.js';
import { hiddenTrack, cloneLook } from '../../dom/clone.js';
import { isRendered, warnOfTwins } from '../marks/index.js';
import { geometryMarks, settingsOf } from './settings.js';
import { type Measurement, canBeSeen, isTwin, inPageOrder, measureMark } from './measurement.js';

/** One thing in two places: before and after, or on the lower screen and on the upper. */
export type Pair = readonly [Measurement, Measurement];

function floating(): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = 'position:absolute;inset:0;isolation:isolate';
  return element;
}

/** The whole image in place of a clone that crops it. */
function uncrop(copy: HTMLElement, { picture }: Measurement): HTMLElement {
  const image = copy.querySelector('img');
  if (!picture || !image) return copy;
  const { width, height } = picture.whole;
  image.style.cssText +=
    `position:absolute;inset:0 auto auto 0;margin:0;border-radius:0;` +
    `width:${width}px;height:${height}px`;
  copy.remove();
  return image;
}

/** Puts the clones of a pair in `clones`, seen only within `port`, and returns their tracks. */
export function flyPair(
  [a, b]: Pair,
  copies: readonly HTMLElement[],
  clones: ParentNode,
  port?: Box,
): Track[] {
  const group = clones.appendChild(floating());
  if (port) group.style.clipPath = `xywh(${port.x}px ${port.y}px ${port.width}px ${port.height}px)`;
  const settings = settingsOf(b.mark);
  const keyframes = planPair(a, b, settings, a.from);
  const [lower, upper] = [uncrop(copies[0]!, a), uncrop(copies[1]!, b)];
  const tracks: Track[] = [[lower, keyframes[0]], [upper, keyframes[1]], hiddenTrack(b.mark)];
  if (settings.properties === 'frame' && [a, b].some(({ shadow }) => shadow !== 'none')) {
    const ends = [shadowAt((a.from ?? a).shape, a.shadow), shadowAt(b.shape, b.shadow)];
    tracks.push([group.appendChild(floating()), ends]);
  }
  // Added in a group of their own, two halves of a cross-fade make a whole, with no dip between.
  if (!covers(a, b, settings)) upper.style.mixBlendMode = 'plus-lighter';
  group.append(lower, upper);
  return tracks;
}

/** Flies every pair that has one twin on each screen, where both can be seen. */
export function flyBetweenScreens(
  back: MeasuringFrame,
  front: MeasuringFrame,
  clones: HTMLElement,
): Track[] {
  // A screen that was covered until now had no boxes to follow.
  placeFollowers();
  const pairs: Pair[] = [];
  for (const marks of geometryMarks.values()) {
    const on = (side: MeasuringFrame): Measurement[] =>
      [...marks]
        .filter((mark) => !mark.follower && isWithin(mark, side.root) && isRendered(mark))
        .map((mark) => measureMark(mark, side))
        .filter(canBeSeen);
    const uppers = marks.size > 1 ? on(front) : [];
    const lowers = uppers.length > 0 ? on(back) : [];
    for (const upper of uppers) {
      const [lower, another] = lowers.filter((other) => isTwin(other, upper));
      const repeated = pairs.some(([, other]) => isTwin(other, upper));
      if (lower && (another ?? repeated)) warnOfTwins(upper.mark);
      if (lower && !repeated) pairs.push([lower, upper]);
    }
  }
  const flying = pairs.flat().map(({ mark }) => mark);
  return pairs
    .sort(([, a], [, b]) => inPageOrder(a, b))
    .flatMap((pair) => {
      const copies = pair.map(({ mark, shape }) => cloneLook(mark, shape, flying));
      return [...flyPair(pair, copies, clones), hiddenTrack(pair[0].mark)];
    });
}
