import type {
  Layout,
  Pane,
  ScreenRecord,
  StackHandle,
  TransitionRequest,
} from '../../core/index.js';
import { LOWER } from '../../motion/ends.js';
import { keepFocusInColumns } from './focus.js';
import { type Arrangement, ColumnPanes } from './panes.js';

/** One screen in each column but the last, where the rest lie on one another. */
export class ColumnLayout implements Layout {
  readonly #stack: StackHandle;
  readonly #panes: ColumnPanes;
  #arrangement: Arrangement = { count: 1, columnWidth: 0, isSidebarHidden: false };
  /** The screens that it was last given. */
  #records: readonly ScreenRecord[];
  /** Those of them that it has marked as being beside the top. */
  #beside: readonly ScreenRecord[] = [];

  constructor(stack: StackHandle, own: Pane) {
    this.#stack = stack;
    this.#records = own.records;
    this.#panes = new ColumnPanes(stack, own);
    this.rearrange(this.#arrangement);
  }

  get panes(): readonly Pane[] {
    return this.#panes.all;
  }

  get arrangement(): Arrangement {
    return this.#arrangement;
  }

  get isSplit(): boolean {
    return this.#arrangement.count > 1;
  }

  get records(): readonly ScreenRecord[] {
    return this.#records;
  }

  /** The screens that have a column to themselves. */
  get leadingScreens(): ScreenRecord[] {
    return this.#groupsOf(this.#records)
      .slice(0, this.#arrangement.count - 1)
      .flat();
  }

  topScreens(records: readonly ScreenRecord[]): ScreenRecord[] {
    return this.#groupsOf(records).flatMap((group) => group.slice(-1));
  }

  visibleScreens(records: readonly ScreenRecord[]): ScreenRecord[] {
    return this.topScreens(records);
  }

  hasModalPane(): boolean {
    return false;
  }

  /** Only the last column moves, and only while its first screen stays. Any other change is at once. */
  show(records: readonly ScreenRecord[], request: TransitionRequest): void {
    const old = this.#records;
    const last = this.#arrangement.count - 1;
    const staysInLast = last === 0 || (!!records[last] && records[last] === old[last]);
    this.#records = records;
    for (const record of old) record.startsColumn = false;
    keepFocusInColumns(this.#stack, this.leadingScreens, old, records);
    this.#placeFrames();
    for (const [index, group] of this.#groupsOf(records).entries()) {
      const pane = this.panes[index]!;
      if (index === last && staysInLast) pane.show(group, request);
      else this.#replaceScreens(pane, group);
    }
    if (!staysInLast && old.at(-1) !== records.at(-1)) this.#announce(old, request);
  }

  /** Spreads the same screens over other columns. What is moving or held lands first. */
  rearrange(arrangement: Arrangement): void {
    for (const { player } of this.panes.flatMap((pane) => pane.transitions)) player.finish();
    this.#arrangement = arrangement;
    this.#panes.arrange(arrangement);
    this.#placeFrames();
    for (const [index, group] of this.#groupsOf(this.#records).entries())
      this.panes[index]!.records = group;
  }

  place(record: ScreenRecord, depth: number): void {
    this.#panes.place(record, depth);
  }

  /** One group for each pane. */
  #groupsOf(records: readonly ScreenRecord[]): ScreenRecord[][] {
    const { count, isSidebarHidden } = this.#arrangement;
    return this.panes.map((_, index) => {
      if (index >= count || (index === 0 && isSidebarHidden)) return [];
      return records.slice(index, index === count - 1 ? undefined : index + 1);
    });
  }

  #placeFrames(): void {
    const records = this.#records;
    const { count } = this.#arrangement;
    for (const [depth, record] of records.entries()) {
      record.startsColumn = depth < count;
      this.#panes.place(record, depth);
    }
    for (const record of this.#beside) record.isBesideTop = false;
    this.#beside = this.topScreens(records).slice(0, -1);
    for (const record of this.#beside) record.isBesideTop = true;
    this.#panes.showPlaceholder(records.length < count);
  }

  #replaceScreens(pane: Pane, group: readonly ScreenRecord[]): void {
    pane.records = group;
    for (const { player } of pane.transitions) player.finish();
  }

  /** A change fires its transition events whether or not anything moves. */
  #announce(old: readonly ScreenRecord[], request: TransitionRequest): void {
    const [oldTop, top] = [old.at(-1)!, this.#records.at(-1)!];
    const [front, back] = old.includes(top) ? [oldTop, top] : [top, oldTop];
    const { element } = this.panes[0]!;
    const surfaces = { front: element, back: element };
    this.#stack.transitions.create(
      { owner: this, front, back, from: LOWER, surfaces, container: element },
      { ...request, animate: false },
    );
  }
}
