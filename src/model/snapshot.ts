import { MAX_SNAPSHOT_BYTES, assert, isRecord, limit } from './checks.js';
import { type State, sameLocation, toEntry, toPath } from './entries.js';
import type { Entry, Snapshot } from './types.js';

const place = ({ name, params }: Entry): Snapshot['path'][number] => ({ name, params });

const checkBytes = (bytes: number): void =>
  limit(bytes, MAX_SNAPSHOT_BYTES, 'the snapshot has too many bytes');

export function toSnapshot({ root, path }: State): Snapshot {
  const snapshot: Snapshot = {
    version: 1,
    ...(root && { root: place(root) }),
    path: path.map(place),
  };
  // Counting as it goes, so that a huge snapshot is refused before all of it is written out.
  let least = 0;
  const json = JSON.stringify(snapshot, (_, value: unknown) => {
    checkBytes((least += typeof value === 'string' ? value.length : 1));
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
  const path = toPath(toPath(snapshot.path).map(place), current.path);
  const root = snapshot.root === undefined ? undefined : toEntry(place(toEntry(snapshot.root)));
  const state = { root: sameLocation(root, current.root) ? current.root : root, path };
  toSnapshot(state);
  return state;
}
