import { type NavigationOptions, type StackHandle, isModal } from '../../core/index.js';
import { samePath, sameLocation, toEntry, toPath } from '../../model/entries.js';
import { type RootQuery, sameQuery } from '../../model/root-query.js';
import { storeOf } from '../../model/store.js';
import type { Entry, Path } from '../../model/types.js';
import { wasSavedAs } from './capture.js';
import { type SavedStack, commonLength, toSavedEntry, withoutTransient } from './saved.js';

export interface RestoreOptions {
  /** Who asks: the page as it opens, a link, or the browser's Back and Forward buttons. */
  readonly cause: 'restore' | 'link' | 'history';
  readonly animate?: boolean;
  readonly link?: HTMLElement | undefined;
  /** The top screen is the same one, at another of its URLs: other params don't make a new screen. */
  readonly keepsTopScreen?: boolean;
  /** Receives the verdict of the guards, as soon as there is one. */
  onDecided?(isAllowed: boolean): void;
}

/** Whether going to `path` would close a sheet or cover that is `dismiss-disabled`. */
const closesLockedSheet = ({ records }: StackHandle, path: Path): boolean =>
  records.some(
    ({ entry, destination }) =>
      isModal(destination) &&
      destination?.dismissDisabled &&
      !path.some(({ key }) => key === entry?.key),
  );

/** An entry ahead in the history doesn't know what `setParams` has done to the screens beneath it. */
function withPresentParams({ records }: StackHandle, saved: SavedStack): SavedStack {
  const path = saved.path.map((location, index) => {
    const record = records[index + 1];
    if (!record || index === saved.path.length - 1 || !wasSavedAs(record, location))
      return location;
    return toSavedEntry(record.entry!, record.address, location.transient);
  });
  return { ...saved, path };
}

/** The root's query, if `saved` has a say in it. For the same reason, an entry above the root has none. */
function queryIn(saved: SavedStack, cause: RestoreOptions['cause']): RootQuery | undefined {
  if (cause === 'restore') return saved.query;
  return saved.path.length === 0 ? (saved.query ?? { params: {} }) : undefined;
}

/** Gives the screens their saved addresses, and those from `firstNew` on their scroll positions. */
function restoreScreens(stack: StackHandle, saved: SavedStack, firstNew: number): void {
  for (const [index, record] of stack.records.entries()) {
    const offset = index >= firstNew ? saved.scrolls?.[index] : undefined;
    // The root's address has come with its query.
    if (index > 0) record.address = saved.path[index - 1]!.address;
    if (offset) record.pendingOffset = offset;
    if (index >= firstNew) record.isFragmentDue = !offset;
  }
  if (firstNew <= saved.path.length) stack.scheduleRender();
}

/** Brings a stack to what was saved, if its guards allow that. */
export function restoreStack(stack: StackHandle, data: SavedStack, options: RestoreOptions): void {
  const { cause, animate = false, link, onDecided } = options;
  const store = storeOf(stack.navigator);
  const before = store.state;
  // Data never overrules a root that code has set, and what stood on another root is dropped:
  // neither Back nor a reload returns to the screens from before a sign-out.
  const root = before.root ?? (cause === 'restore' && data.root ? toEntry(data.root) : undefined);
  const hasSameRoot = sameLocation(root, data.root);
  const current = cause === 'history' ? withPresentParams(stack, data) : data;
  const saved = withoutTransient(current, commonLength(current.path, before.path));
  const top = before.path[saved.path.length - 1];
  const keepsTop = !!options.keepsTopScreen && !!top;
  const inputs = keepsTop
    ? saved.path.with(-1, { ...saved.path.at(-1)!, key: top.key } as Entry)
    : saved.path;
  const path = toPath(hasSameRoot ? inputs : [], before.path);
  const keepsPath = root === before.root && samePath(path, before.path);

  const query = hasSameRoot ? queryIn(saved, cause) : undefined;
  const hasNewQuery = !!query && !sameQuery(query, stack.rootQuery);
  const topAddress = path.length > 0 ? saved.path.at(-1)?.address : query?.address;
  const isAnotherUrl = hasNewQuery || topAddress !== stack.records.at(-1)!.address;
  // Screens that stay know best where they are scrolled to, except between two URLs of one screen.
  const sharedScreens = commonLength(path, before.path) + (keepsPath && isAnotherUrl ? 0 : 1);
  const firstNew = cause === 'restore' ? 0 : sharedScreens;
  // The query that a page opens with is no change.
  const isUnchanged = keepsPath && (!hasNewQuery || cause === 'restore');

  let isDecided = false;
  const finish = (): void => {
    if (isDecided) return;
    isDecided = true;
    unsubscribe();
    const isAllowed = isUnchanged || store.state !== before;
    if (isAllowed && hasSameRoot && samePath(path, store.state.path)) {
      if (query) stack.rootQuery = query;
      restoreScreens(stack, saved, firstNew);
    }
    onDecided?.(isAllowed);
  };
  const unsubscribe = stack.navigator.subscribe(finish);
  if (isUnchanged || (cause === 'history' && closesLockedSheet(stack, path))) return finish();
  const change: NavigationOptions = {
    cause,
    animate,
    link,
    rootQuery: hasNewQuery ? query : undefined,
    changedParams: keepsTop ? {} : undefined,
    addsHistoryEntry: cause === 'link' && animate,
  };
  void store.change({ root, path }, change).then(finish);
}
