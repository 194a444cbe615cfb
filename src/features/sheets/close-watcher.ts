declare const CloseWatcher: new (options: { signal: AbortSignal }) => EventTarget;

const hasClosedBy = (): boolean => 'closedBy' in HTMLDialogElement.prototype;

/** Whether a dialog that isn't modal can get the browser's close requests, such as Android's Back. */
export const getsCloseRequests = (): boolean => hasClosedBy() || 'CloseWatcher' in window;

/** Does for an open dialog that isn't modal what `closedby` would, in a browser that lacks that. */
export function forwardCloseRequests(dialog: HTMLDialogElement, signal: AbortSignal): void {
  if (hasClosedBy() || !getsCloseRequests()) return;
  const watcher = new CloseWatcher({ signal });
  watcher.addEventListener('cancel', (event) => {
    if (!dialog.dispatchEvent(new Event('cancel', event))) event.preventDefault();
  });
  watcher.addEventListener('close', () => dialog.close());
}
