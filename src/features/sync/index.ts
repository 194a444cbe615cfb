// What history and storage share: the stored format, and one session that keeps both in step.
export { syncPlugin } from './controller.js';
export {
  type Saved,
  type SavedStack,
  commonLength,
  errorReporter,
  readSaved,
  stacksOf,
} from './saved.js';
export type { SessionHandle, StorageSync, UrlSync } from './session.js';
