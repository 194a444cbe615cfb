/** A spring. Its `duration` is how long it seems to take; it settles somewhat later. */
export interface Spring {
  readonly duration: number;
  readonly bounce: number;
}

/** A spring, or milliseconds and a CSS easing. */
export type Timing = Spring | { readonly duration: number; readonly easing?: string };

/** Progress over time: `points` are evenly spaced across `duration` milliseconds. */
export interface Curve {
  readonly duration: number;
  readonly points: readonly number[];
}

/** `duration` is in milliseconds. `bounce` is between -1 and 1; at 0 it just doesn't overshoot. */
export function spring({ duration = 500, bounce = 0 }: Partial<Spring> = {}): Spring {
  if (!(Number.isFinite(duration) && duration > 0 && Math.abs(bounce) < 1)) {
    throw new TypeError('spring() takes a duration above 0, and a bounce between -1 and 1');
  }
  return Object.freeze({ duration, bounce });
}

export const smooth: Spring = { duration: 500, bounce: 0 };
export const snappy: Spring = { duration: 500, bounce: 0.15 };
export const bouncy: Spring = { duration: 500, bounce: 0.3 };

/** How many of its own durations a spring without bounce takes to settle. */
const SETTLING = 1.47;
const SAMPLES = 40;
const STEPS = 16;

function springCurve({ duration, bounce }: Spring, from: number, to: number, speed: number): Curve {
  // Time runs in radians of the undamped spring, which makes the stiffness 1.
  const step = (2 * Math.PI) / SAMPLES / STEPS;
  const damping = 2 * (bounce < 0 ? 1 / (1 + bounce) : 1 - bounce);
  const near = Math.max(Math.abs(from - to), 0.05) / 1000;
  const points = [from];
  let x = from - to;
  let v = (speed * duration) / 1000 / (2 * Math.PI);
  while (points.length < SAMPLES * 12) {
    for (let i = 0; i < STEPS; i++) {
      v = (v - x * step) / (1 + damping * step);
      x += v * step;
    }
    // A hard throw would carry even a spring without bounce past its end, and bare the backdrop.
    const crossed = bounce <= 0 && x * (from - to) < 0;
    if (crossed || (Math.abs(x) < near && Math.abs(v) < near)) break;
    points.push(to + x);
  }
  return { duration: (points.length * duration) / SAMPLES, points: [...points, to] };
}

/** The way from one progress to another, starting at `speed` (progress per second). */
export function curve(timing: Timing, from: number, to: number, speed: number): Curve {
  if ('bounce' in timing) return springCurve(timing, from, to, speed);
  const { duration, easing = 'ease' } = timing;
  // An easing can't take up a velocity, so a spring that settles as soon stands in for it.
  if (speed) return springCurve({ duration: duration / SETTLING, bounce: 0 }, from, to, speed);
  const probe = new Animation(
    new KeyframeEffect(null, null, { duration: 60, easing, fill: 'both' }),
  );
  const points = Array.from({ length: 61 }, (_, time) => {
    probe.currentTime = time;
    return from + (to - from) * (probe.effect?.getComputedTiming().progress ?? 1);
  });
  probe.cancel();
  return { duration, points };
}

export function isEasing(easing: string): boolean {
  try {
    return !!easing && !!new KeyframeEffect(null, null, { easing });
  } catch {
    return false;
  }
}

function milliseconds(time: string): number {
  const { style } = document.createElement('div');
  // Parsing it as a property folds a calc() into one number.
  style.transitionDuration = time;
  const [, amount, milli] = /^(?:calc\()?([\d.]+)(m?)s\)?$/.exec(style.transitionDuration) ?? [];
  return Number(amount) * (milli ? 1 : 1000);
}

/** Applies `--nav-duration` (the whole time that it takes) and `--nav-easing`. */
export function applyTimingProperties(timing: Timing, style: CSSStyleDeclaration): Timing {
  const asked = milliseconds(style.getPropertyValue('--nav-duration'));
  const easing = style.getPropertyValue('--nav-easing');
  const eased = isEasing(easing);
  if (!(asked >= 0 || eased)) return timing;
  const natural = curve(timing, 0, 1, 0).duration;
  const duration = asked >= 0 ? asked : natural;
  if (eased) return { duration, easing };
  return { ...timing, duration: (timing.duration * duration) / natural || 0 };
}
