// What history, a router and storage share: the stored format, and one session that keeps them in step.
export { syncPlugin } from './controller.js';
export type { RestoreOptions } from './restore.js';
export {
  type Saved,
  type SavedEntry,
  type SavedStack,
  commonLength,
  errorReporter,
  readSaved,
  stacksOf,
  toSavedEntry,
} from './saved.js';
export type { SessionHandle, StorageSync, UrlSync } from './session.js';
