import { MAX_ENTRIES, assert, isRecord, limit } from '../../model/checks.js';
import { toEntry } from '../../model/entries.js';
import type { Place } from '../routes/patterns.js';
import type { Scroll, HistoryHost } from './types.js';

/** One stack as it is stored. Outside tabs, `tab` is `''`. */
export interface SavedStack {
  readonly tab: string;
  readonly root?: Place | undefined;
  readonly path: readonly Place[];
  readonly scrolls?: readonly Scroll[];
}

/** The stack in view, laid out as a navigator's snapshot, and those of the other tabs. */
export interface Saved extends SavedStack {
  readonly version: 1;
  readonly others: readonly SavedStack[];
}

export const toLocation = ({ name, params }: Place): Place => ({ name, params });

export const stacksOf = (saved: Saved | undefined): SavedStack[] =>
  saved ? [saved, ...saved.others] : [];

/** Reports a failure, saying where the data was. */
export const complaint =
  (site: HistoryHost, where: string) =>
  (cause: unknown): void => {
    const Kind = [TypeError, RangeError].find((kind) => cause instanceof kind) ?? Error;
    site.report(new Kind(`${where}: ${(cause as Error).message}`, { cause }));
  };

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const toScroll = (value: unknown): Scroll =>
  [0, 1].map((axis) => listOf(value)[axis]).map((at) => (Number.isFinite(at) ? at : 0)) as never;

/** Reads as much of `value` as is valid, and passes each fault to `complain`. */
export function readSaved(
  site: HistoryHost,
  value: unknown,
  complain: (error: unknown) => void,
): Saved | undefined {
  const tabs = site.lanes();
  const readStack = (data: unknown): SavedStack | undefined => {
    let stack;
    try {
      assert(isRecord(data), 'a stack must be an object', data);
      const { tab = '', root, path, scrolls } = data;
      assert(typeof tab === 'string' && tabs.has(tab), 'the tab must be one that exists', tab);
      assert(Array.isArray(path), 'a path must be an array', path);
      stack = {
        tab,
        root: root === undefined ? root : toLocation(toEntry(root)),
        path: [] as Place[],
        scrolls: listOf(scrolls).map(toScroll),
      };
      for (const entry of path) {
        limit(stack.path.length + 1, MAX_ENTRIES, 'too many entries on the path');
        stack.path.push(toLocation(toEntry(entry)));
      }
    } catch (error) {
      complain(error);
    }
    return stack;
  };
  try {
    assert(isRecord(value), 'the data must be an object', value);
    assert(value.version === 1, 'the version must be 1', value.version);
    const stacks = [value, ...listOf(value.others).slice(0, tabs.size)].map(readStack);
    const [first, ...others] = stacks.filter((stack) => !!stack);
    return first && { version: 1, ...first, others };
  } catch (error) {
    return void complain(error);
  }
}
