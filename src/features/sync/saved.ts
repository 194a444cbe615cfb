import type { HistoryHost, ScrollOffset } from '../../core/index.js';
import { errorClassOf, report } from '../../dom/errors.js';
import { MAX_ENTRIES, assert, checkLimit, isRecord } from '../../model/checks.js';
import { type RouteLocation, sameLocation, toEntry, toLocation } from '../../model/entries.js';

/** One stack as it is stored. Outside tabs, `tab` is `''`. */
export interface SavedStack {
  readonly tab: string;
  readonly root?: RouteLocation | undefined;
  readonly path: readonly RouteLocation[];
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
      const { tab = '', root, path, scrolls } = data;
      assert(typeof tab === 'string' && tabs.has(tab), 'the tab must be one that exists', tab);
      assert(Array.isArray(path), 'a path must be an array', path);
      stack = {
        tab,
        root: root === undefined ? root : toLocation(toEntry(root)),
        path: [] as RouteLocation[],
        scrolls: listOf(scrolls).map(toOffset),
      };
      for (const entry of path) {
        checkLimit(stack.path.length + 1, MAX_ENTRIES, 'too many entries on the path');
        stack.path.push(toLocation(toEntry(entry)));
      }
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
