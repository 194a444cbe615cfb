import type { HistoryHost } from '../../core/index.js';

/**
 * On its way to a history entry, the browser scrolls to the target of that entry's fragment, since
 * it knows only the window's offset. WebKit does so before `popstate`, and Chromium after it.
 * Called during that event, this keeps the screen with the target where it was.
 */
export function undoFragmentScroll(host: HistoryHost): void {
  const records = [...host.stacks().values()].flatMap((stack) => stack?.records ?? []);
  const offsets = records.map(({ lastOffset }) => lastOffset);
  const undo = (): void => {
    const target = document.querySelector(':target');
    for (const [index, { screen, scroller }] of records.entries()) {
      const [left, top] = offsets[index]!;
      if (screen?.contains(target) && !scroller!.isDocument)
        scroller!.scrollTo({ left, top, behavior: 'instant' });
    }
  };
  undo();
  requestAnimationFrame(undo);
}
