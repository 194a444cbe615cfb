import type { HistoryHost, ScrollOffset } from '../../core/index.js';
import { errorClassOf, report } from '../../dom/errors.js';
import { MAX_ENTRIES, assert, checkLimit, isRecord } from '../../model/checks.js';
import { type RouteLocation, sameLocation, toEntry, toLocation } from '../../model/entries.js';
import { toParams } from '../../model/params.js';
import type { RootQuery } from '../../model/root-query.js';

export interface SavedEntry extends RouteLocation {
  /** It may stay on the path, but is never brought back. */
  readonly transient?: true;
}

/** One stack as it is stored. Outside tabs, `tab` is `''`. */
export interface SavedStack {
  readonly tab: string;
  readonly root?: RouteLocation | undefined;
  /** The root's query. */
  readonly query?: RootQuery | undefined;
  readonly path: readonly SavedEntry[];
  readonly scrolls?: readonly ScrollOffset[];
}

/** The stack in view, laid out as a navigator's snapshot, and those of the other tabs. */
export interface Saved extends SavedStack {
  readonly version: 1;
  readonly others: readonly SavedStack[];
}

export const stacksOf = (saved: Saved | undefined): SavedStack[] =>
  saved ? [saved, ...saved.others] : [];

/** How many entries two paths share, from the bottom. */
export function commonLength(a: readonly RouteLocation[], b: readonly RouteLocation[]): number {
  const index = a.findIndex((location, at) => !sameLocation(location, b[at]));
  return index < 0 ? a.length : index;
}

/** A stack without the transient entries from an index on. */
export function withoutTransient<T extends SavedStack>(stack: T, from = 0): T {
  const stays = (index: number): boolean => index < from || !stack.path[index]?.transient;
  const scrolls = stack.scrolls?.filter((_, index) => stays(index - 1));
  return {
    ...stack,
    path: stack.path.filter((_, index) => stays(index)),
    ...(scrolls && { scrolls }),
  };
}

/** What is stored of an entry. The fields that most entries have no use for are left out. */
export const toSavedEntry = (
  entry: RouteLocation,
  address: unknown,
  isTransient: unknown,
): SavedEntry => ({
  ...toLocation(entry),
  ...(typeof address === 'string' && { address }),
  ...(isTransient === true && { transient: true }),
});

function readQuery(data: unknown): RootQuery {
  assert(isRecord(data), 'a query must be an object', data);
  const { params, address } = data;
  return { params: toParams(params), ...(typeof address === 'string' && { address }) };
}

/** A function that reports a failure, saying where the data was. */
export function errorReporter(host: HistoryHost, where: string): (cause: unknown) => void {
  return (cause) => {
    const ErrorClass = errorClassOf(cause);
    report(host.element, new ErrorClass(`${where}: ${(cause as Error).message}`, { cause }));
  };
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const toPixels = (value: unknown): number => (Number.isFinite(value) ? (value as number) : 0);

function toOffset(value: unknown): ScrollOffset {
  const [left, top] = listOf(value);
  return [toPixels(left), toPixels(top)];
}

/** Reads as much of `value` as is valid, and passes each fault to `onError`. */
export function readSaved(
  host: HistoryHost,
  value: unknown,
  onError: (error: unknown) => void,
): Saved | undefined {
  const tabs = host.stacks();
  const readStack = (data: unknown): SavedStack | undefined => {
    let stack;
    try {
      assert(isRecord(data), 'a stack must be an object', data);
      const { tab = '', root, query, path, scrolls } = data;
      assert(typeof tab === 'string' && tabs.has(tab), 'the tab must be one that exists', tab);
      assert(Array.isArray(path), 'a path must be an array', path);
      stack = {
        tab,
        root: root === undefined ? root : toLocation(toEntry(root)),
        path: [] as SavedEntry[],
        query: undefined as RootQuery | undefined,
        scrolls: listOf(scrolls).map(toOffset),
      };
      for (const entry of path) {
        checkLimit(stack.path.length + 1, MAX_ENTRIES, 'too many entries on the path');
        const checked = toEntry(entry);
        const isTransient =
          entry.transient ?? tabs.get(tab)?.findDestination(checked.name)?.transient;
        stack.path.push(toSavedEntry(checked, entry.address, isTransient));
      }
      if (query !== undefined) stack.query = readQuery(query);
    } catch (error) {
      onError(error);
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
    onError(error);
    return undefined;
  }
}
