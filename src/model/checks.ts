export const MAX_ENTRIES = 1000;
export const MAX_NESTING = 32;
export const MAX_SNAPSHOT_BYTES = 2 ** 20;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const describe = (value: unknown): string =>
  typeof value === 'string'
    ? JSON.stringify(value.slice(0, 40))
    : Object(value) === value
      ? Object.prototype.toString.call(value).slice(8, -1)
      : String(value);

/** Throws a `TypeError` that says what was wanted and what came. */
export function assert(ok: unknown, wanted: string, got: unknown): asserts ok {
  if (!ok) throw new TypeError(`${wanted}, not ${describe(got)}`);
}

export function assertFunction(value: unknown, caller: string): void {
  assert(typeof value === 'function', `${caller}() takes a function`, value);
}

export function limit(size: number, most: number, what: string): void {
  if (size > most) throw new RangeError(`${what}: the limit is ${most}`);
}
