// Where focus goes when more than one screen is in use.
import type { ScreenRecord, StackHandle } from '../../core/index.js';
import { focusedElement, isWithin } from '../../dom/tree.js';

const holds = ({ screen }: ScreenRecord, element: Element | undefined): boolean =>
  !!screen && isWithin(element, screen);

/** The one of `records` that an element is in. */
export const recordAround = (
  records: readonly ScreenRecord[],
  element: Element | undefined,
): ScreenRecord | undefined => records.find((record) => holds(record, element));

/**
 * A link takes focus to its screen, and gets it back. Any other change leaves focus in a column that
 * stays, where the user may be typing.
 */
export function keepFocusInColumns(
  { shownRecords }: StackHandle,
  leading: readonly ScreenRecord[],
  old: readonly ScreenRecord[],
  records: readonly ScreenRecord[],
): void {
  const top = records.at(-1)!;
  if (top === old.at(-1) || top !== shownRecords.at(-1)) return;
  const isNew = !old.includes(top);
  const focused = focusedElement();
  if (isNew && top.link) {
    const column = recordAround(leading, top.link);
    if (column) column.savedFocus = top.link;
  } else if (recordAround(leading, focused)) {
    top.savedFocus = (isNew && top.savedFocus) || focused;
  }
}

/** Keeps focus through a change of columns. From one that closes it goes to the top screen, and later back. */
export class FocusAcrossResizes {
  readonly #stack: StackHandle;
  #displaced: { readonly from: WeakRef<HTMLElement>; readonly to: WeakRef<Element> } | undefined;

  constructor(stack: StackHandle) {
    this.#stack = stack;
  }

  /** `resize` must leave the screens updated. */
  around(resize: () => void): void {
    const stack = this.#stack;
    const focused = focusedElement();
    const displaced = this.#displaced;
    const from = focused === displaced?.to.deref() ? displaced?.from.deref() : undefined;
    const wanted = from?.isConnected ? from : focused;
    // Afterwards, `keep` may have removed its screen.
    const wasInStack = isWithin(wanted, stack.element);
    this.#displaced = undefined;
    resize();

    const { shownRecords } = stack;
    if (!wanted || !wasInStack) return;
    const record = recordAround(shownRecords, wanted);
    if (record?.isVisible) {
      // A screen may have taken focus only as a scroller, and is none once the window scrolls it.
      if (wanted === record.screen && !wanted.hasAttribute('tabindex')) {
        wanted.blur();
        record.focus();
      } else if (focusedElement() !== wanted) wanted.focus({ preventScroll: true });
      return;
    }
    if (record) record.savedFocus = wanted;
    else if (wanted.checkVisibility?.() !== false) return;
    if (!recordAround(shownRecords, focusedElement())?.isVisible)
      shownRecords.findLast(({ isVisible }) => isVisible)?.focus();
    const to = focusedElement();
    if (to) this.#displaced = { from: new WeakRef(wanted), to: new WeakRef(to) };
  }
}
