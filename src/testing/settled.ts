import type { NavStack } from '../elements/nav-stack/nav-stack.js';
import { isStack } from './is-stack.js';

/** Fake timers hang their clock on the functions that they replace. */
type MaybeFake = typeof setTimeout & { clock?: { tick(milliseconds: number): void } };

/** A framework's render, a history traversal and the stack's answer to either each take a task. */
const QUIET_TASKS = 4;

// Taken before a test fakes it.
const realSetTimeout = setTimeout;

function stacksIn(root: ParentNode): NavStack[] {
  return [root as Element, ...root.querySelectorAll('*')]
    .flatMap((element) => (element.shadowRoot ? [element, ...stacksIn(element.shadowRoot)] : []))
    .filter(isStack);
}

/** Of promises that have resolved already, a race is won by the first. */
const isBusy = (stack: NavStack): Promise<unknown> => Promise.race([stack.settled, true]);

/**
 * Resolves once no stack in `root` is loading or moving. That includes `root` itself, open shadow
 * roots, and stacks that appear meanwhile. Under fake timers, it advances the clock as it waits.
 */
export async function settled(root: ParentNode = globalThis.document): Promise<void> {
  if (!root) return;
  // A stack doesn't wait for the features that it fetches ahead of need, such as its links' routes.
  await import('../all-features.js');
  let quietTasks = 0;
  while (quietTasks < QUIET_TASKS) {
    (setTimeout as MaybeFake).clock?.tick(1);
    await new Promise((resolve) => realSetTimeout(resolve));
    const answers = await Promise.all(stacksIn(root).map(isBusy));
    quietTasks = answers.includes(true) ? 0 : quietTasks + 1;
  }
}
