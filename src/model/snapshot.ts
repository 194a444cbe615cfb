import { MAX_SNAPSHOT_BYTES, assert, isRecord, checkLimit } from './checks.js';
import { type State, sameLocation, toEntry, toLocation, toPath } from './entries.js';
import type { Snapshot } from './types.js';

const checkBytes = (bytes: number): void =>
  checkLimit(bytes, MAX_SNAPSHOT_BYTES, 'the snapshot has too many bytes');

export function toSnapshot({ root, path }: State): Snapshot {
  const snapshot: Snapshot = {
    version: 1,
    ...(root && { root: toLocation(root) }),
    path: path.map(toLocation),
  };
  // Counting as it goes, so that a huge snapshot is refused before all of it is written out.
  let minimumBytes = 0;
  const json = JSON.stringify(snapshot, (_, value: unknown) => {
    minimumBytes += typeof value === 'string' ? value.length : 1;
    checkBytes(minimumBytes);
    return value;
  });
  checkBytes(new TextEncoder().encode(json).length);
  return snapshot;
}

/** The state that a snapshot describes, keeping the entries of `current` that stay. */
export function fromSnapshot(snapshot: unknown, current: State): State {
  assert(isRecord(snapshot), 'a snapshot must be an object', snapshot);
  assert(snapshot.version === 1, "a snapshot's version must be 1", snapshot.version);
  // Only names and params are read: stored data never supplies a key or a model.
  const path = toPath(toPath(snapshot.path).map(toLocation), current.path);
  const root =
    snapshot.root === undefined ? undefined : toEntry(toLocation(toEntry(snapshot.root)));
  const state = { root: sameLocation(root, current.root) ? current.root : root, path };
  toSnapshot(state);
  return state;
}
