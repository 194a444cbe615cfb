export const MAX_ENTRIES = 1000;
export const MAX_NESTING = 32;
export const MAX_SNAPSHOT_BYTES = 2 ** 20;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  const isObject = Object(value) === value;
  return isObject ? Object.prototype.toString.call(value).slice(8, -1) : String(value);
}

/** Throws a `TypeError` that says what was wanted and what came. */
export function assert(ok: unknown, wanted: string, got: unknown): asserts ok {
  if (!ok) throw new TypeError(`${wanted}, not ${describe(got)}`);
}

export function assertFunction(value: unknown, caller: string): void {
  assert(typeof value === 'function', `${caller}() takes a function`, value);
}

export function checkLimit(size: number, max: number, problem: string): void {
  if (size > max) throw new RangeError(`${problem}: the limit is ${max}`);
}
