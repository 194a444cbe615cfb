import { indexAt } from '../model/options.js';
import { toParams } from '../model/params.js';
import { type RootQuery, sameQuery } from '../model/root-query.js';
import { changeParams, setParams } from '../model/set-params.js';
import { type Change, storeOf } from '../model/store.js';
import type { Params } from '../model/types.js';
import type { ScreenRecord } from './screen-record.js';
import type { ScreenRecords } from './screen-records.js';
import type { StackHandle } from './stack-handle.js';

/** Changes a stack's params and reloads its data, while the screens stay as they are. */
export class ParamsController {
  readonly #stack: StackHandle;
  readonly #records: ScreenRecords;

  constructor(stack: StackHandle, records: ScreenRecords) {
    this.#stack = stack;
    this.#records = records;
  }

  get rootQuery(): RootQuery {
    return { params: this.#records.rootParams, address: this.#stack.records[0]!.address };
  }

  /** Those of the top entry. At the root, the query, over those of the root's entry if it has one. */
  get params(): Params {
    const { root, path } = storeOf(this.#stack.navigator).state;
    return (
      path.at(-1)?.params ??
      (root ? this.#records.withRootQuery(root).params : this.#records.rootParams)
    );
  }

  setParams(changes: Params, options?: { readonly at?: number }): Promise<boolean> {
    const store = storeOf(this.#stack.navigator);
    const record = this.#recordAt(options);
    const address = this.#addressAfter(record, Object(changes));
    const isRespelled = address !== record?.address;
    if (record !== this.#stack.records[0]) return setParams(store, changes, options, isRespelled);
    return changeParams(this.#records.rootParams, changes, isRespelled, (params) =>
      store.change(store.state, { animate: false, rootQuery: { params, address } }),
    );
  }

  reload(options?: { readonly at?: number }): Promise<boolean> {
    const record = this.#recordAt(options);
    if (!record?.entry) return Promise.resolve(false);
    this.#refill(record);
    return this.#stack.settled.then(() => !record.content.hasFailed);
  }

  setRootQuery(query: RootQuery, isLinked = false): void {
    const root = this.#stack.records[0]!;
    const hasChanged = !sameQuery(query, this.rootQuery);
    this.#records.rootParams = toParams(query.params);
    if (hasChanged && root.entry) this.#refill(root);
    if (hasChanged) this.#announce(root);
    root.address = query.address;
    root.isFragmentDue = isLinked;
  }

  /** Applies what a change does to params. Returns whether that is all it does. */
  follow({ from, to, options }: Change): boolean {
    const { changedParams, rootQuery } = options;
    let keepsEntries = from.root === to.root && from.path.length === to.path.length;
    for (const [index, entry] of to.path.entries()) {
      const old = from.path[index];
      if (entry === old) continue;
      // A guard may have redirected it.
      if (!changedParams || entry.key !== old?.key) {
        keepsEntries = false;
        continue;
      }
      const record = this.#records.recordFor(entry, true);
      record.address = this.#addressAfter(record, changedParams);
      this.#refill(record);
      this.#announce(record);
    }
    if (rootQuery) this.setRootQuery(rootQuery, options.cause === 'link');
    else if (from.root && from.root !== to.root) this.#records.rootParams = toParams();
    return keepsEntries;
  }

  /** The option `at` counts entries, so it names the root only by default, on an empty path. */
  #recordAt(options: { readonly at?: number } | undefined): ScreenRecord | undefined {
    const [root, ...above] = this.#stack.records;
    const index = indexAt(options);
    return above.length === 0 && index === -1 ? root : above.at(index);
  }

  #addressAfter(record: ScreenRecord | undefined, changes: Params): string | undefined {
    return record?.address && this.#stack.routes?.withoutOverruled(record.address, changes);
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
