import type { NavigationOptions, ScreenRecord, StackHandle } from '../../core/index.js';
import { storeOf } from '../../model/store.js';

/** How long a released screen stays where it is, while a router is asked. Then it springs back. */
const HOLD_MS = 300;

/**
 * A gesture's outcome: the screen stays or comes back, or else leaves with all above it. It is shown at
 * once. `release` lets go of the screen, and is called when it is known where that goes.
 */
export function finishGesture(
  stack: StackHandle,
  { entry }: ScreenRecord,
  stays: boolean,
  release?: () => void,
): void {
  const { navigator } = stack;
  const { path } = navigator;
  const index = path.findIndex(({ key }) => key === entry?.key);
  const options: NavigationOptions = { cause: 'gesture' };
  let change: Promise<boolean> | undefined;
  if (index >= 0 && !stays) change = navigator.pop({ ...options, count: path.length - index });
  if (index < 0 && stays && entry) change = navigator.setPath([...path, entry], options);
  const show = (): void => {
    stack.renderNow();
    release?.();
  };
  if (!change || navigator.path !== path || !storeOf(navigator).confirm) return show();
  const answered = new Promise((resolve) => {
    const unsubscribe = navigator.subscribe(resolve);
    void change.then(resolve).then(unsubscribe);
    setTimeout(resolve, HOLD_MS);
  });
  void answered.then(show);
}
