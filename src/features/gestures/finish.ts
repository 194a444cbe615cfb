import type { NavigationOptions, ScreenRecord, StackHandle } from '../../core/index.js';

/** A gesture's outcome: the screen stays or comes back, or else leaves with all above it. It is shown at once. */
export function finishGesture(stack: StackHandle, { entry }: ScreenRecord, stays: boolean): void {
  const { navigator } = stack;
  const { path } = navigator;
  const index = path.findIndex(({ key }) => key === entry?.key);
  const options: NavigationOptions = { cause: 'gesture' };
  if (index >= 0 && !stays) void navigator.pop({ ...options, count: path.length - index });
  if (index < 0 && stays && entry) void navigator.setPath([...path, entry], options);
  stack.renderNow();
}
