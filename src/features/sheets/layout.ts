import {
  type Destination,
  type Layout,
  type Pane,
  type ScreenRecord,
  type StackHandle,
  type TransitionRequest,
  isModal,
} from '../../core/index.js';
import { focusedElement, isWithin } from '../../dom/tree.js';
import { LiveScreens } from './live-screens.js';
import { Sheet } from './sheet.js';

/** These are about what is on show, so they open over a sheet and don't take its place. */
const OPEN_ON_TOP = new Set<string | undefined>(['drawer', 'popover']);

/** Cuts a stack before each sheet and cover. */
function groupByPane(records: readonly ScreenRecord[]): ScreenRecord[][] {
  const groups: ScreenRecord[][] = [];
  for (const record of records) {
    if (groups.length === 0 || isModal(record.destination)) groups.push([]);
    groups.at(-1)?.push(record);
  }
  return groups;
}

/** The stack's own pane, and the sheets and covers above it. */
export class SheetLayout implements Layout {
  readonly #stack: StackHandle;
  /** By their first screens, lowest first. Those that are closing are still here. */
  readonly #sheets = new Map<ScreenRecord, Sheet>();
  readonly #live = new LiveScreens();

  constructor(stack: StackHandle) {
    this.#stack = stack;
  }

  get #base(): Layout {
    return this.#stack.baseLayout;
  }

  get panes(): Pane[] {
    return [...this.#base.panes, ...[...this.#sheets.values()].map(({ pane }) => pane)];
  }

  topScreens(records: readonly ScreenRecord[]): ScreenRecord[] {
    const [base = [], ...inSheets] = groupByPane(records);
    return [...this.#base.topScreens(base), ...inSheets.map((group) => group.at(-1)!)];
  }

  /** A sheet leaves the screen beneath it in sight, and a cover doesn't. */
  visibleScreens(records: readonly ScreenRecord[]): ScreenRecord[] {
    const cover = records.findLastIndex(({ destination }) => destination?.presentation === 'cover');
    const covered = records.slice(0, Math.max(cover, 0));
    return this.topScreens(records).filter((record) => !covered.includes(record));
  }

  hasModalPane(records: readonly ScreenRecord[]): boolean {
    return this.#sheets.size > 0 || groupByPane(records).length > 1;
  }

  /** A link in a live screen replaces the sheets above that, as another pin on a map does. */
  screenBeneath(link: Element, destination: Destination | undefined): ScreenRecord | undefined {
    const { records } = this.#stack;
    const beneath = this.#live.layerTopOf(link);
    // The path may be ahead of the screens.
    if (!beneath || !records.includes(beneath)) return undefined;
    if (OPEN_ON_TOP.has(destination?.presentation)) return records.at(-1);
    // From an earlier column a push replaces more than that, which is for the columns to say.
    return isModal(destination) || isWithin(link, beneath.frame!) ? beneath : undefined;
  }

  show(records: readonly ScreenRecord[], request: TransitionRequest): void {
    this.#live.noteFocus(
      records,
      this.panes.flatMap((pane) => pane.records),
    );
    // Before the base layout marks its own.
    this.#live.set(new Map());
    if (!this.hasModalPane(records)) {
      this.#base.show(records, request);
      return;
    }
    const groups = groupByPane(records);
    // Snapshots can paint over a dialog, and Chromium may not make inert what it is capturing.
    let next: TransitionRequest = { ...request, isLiveOnly: true };
    const beneathSheets = this.#base.panes.flatMap(({ transitions }) => transitions);
    if (groups.length > 1) for (const { player } of beneathSheets) player.goLive();
    this.#openSheets(groups, next);
    this.#updateDialogs();

    // The topmost transition is the change's own. Those beneath play as usual, and fire no events.
    const beneath = { ...next, transition: undefined, isSilent: true };
    const sheetGroups = groups.slice(1);
    const inSheets = sheetGroups.flat();
    for (const [first, sheet] of [...this.#sheets].reverse()) {
      const group = sheetGroups.find(([record]) => record === first);
      // One that is closing must not take back a screen that has gone to another sheet.
      const screens = group ?? sheet.pane.records.filter((one) => !inSheets.includes(one));
      if (sheet.pane.show(screens, next)) next = beneath;
      if (sheet.play(next)) next = beneath;
    }
    this.#base.show(groups[0]!, next);
  }

  /** Removes the sheets that have left, and keeps the others in order. */
  update(): { lostFocus: boolean } {
    let lostFocus = false;
    for (const [first, sheet] of this.#sheets) {
      if (sheet.isOpen || sheet.transition) continue;
      this.#sheets.delete(first);
      lostFocus ||= isWithin(focusedElement(), sheet.element);
      const { transitions, screens } = sheet.pane;
      for (const { player } of transitions) player.finish();
      // A screen that is still on the path needs its slot.
      this.#base.panes[0]!.screens.append(...screens.children);
      sheet.remove();
    }
    if (this.#sheets.size > 0) this.#updateDialogs();
    this.#live.set(this.#findLiveScreens());
    return { lostFocus };
  }

  /** The screens that have only live sheets above them, each with the top screen of its layer. */
  #findLiveScreens(): Map<ScreenRecord, ScreenRecord> {
    const found = new Map<ScreenRecord, ScreenRecord>();
    const open = [...this.#sheets.values()].filter(({ isOpen }) => isOpen);
    for (const sheet of [...open].reverse()) {
      if (!sheet.isLive) break;
      const beneath = sheet.beneath!;
      const layer =
        sheet === open[0]
          ? this.#base.topScreens(groupByPane(this.#stack.shownRecords)[0]!)
          : [beneath];
      for (const record of layer) found.set(record, beneath);
    }
    return found;
  }

  /** Marks a sheet for each group after the first as open, in that order, and the rest as closed. */
  #openSheets(groups: readonly ScreenRecord[][], request: TransitionRequest): void {
    const sheets = this.#sheets;
    const oldOrder = [...sheets.keys()];
    for (const sheet of sheets.values()) sheet.isOpen = false;
    let isInOrder = true;
    for (const [index, group] of groups.slice(1).entries()) {
      const first = group[0]!;
      let sheet = sheets.get(first);
      if (!sheet) {
        sheet = new Sheet(this.#stack, first);
        this.#stack.element.shadowRoot!.append(sheet.element);
        sheet.pane.show(group, request);
      }
      isInOrder &&= oldOrder[index] === first;
      if (!isInOrder) sheets.delete(first);
      sheets.set(first, sheet);
      sheet.isOpen = true;
      sheet.beneath = groups[index]!.at(-1);
    }
  }

  /** A dialog that opens goes on top, so those that belong above it open again. */
  #updateDialogs(): void {
    const focused = focusedElement();
    let hasRaised = false;
    let depth = 0;
    let toRefocus: ScreenRecord | undefined;
    for (const sheet of this.#sheets.values()) {
      if (sheet.update(hasRaised, depth)) hasRaised = true;
      if (!sheet.isOpen) continue;
      depth++;
      toRefocus = hasRaised ? sheet.pane.top : undefined;
    }
    // A dialog that enters takes focus for itself.
    if (!toRefocus || !this.#stack.isShown) return;
    if (toRefocus.screen && isWithin(focused, toRefocus.screen)) toRefocus.savedFocus = focused;
    toRefocus.focus();
  }
}
