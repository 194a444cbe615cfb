import { indexAt } from './options.js';
import { mergeParams, sameJson } from './params.js';
import type { Store } from './store.js';
import type { Params } from './types.js';

/** Merges params into one entry, which keeps its key. A store of any release will do. */
export function setParams(
  store: Store,
  changes: Params,
  options?: { readonly at?: number },
): Promise<boolean> {
  const { state } = store;
  const old = state.path.at(indexAt(options));
  const params = mergeParams(old?.params ?? {}, changes);
  if (!old || sameJson(params, old.params)) return Promise.resolve(false);
  const path = state.path.map((entry) =>
    entry === old ? Object.freeze({ ...old, params }) : entry,
  );
  return store.change({ ...state, path }, { animate: false, isParamsChange: true });
}
