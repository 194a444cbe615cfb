import { Pane, type ScreenRecord, type StackHandle } from '../../core/index.js';
import { create } from '../../dom/tree.js';

export const MAX_COLUMNS = 3;

/** How the columns stand. */
export interface Arrangement {
  /** A hidden sidebar counts. */
  readonly count: number;
  readonly columnWidth: number;
  readonly isSidebarHidden: boolean;
}

/**
 * The panes of the columns, each inside the one before. A frame's place among them goes by its depth on
 * the path alone, so a resize moves no node: a pane without room only gives up its boxes.
 */
export class ColumnPanes {
  readonly all: readonly Pane[];
  readonly #placeholder = create('slot', 'placeholder');

  constructor(stack: StackHandle, own: Pane) {
    const panes = [own];
    while (panes.length < MAX_COLUMNS) {
      const pane = new Pane(stack.transitions);
      panes.at(-1)!.screens.append(pane.element);
      panes.push(pane);
    }
    this.all = panes;
    this.#placeholder.name = 'placeholder';
  }

  arrange({ count, columnWidth, isSidebarHidden }: Arrangement): void {
    for (const [index, { element, screens }] of this.all.entries()) {
      const hasRoom = index < count;
      const isDivided = index < count - 1;
      element.classList.toggle('pane', hasRoom);
      screens.classList.toggle('screens', hasRoom);
      for (const box of [element, screens]) box.classList.toggle('merged', !hasRoom);
      screens.classList.toggle('divided', isDivided);
      screens.classList.toggle('collapsed', index === 0 && isSidebarHidden);
      const width =
        index === 0 && isSidebarHidden ? `min(${columnWidth}px,100%)` : `${columnWidth}px`;
      screens.style.gridTemplateColumns = isDivided ? `${width} minmax(0,1fr)` : '';
    }
    const last = this.all[count - 1]!.element;
    if (this.#placeholder.parentNode !== last) last.append(this.#placeholder);
  }

  showPlaceholder(isShown: boolean): void {
    this.#placeholder.hidden = !isShown;
  }

  /** Puts a screen's frame ahead of the next column, since that is the order of Tab. */
  place(record: ScreenRecord, depth: number): void {
    const { frame } = record;
    const index = Math.min(depth, MAX_COLUMNS - 1);
    const { screens } = this.all[index]!;
    const next = this.all[index + 1]?.element ?? null;
    if (!frame) return;
    const isAhead = !next || frame.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (frame.parentNode === screens && isAhead) return;
    // The move would lose the position that its content has scrolled to.
    if (record.screen?.hasChildNodes() && record.offset.some(Boolean))
      record.pendingOffset = record.offset;
    screens.insertBefore(frame, next);
  }
}
