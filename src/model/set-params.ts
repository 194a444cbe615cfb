import { indexAt } from './options.js';
import { mergeParams, sameJson } from './params.js';
import type { Store } from './store.js';
import type { Params } from './types.js';

/** The params that guards are considering, by those that they would replace. */
const pendingParams = new WeakMap<Params, Params>();

/**
 * Merges `changes` into `old`, and passes the result to `commit` if that differs or `isForced`. A
 * call that overtakes another keeps its edits.
 */
export function changeParams(
  old: Params,
  changes: Params,
  isForced: boolean,
  commit: (params: Params) => Promise<boolean>,
): Promise<boolean> {
  const pending = pendingParams.get(old);
  const params = mergeParams(pending ?? old, changes);
  if (!pending && !isForced && sameJson(params, old)) return Promise.resolve(false);
  pendingParams.set(old, params);
  return commit(params).finally(() => {
    if (pendingParams.get(old) === params) pendingParams.delete(old);
  });
}

/** Merges params into one entry, which keeps its key. A store of any release will do. */
export function setParams(
  store: Store,
  changes: Params,
  options?: { readonly at?: number },
  isForced = false,
): Promise<boolean> {
  const { state } = store;
  const old = state.path.at(indexAt(options));
  return changeParams(old?.params ?? {}, changes, isForced, async (params) => {
    if (!old) return false;
    const changed = Object.freeze({ ...old, params });
    const path = state.path.map((entry) => (entry === old ? changed : entry));
    return store.change({ ...state, path }, { animate: false, changedParams: changes });
  });
}
