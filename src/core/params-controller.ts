import { indexAt } from '../model/options.js';
import { mergeParams, sameJson, toParams } from '../model/params.js';
import { setParams } from '../model/set-params.js';
import { type Change, type RootQuery, storeOf } from '../model/store.js';
import type { Params } from '../model/types.js';
import type { ScreenRecord } from './screen-record.js';
import type { ScreenRecords } from './screen-records.js';
import type { StackHandle } from './stack-handle.js';

/** An address without the query fields whose params have changed, so that no old value returns. */
function withoutChanged(address: string | undefined, from: Params, to: Params): string | undefined {
  const isUnchanged = (field: string): boolean =>
    [...new URLSearchParams(field).keys()].every((name) => sameJson(from[name], to[name]));
  return address?.replace(
    /^([^?#]*\?)([^#]*)/,
    (_, path: string, query: string) => path + query.split('&').filter(isUnchanged).join('&'),
  );
}

/** Changes a stack's params and reloads its data, while the screens stay as they are. */
export class ParamsController {
  #rootParams = toParams();
  readonly #stack: StackHandle;
  readonly #records: ScreenRecords;

  constructor(stack: StackHandle, records: ScreenRecords) {
    this.#stack = stack;
    this.#records = records;
  }

  get rootQuery(): RootQuery {
    return { params: this.#rootParams, address: this.#stack.records[0]!.content.address };
  }

  setParams(changes: Params, options?: { readonly at?: number }): Promise<boolean> {
    const store = storeOf(this.#stack.navigator);
    if (store.state.path.length > 0 || indexAt(options) !== -1)
      return setParams(store, changes, options);
    const old = this.rootQuery;
    const params = mergeParams(old.params, changes);
    if (sameJson(params, old.params)) return Promise.resolve(false);
    const rootQuery = { params, address: withoutChanged(old.address, old.params, params) };
    return store.change(store.state, { animate: false, isParamsChange: true, rootQuery });
  }

  reload(options?: { readonly at?: number }): Promise<boolean> {
    const [root, ...above] = this.#stack.records;
    const index = indexAt(options);
    const record = above.length === 0 && index === -1 ? root : above.at(index);
    if (!record?.entry) return Promise.resolve(false);
    this.#refill(record);
    return this.#stack.settled.then(() => !record.content.hasFailed);
  }

  setRootQuery({ params, address }: RootQuery, isLinked = false): void {
    const root = this.#stack.records[0]!;
    if (!sameJson(params, this.#rootParams)) this.#announce(root);
    this.#rootParams = toParams(params);
    root.content.address = address;
    root.content.isFragmentDue = isLinked;
  }

  /** Applies what a change does to params. Returns whether that is all it does. */
  follow({ from, to, options }: Change): boolean {
    const { isParamsChange, rootQuery } = options;
    let keepsEntries = from.root === to.root && from.path.length === to.path.length;
    for (const [index, entry] of to.path.entries()) {
      const old = from.path[index];
      if (entry === old) continue;
      // A guard may have redirected it.
      if (!isParamsChange || entry.key !== old?.key) {
        keepsEntries = false;
        continue;
      }
      const record = this.#records.recordFor(entry, true);
      record.content.address = withoutChanged(record.content.address, old.params, entry.params);
      this.#refill(record);
      this.#announce(record);
    }
    if (rootQuery) this.setRootQuery(rootQuery, options.cause === 'link');
    else if (from.root && from.root !== to.root) this.#rootParams = toParams();
    return keepsEntries;
  }

  /** In a microtask, as a first fill is: a framework can't render from inside its own update. */
  #refill(record: ScreenRecord): void {
    record.content.markStale();
    queueMicrotask(() => {
      if (record.screen) this.#records.build(record);
    });
    this.#stack.scheduleRender();
  }

  #announce(record: ScreenRecord): void {
    queueMicrotask(() => record.screen?.dispatchEvent(new Event('nav-params-change')));
  }
}
