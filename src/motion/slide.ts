import type { Plan } from './plan.js';
import type { Keyframes } from './timeline.js';

/** 1 if the upper screen comes from the right, and -1 if from the left. */
export type Direction = 1 | -1;

function shiftsBy(keyframes: Keyframes, from: number, to: number): boolean {
  if (Array.isArray(keyframes)) return false;
  const { transform, ...others } = keyframes;
  const isShift = String(transform) === `translateX(${from}%),translateX(${to}%)`;
  return isShift && Object.keys(others).length === 0;
}

/** Which way a plan slides, if it is a slide. Names don't tell, since one may stand for another. */
export function slideDirectionOf({ front, back }: Plan): Direction | undefined {
  return ([1, -1] as const).find(
    (direction) => shiftsBy(front, 100 * direction, 0) && shiftsBy(back, 0, -30 * direction),
  );
}
