import { type ScreenRecord, type StackHandle, isModal } from '../../core/index.js';

/** Knows which screens of one stack hide the tab bar, and keeps the others clear of it. */
export class HidingScreens {
  readonly #stack: StackHandle;
  /** A screen that has left the path stays as it was, for its way out. */
  readonly #hiding = new WeakSet<ScreenRecord>();
  readonly #padded = new Set<HTMLElement>();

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

  /** While the stack reaches behind a bar of that height, the other screens keep their size. */
  padOthers(height: number): void {
    const others = height ? [...this.#onPath, ...this.#rendered] : [];
    const frames = others.flatMap((record) => (this.has(record) ? [] : (record.frame ?? [])));
    for (const frame of this.#padded) {
      if (frames.includes(frame)) continue;
      Object.assign(frame.style, { boxSizing: '', paddingBottom: '' });
      this.#padded.delete(frame);
    }
    for (const frame of frames) {
      Object.assign(frame.style, { boxSizing: 'border-box', paddingBottom: `${height}px` });
      this.#padded.add(frame);
    }
  }
}
