import { MAX_ENTRIES, assert, isRecord, checkLimit } from './checks.js';
import { sameJson, toParams } from './params.js';
import type { Entry, Path } from './types.js';

/** All that a navigator knows. Without a `root`, the stack shows the one in its markup. */
export interface State {
  readonly root?: Entry | undefined;
  readonly path: Path;
}

// The prefix keeps keys apart across reloads, and across copies of the kit.
const prefix = Math.random().toString(36).slice(2, 8);
let count = 0;

function createKey(): string {
  count++;
  return `${prefix}-${count}`;
}

/** Checks what a user gave as an entry. `keepKey` decides whether a key that it has may stay. */
export function toEntry(input: unknown, keepKey?: (key: string) => boolean): Entry {
  const described = typeof input === 'string' ? { name: input } : input;
  assert(isRecord(described), 'an entry must be a name or { name, params }', input);
  const { key, name, params, model } = described;
  assert(name && typeof name === 'string', "an entry's name must be a non-empty string", name);
  return Object.freeze({
    key: typeof key === 'string' && keepKey?.(key) ? key : createKey(),
    name,
    params: toParams(params),
    ...(model !== undefined && { model }),
  });
}

/** Where an entry leads, without its identity. URLs and storage hold only this. */
export interface RouteLocation extends Pick<Entry, 'name' | 'params'> {
  /** How a link spelled it, if the params don't tell: with a fragment, say, or a repeated key. */
  readonly address?: string | undefined;
}

export const toLocation = ({ name, params }: RouteLocation): RouteLocation => ({ name, params });

export const sameLocation = (a: RouteLocation | undefined, b: RouteLocation | undefined): boolean =>
  a?.name === b?.name && sameJson(a?.params, b?.params);

/** Whether two entries would fill a screen alike. */
export const sameContent = (a: Entry | undefined, b: Entry | undefined): boolean =>
  sameLocation(a, b) && a?.model === b?.model;

export const samePath = (a: Path, b: Path): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index]);

export function checkLength(path: readonly unknown[]): void {
  checkLimit(path.length, MAX_ENTRIES, 'too many entries on the path');
}

/** The path that `inputs` describe. Entries of `current` that stay keep their keys. */
export function toPath(inputs: unknown, current: Path = []): Path {
  assert(Array.isArray(inputs), 'a path must be an array', inputs);
  checkLength(inputs);
  const byKey = new Map(current.map((entry) => [entry.key, entry]));
  const taken = new Set<string>();
  const claim = (key: string): boolean => {
    if (taken.has(key)) return false;
    taken.add(key);
    return true;
  };
  // Keys are claimed first, so that a match by location never takes an entry that is named by key.
  const entries = Array.from(inputs as Partial<Entry>[], (input) =>
    toEntry(input, (key) => (byKey.get(key) ?? input).name === input.name && claim(key)),
  );
  return entries.map((entry, index) => {
    const atIndex = current[index];
    let old = byKey.get(entry.key);
    if (!old && atIndex && sameLocation(atIndex, entry) && claim(atIndex.key)) old = atIndex;
    if (!old) return entry;
    const isUnchanged = sameLocation(old, entry) && (entry.model ?? old.model) === old.model;
    return isUnchanged ? old : Object.freeze({ ...old, ...entry, key: old.key });
  });
}
