import { MAX_NESTING, assert, isRecord, checkLimit } from './checks.js';
import type { Json, Params } from './types.js';

// By depth of prototype, not by identity, so that objects from another frame count as plain.
const isPlain = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

function copy(value: unknown, at: string, depth: number): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // JSON has no negative zero.
  if (Number.isFinite(value)) return (value as number) || 0;
  checkLimit(depth, MAX_NESTING, 'params are nested too deep');
  if (Array.isArray(value)) {
    return Object.freeze(Array.from(value, (item) => copy(item, at, depth + 1)));
  }
  assert(isPlain(value), `param "${at}" must be JSON (a live object goes in "model")`, value);
  // fromEntries defines its keys, so "__proto__" stays an ordinary one.
  return Object.freeze(
    Object.fromEntries(
      Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => [key, copy(item, key, depth + 1)]),
    ),
  );
}

/** A frozen copy, so that the caller's later edits can't change the path. */
export function toParams(value: unknown = {}): Params {
  assert(isPlain(value), 'params must be a plain object', value);
  return copy(value, '', 1) as Params;
}

/** `params` with `changes` merged in, of which `null` and `undefined` remove a param. */
export function mergeParams(params: Params, changes: unknown): Params {
  assert(isPlain(changes), 'params must be a plain object', changes);
  const removals = Object.keys(changes).filter((name) => changes[name] === null);
  return toParams({ ...params, ...changes, ...Object.fromEntries(removals.map((name) => [name])) });
}

/** Deep equality of JSON, in any order of keys. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const members = Object.entries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    members.length === Object.keys(b).length &&
    members.every(([key, item]) => Object.hasOwn(b, key) && sameJson(item, (b as Params)[key]))
  );
}
