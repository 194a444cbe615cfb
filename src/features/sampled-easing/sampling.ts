import type { Curve } from '../../motion/timing.js';

/** How many points of a curve one `cubic-bezier()` stands for. */
const STRIDE = 6;
/** The most values that are read for one start. Beyond that, the wait would be worse than a stall. */
const MOST_SAMPLES = 1000;

const ACCELERATED = /^(transform|translate|scale|rotate|opacity|filter)$/;
const DESCRIPTIVE = /^(offset|computedOffset|easing|composite)$/;

/** Whether its look is more than a straight way from each of its keyframes to the next. */
const defiesSampling = (keyframes: ComputedKeyframe[]): boolean =>
  keyframes.length < 2 ||
  keyframes.some(({ composite, easing }) => composite === 'add' || easing !== 'linear');

/** Where an animation changes course. One that turns does so all the way, since a matrix cuts corners. */
const offsetsOf = (keyframes: ComputedKeyframe[]): number[] =>
  keyframes.some(({ transform }) => String(transform).includes('rotate'))
    ? Array.from({ length: 20 }, (_, step) => step / 20)
    : keyframes.map(({ computedOffset }) => computedOffset);

/** Where to cut a curve, as indexes of its points: at regular steps, and where it passes `offsets`. */
function breaksIn(points: readonly number[], offsets: ReadonlySet<number>): number[] {
  return points.flatMap((point, index) => {
    const next = points[index + 1];
    if (next === undefined) return index;
    const passed = [...offsets].map((offset) => (offset - point) / (next - point));
    const between = passed.filter((part) => part > 0 && part <= 1).sort((a, b) => a - b);
    return [...(index % STRIDE ? [] : [0]), ...between].map((part) => index + part);
  });
}

function pointAt(points: readonly number[], index: number): number {
  const [a = 0, b = a] = points.slice(Math.floor(index));
  return a + (b - a) * (index % 1);
}

/** The easing that meets a piece of a curve at its ends and at each third. */
function easingOf(points: readonly number[], from: number, to: number): string {
  const [start, ...others] = [0, 1, 2, 3].map((third) =>
    pointAt(points, from + ((to - from) * third) / 3),
  );
  const [a, b, end] = others.map((point) => point - start!) as [number, number, number];
  if (Math.abs(end) < 1e-5) return 'linear';
  const first = (18 * a - 9 * b + 2 * end) / (6 * end);
  const second = (18 * b - 9 * a - 5 * end) / (6 * end);
  return `cubic-bezier(${1 / 3},${first},${2 / 3},${second})`;
}

/**
 * Safari runs an animation that has a `linear()` easing on the main thread. So animations that
 * are about to start get the curve in their keyframes instead. The browser works out the values.
 */
export function sampleEasing(animations: readonly Animation[], { duration, points }: Curve): void {
  // jsdom says that it is WebKit, and what stands in for an animation there has no effect.
  const real = animations.filter(({ effect }) => effect);
  const all = real.map((animation) => {
    const effect = animation.effect as KeyframeEffect;
    const keyframes = effect.getKeyframes();
    const members = new Set(keyframes.flatMap(Object.keys));
    const names = [...members].filter((name) => !DESCRIPTIVE.test(name));
    return { animation, effect, keyframes, names, samples: [] as Keyframe[] };
  });
  // An animation that adds to another would be in the values of both.
  const spared = all.filter(({ keyframes }) => defiesSampling(keyframes));
  const tracks = all.filter(
    ({ effect, names }) =>
      names.some((name) => ACCELERATED.test(name)) &&
      spared.every((other) => other.effect.target !== effect.target),
  );
  const offsets = tracks.flatMap(({ keyframes }) => offsetsOf(keyframes));
  const breaks = [...new Set(breaksIn(points, new Set(offsets)))];
  if (breaks.length * tracks.length > MOST_SAMPLES) return;

  for (const [index, at] of breaks.entries()) {
    const offset = at / (points.length - 1);
    const easing = easingOf(points, at, breaks[index + 1] ?? at);
    // All are moved first, so that styles are updated once. At its very end, WebKit would finish one.
    for (const { animation } of tracks)
      animation.currentTime = Math.min(offset * duration, duration - 0.01);
    for (const { effect, names, samples } of tracks) {
      const style = getComputedStyle(effect.target!, effect.pseudoElement);
      const values = names.map((name) => [
        name,
        Reflect.get(style, name) ?? style.getPropertyValue(name),
      ]);
      samples.push({ ...Object.fromEntries(values), offset, easing });
    }
  }
  for (const { animation, effect, samples } of tracks) {
    effect.setKeyframes(samples);
    effect.updateTiming({ easing: 'linear' });
    animation.currentTime = 0;
  }
}
