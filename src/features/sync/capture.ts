import type { ScreenRecord, StackHandle } from '../../core/index.js';
import { type RouteLocation, sameLocation, toLocation } from '../../model/entries.js';
import type { Entry } from '../../model/types.js';
import { type SavedStack, toSavedEntry } from './saved.js';

/** What each screen has been saved as while it was covered. `setParams` may have changed it since. */
const savedAs = new WeakMap<ScreenRecord, Set<Entry>>();

/** Whether a saved entry, with others above it, stands for this screen. */
export const wasSavedAs = (record: ScreenRecord, location: RouteLocation): boolean =>
  [...(savedAs.get(record) ?? [])].some((entry) => sameLocation(entry, location));

/** A stack as data. */
export function captureStack(stack: StackHandle, tab: string): SavedStack {
  const { records, rootQuery } = stack;
  const [rootRecord, ...above] = records;
  const root = rootRecord?.entry;
  for (const record of above.slice(0, -1))
    savedAs.set(record, (savedAs.get(record) ?? new Set<Entry>()).add(record.entry!));
  const hasQuery = !!rootQuery.address || Object.keys(rootQuery.params).length > 0;
  return {
    tab,
    ...(root && { root: toLocation(root) }),
    ...(hasQuery && { query: rootQuery }),
    path: above.map(({ entry, address, destination = stack.findDestination(entry!.name) }) =>
      toSavedEntry(entry!, address, destination?.transient),
    ),
    scrolls: records.map(({ offset }) => offset),
  };
}
