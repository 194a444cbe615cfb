import type { Pane } from './pane.js';
import type { ScreenRecord } from './screen-record.js';
import type { TransitionRequest } from './screen-transitions.js';

/** Decides which screens are in which pane. `records` is always a whole stack, root first. */
export interface Layout {
  /** The stack's own pane comes first. */
  readonly panes: readonly Pane[];
  /** Whether its panes stand side by side. */
  readonly isSplit?: boolean;
  /** The screens that are on top of a pane, and so are rendered at rest and take input. */
  topScreens(records: readonly ScreenRecord[]): ScreenRecord[];
  /** The top screens that the user can see. */
  visibleScreens(records: readonly ScreenRecord[]): ScreenRecord[];
  /** Whether a pane that takes focus for itself is open, or would be with `records`. */
  hasModalPane(records: readonly ScreenRecord[]): boolean;
  /** Hands the screens to the panes, which start their transitions. */
  show(records: readonly ScreenRecord[], request: TransitionRequest): void;
  /** Called before the screens are updated. It says whether focus went with a pane that it removed. */
  update?(): { lostFocus: boolean };
}

/** Every screen in the stack's own pane. */
export const singlePaneLayout = (pane: Pane): Layout => ({
  panes: [pane],
  topScreens: (records) => records.slice(-1),
  visibleScreens: (records) => records.slice(-1),
  hasModalPane: () => false,
  show(records, request) {
    pane.show(records, request);
  },
});
