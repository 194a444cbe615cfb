import { assert, assertFunction } from './checks.js';
import { type State, checkLength, toEntry, toPath } from './entries.js';
import { assertInteger, checkOptions } from './options.js';
import { setParams } from './set-params.js';
import { fromSnapshot, toSnapshot } from './snapshot.js';
import { STORE, Store } from './store.js';
import type { AnyRoutes, ChangeOptions, Entry, EntryInput, Navigator, Path } from './types.js';

type Predicate = (entry: Entry, index: number) => boolean;

function toPredicate(target: unknown): Predicate {
  if (typeof target === 'string') return ({ name }) => name === target;
  assert(typeof target === 'function', 'the target must be a name or a predicate', target);
  return target as Predicate;
}

/**
 * Creates a navigator: a stack as plain data, with no need of a DOM.
 * `Routes` maps each name to its params, so that a wrong name or param is a compile error.
 */
export function createNavigator<Routes = AnyRoutes>(
  path?: readonly EntryInput<NoInfer<Routes>>[],
): Navigator<Routes>;
export function createNavigator(initialPath: readonly EntryInput[] = []): Navigator {
  const store = new Store(toPath(initialPath));

  const currentPath = (): Path => store.state.path;
  const change = (edit: Partial<State>, options?: ChangeOptions): Promise<boolean> =>
    store.change({ ...store.state, ...edit }, checkOptions(options));
  const truncate = (length: number, options?: ChangeOptions): Promise<boolean> =>
    change({ path: currentPath().slice(0, Math.max(length, 0)) }, options);
  const popToIndex = (index: number, options?: ChangeOptions): Promise<boolean> =>
    truncate(index < 0 ? Infinity : index + 1, options);

  const navigator: Navigator = {
    get path() {
      return currentPath();
    },
    get top() {
      return currentPath().at(-1);
    },
    push(entries, options) {
      const inputs = Array.isArray(entries) ? entries : [entries];
      checkLength(inputs);
      return change(
        { path: [...currentPath(), ...Array.from(inputs, (entry) => toEntry(entry))] },
        options,
      );
    },
    pop(options) {
      const { count = 1 } = checkOptions(options);
      const ok = count >= 0 && (Number.isInteger(count) || count === Infinity);
      assert(ok, 'option "count" must be a whole number, 0 or more', count);
      return truncate(currentPath().length - count, options);
    },
    popToRoot: (options) => truncate(0, options),
    popTo(target, options) {
      if (typeof target !== 'number') {
        return popToIndex(currentPath().findLastIndex(toPredicate(target)), options);
      }
      assertInteger(target, 'an index');
      const { name } = checkOptions(options);
      return popToIndex(
        name === undefined || name === currentPath()[target]?.name ? target : -1,
        options,
      );
    },
    popToFirst: (target, options) =>
      popToIndex(currentPath().findIndex(toPredicate(target)), options),
    replace(input, options) {
      const path = [...currentPath()];
      const entry = toEntry(input);
      const { at } = checkOptions(options);
      // At the root there is no entry to replace, so the new one is pushed.
      if (at === undefined) path.splice(-1, 1, entry);
      else {
        assertInteger(at, 'option "at"');
        if (path.at(at)) path.splice(at, 1, entry);
      }
      return change({ path }, options);
    },
    setPath: (entries, options) => change({ path: toPath(entries, currentPath()) }, options),
    setParams: (params, options) => setParams(store, params, options),
    setRoot: (entry, options) => change({ root: toEntry(entry), path: [] }, options),
    dismiss(options) {
      const [stack] = store.followers;
      if (!stack) return truncate(currentPath().length - 1, options);
      const index = currentPath().findLastIndex((entry) => stack.isModal(entry));
      const outer = index < 0 && stack.outer();
      if (!outer) return truncate(index < 0 ? Infinity : index, options);
      return outer.dismiss(store.resolveOptions(checkOptions(options)));
    },
    pushForResult<Result>(input: EntryInput, options?: ChangeOptions) {
      const entry = toEntry(input);
      const { key } = entry;
      const result = new Promise((resolve) => store.results.set(key, resolve));
      const giveUp = (): void => {
        if (!currentPath().some((other) => other.key === key)) store.results.get(key)?.(undefined);
      };
      void result.then(() => store.results.delete(key));
      try {
        void change({ path: [...currentPath(), entry] }, options).then(giveUp);
      } catch (error) {
        giveUp();
        throw error;
      }
      return result as Promise<Result | undefined>;
    },
    withoutAnimation(changes) {
      assertFunction(changes, 'withoutAnimation');
      return store.withoutAnimation(changes);
    },
    guard(guard) {
      assertFunction(guard, 'guard');
      return store.addGuard(guard);
    },
    subscribe(listener) {
      assertFunction(listener, 'subscribe');
      return store.subscribe(listener);
    },
    toJSON: () => toSnapshot(store.state),
    restore: (snapshot, options) =>
      store.change(fromSnapshot(snapshot, store.state), {
        animate: false,
        ...checkOptions(options),
        cause: 'restore',
      }),
  };
  // Not extensible, so that reactive frameworks leave it alone and don't wrap it in a proxy.
  return Object.preventExtensions(Object.defineProperty(navigator, STORE, { value: store }));
}
