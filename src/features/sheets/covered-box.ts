import type { StackHandle } from '../../core/index.js';

/**
 * The element whose box a stack's sheets cover: the root's is the viewport. One opened from inside a
 * sheet covers what that one does.
 */
export function coveredBox({
  outer,
  container,
  tabsElement,
  element,
  panes,
}: StackHandle): HTMLElement {
  if (panes[0]!.top?.scroller?.isDocument) return document.documentElement;
  const sheetPanes = outer?.panes.slice(outer.baseLayout.panes.length) ?? [];
  const inSheets = sheetPanes.flatMap((pane) => pane.records);
  if (outer && inSheets.some(({ screen }) => screen === container)) return coveredBox(outer);
  return tabsElement ?? element;
}
