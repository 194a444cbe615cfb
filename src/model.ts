export { createNavigator } from './model/navigator.js';
export type {
  Cause,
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
