import { type ScreenRecord, type StackHandle, isModal } from '../../core/index.js';

/** Tells a toolbar at the bottom of a screen that nothing lies below it. */
const WITHOUT_BAR = { '--_toolbar-inset': 'initial', '--_tab-bar-cover': '0px' };

/** Knows which screens of one stack hide the tab bar, and keeps the others clear of it. */
export class HidingScreens {
  readonly #stack: StackHandle;
  /** A screen that has left the path stays as it was, for its way out. */
  readonly #hiding = new WeakSet<ScreenRecord>();
  /** The properties that each frame has been given. */
  readonly #styled = new Map<HTMLElement, string[]>();

  constructor(stack: StackHandle) {
    this.#stack = stack;
  }

  /** Those on the path that are in no sheet. */
  get #onPath(): readonly ScreenRecord[] {
    const { records } = this.#stack;
    const sheet = records.findIndex(({ destination }, depth) => depth > 0 && isModal(destination));
    return sheet < 0 ? records : records.slice(0, sheet);
  }

  get #rendered(): ScreenRecord[] {
    return this.#stack.baseLayout.panes.flatMap((pane) => pane.rendered);
  }

  /** Whether one is in sight, or may be about to be. */
  get areInUse(): boolean {
    return [...this.#onPath, ...this.#rendered].some((record) => this.has(record));
  }

  /** Whether no other screen is in sight. */
  get fillTheStack(): boolean {
    const rendered = this.#rendered;
    return rendered.length > 0 && rendered.every((record) => this.has(record));
  }

  has(record: ScreenRecord): boolean {
    return this.#hiding.has(record);
  }

  followPath(): void {
    let hides = false;
    for (const record of this.#onPath) {
      hides ||= !!record.destination?.hideTabBar;
      if (hides) this.#hiding.add(record);
      else this.#hiding.delete(record);
    }
  }

  /** The stack reaches behind the bar by `overlap`, and the other screens are to keep their size. */
  styleFrames(overlap: number): void {
    const clearOfBar = { 'box-sizing': 'border-box', 'padding-bottom': `${overlap}px` };
    this.clearFrames();
    for (const record of [...this.#onPath, ...this.#rendered]) {
      const { frame } = record;
      if (!frame) continue;
      const styles = this.has(record) ? WITHOUT_BAR : clearOfBar;
      for (const [name, value] of Object.entries(styles)) frame.style.setProperty(name, value);
      this.#styled.set(frame, Object.keys(styles));
    }
  }

  clearFrames(): void {
    for (const [{ style }, names] of this.#styled)
      for (const name of names) style.removeProperty(name);
    this.#styled.clear();
  }
}
