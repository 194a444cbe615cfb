export { createNavigator } from './model/navigator.js';
export type {
  ChangeOptions,
  Entry,
  EntryInput,
  Guard,
  Json,
  Navigator,
  Params,
  Path,
  Snapshot,
} from './model/types.js';
