import type { MeasuringFrame } from '../../dom/measure.js';
import { isWithin } from '../../dom/tree.js';
import type { Box } from '../../motion/geometry.js';
import type { Plan } from '../../motion/plan.js';
import { type Step, cloneKeyframe, covers, planPair, planShadow } from './keyframes.js';
import { awaitsSize, previewIn, showPreview } from './late-images.js';
import { carriedBoxes, liveTrack } from './live.js';
import type { Track } from '../../motion/timeline.js';
import { placeFollowers } from './followers.js';
import { hiddenTrack, finishClone } from '../../dom/clone.js';
import { isRendered, sameSpace, spaceOf, warnOfTwins } from '../marks/index.js';
import { geometryMarks, settingsOf } from './settings.js';
import {
  type Measurement,
  canBeSeen,
  cloneMark,
  isTwin,
  inPageOrder,
  measureMark,
} from './measurement.js';

/** One thing in two places: before and after, or on the lower screen and on the upper. */
export type Pair = readonly [Measurement, Measurement];

/** A layer for clones, which is seen only within `port`. */
export function floating(port?: Box): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = 'position:absolute;inset:0;isolation:isolate';
  if (port)
    element.style.clipPath = `xywh(${port.x}px ${port.y}px ${port.width}px ${port.height}px)`;
  return element;
}

function shadowOf({ shape: { visible, radius }, shadow }: Measurement): HTMLElement {
  const element = floating();
  element.style.cssText +=
    `right:auto;width:${visible.width}px;height:${visible.height}px;` +
    `transform-origin:0 0;border-radius:${radius}px;box-shadow:${shadow}`;
  return element;
}

/** The whole image in place of a clone that crops it. */
function uncrop(copy: HTMLElement, { picture }: Measurement): HTMLElement {
  const image = copy.shadowRoot!.querySelector('img');
  if (!picture || !image) return copy;
  const { width, height } = picture.whole;
  image.style.cssText +=
    `position:absolute;inset:0 auto auto 0;margin:0;border-radius:0;zoom:1;` +
    `width:${width}px;height:${height}px`;
  copy.remove();
  return image;
}

/**
 * Puts the clones of a pair in `clones`, seen only within `port`, and returns their tracks.
 * `flyLive` has those of a twin with no clone.
 */
export function flyPair(
  pair: Pair,
  copies: readonly (HTMLElement | undefined)[],
  clones: ParentNode,
  flyLive: (twin: Measurement, steps: Step[]) => Track[],
  port?: Box,
): Track[] {
  const [a, b] = pair;
  const group = clones.appendChild(floating(port));
  const settings = settingsOf(b.mark);
  const tracks = planPair(a, b, settings, a.from).flatMap((steps, side): Track[] => {
    const [twin, copy] = [pair[side]!, copies[side]];
    if (!copy) return flyLive(twin, steps);
    const flyer = group.appendChild(uncrop(finishClone(copy), twin));
    // Added in a group of their own, two halves of a cross-fade make a whole, with no dip between.
    if (twin === b && !covers(a, b, settings)) flyer.style.mixBlendMode = 'plus-lighter';
    return [[flyer, steps.map(cloneKeyframe)]];
  });
  if (copies[1]) tracks.push(hiddenTrack(b.mark));
  for (const twin of settings.properties === 'frame' ? pair : []) {
    if (twin.shadow === 'none') continue;
    const shadow = shadowOf(twin);
    group.prepend(shadow);
    tracks.push([shadow, planShadow(twin, a.from ?? a, b)]);
  }
  return tracks;
}

/** It moves what comes after those images, so it is done before any mark is measured. */
function previewLateImages(): void {
  for (const marks of geometryMarks.values()) {
    for (const mark of marks.size > 1 ? marks : []) {
      showPreview(mark, () =>
        [...marks]
          .filter((twin) => sameSpace(spaceOf(twin), spaceOf(mark)))
          .map(previewIn)
          .find(Boolean),
      );
    }
  }
}

/** Flies every pair that has one twin on each screen, where both can be seen. */
export function flyBetweenScreens(
  back: MeasuringFrame,
  front: MeasuringFrame,
  clones: HTMLElement,
  plan: Plan,
): Track[] {
  // A screen that was covered until now had no boxes to follow.
  placeFollowers();
  previewLateImages();
  const pairs: Pair[] = [];
  for (const marks of geometryMarks.values()) {
    const on = (side: MeasuringFrame): Measurement[] =>
      [...marks]
        .filter((mark) => !mark.follower && isWithin(mark, side.root) && isRendered(mark))
        .filter((mark) => !awaitsSize(mark))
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
  const flying: Element[] = pairs.flat().map(({ mark }) => mark);
  return pairs
    .sort(([, a], [, b]) => inPageOrder(a, b))
    .flatMap((pair) => {
      const copies = pair.map((twin) => cloneMark(twin, flying));
      const tracks = flyPair(pair, copies, clones, (twin, steps) => {
        // A mark around it can't be copied either, and takes it along.
        if (twin.around.some((outer) => flying.includes(outer))) return [];
        plan.isLiveOnly = true;
        const carried =
          twin === pair[0]
            ? carriedBoxes(twin.mark, back, plan.back)
            : carriedBoxes(twin.mark, front, plan.front);
        return [liveTrack(twin, steps, carried)];
      });
      return copies[0] ? [...tracks, hiddenTrack(pair[0].mark)] : tracks;
    });
}
