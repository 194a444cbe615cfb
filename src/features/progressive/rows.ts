import { css } from '@lit/reactive-element';
import { adoptStyles } from '../../dom/adopt-styles.js';

/** How many elements are rendered at first, and then at a time. */
const FIRST_BATCH = 150;
const BATCH = 600;
/** An element with more children than this is a list. */
const LIST = 12;
/** The last children of a list are never deferred, since a toolbar or a floating button may be among them. */
const KEPT_AT_END = 3;

export const DEFERRED = 'data-nav-deferred';

// `content-visibility` would still cost the style and the box of each row.
const styles = css`
  @media screen {
    [data-nav-deferred] {
      display: none !important;
    }
  }
`;

interface List {
  /** The rows that are deferred, the next one last. */
  readonly waiting: Element[];
  lastShown: Element;
}

function showNext(list: List, elements: number): void {
  for (let shown = 0; shown < elements && list.waiting.length > 0;) {
    list.lastShown = list.waiting.pop()!;
    list.lastShown.removeAttribute(DEFERRED);
    shown += 1 + list.lastShown.getElementsByTagName('*').length;
  }
}

/** Hides the far rows of the long lists in `screen`. It reads no style, so those rows never get any. */
function deferRows(screen: Element): List[] {
  const lists: List[] = [];
  let seen = 0;
  const visit = (parent: Element | ShadowRoot): void => {
    const rows = [...parent.children];
    const end = rows.length > LIST ? rows.length - KEPT_AT_END : 0;
    for (let index = 0; index < rows.length; index++) {
      if (index > 0 && index < end && seen >= FIRST_BATCH) {
        const waiting = rows.slice(index, end).reverse();
        for (const row of waiting) row.setAttribute(DEFERRED, '');
        adoptStyles(parent.getRootNode() as Document, [styles]);
        lists.push({ waiting, lastShown: rows[index - 1]! });
        index = end;
      }
      const row = rows[index]!;
      seen++;
      if (!(row instanceof HTMLElement) || row.matches('select,datalist,nav-stack')) continue;
      if (row.shadowRoot) visit(row.shadowRoot);
      visit(row);
    }
  };
  visit(screen);
  return lists;
}

/** The rows of one screen that have yet to be rendered. */
export class DeferredRows {
  readonly #screen: HTMLElement;
  #lists: List[] = [];

  constructor(screen: HTMLElement) {
    this.#screen = screen;
  }

  get isEmpty(): boolean {
    return this.#lists.every(({ waiting }) => waiting.length === 0);
  }

  /** Looks for long lists, unless it has some. */
  collect(): void {
    if (this.#lists.length === 0) this.#lists = deferRows(this.#screen);
  }

  /** Renders rows until each list reaches out of the screen's first screenful. */
  fillViewport(): void {
    const screen = this.#screen;
    const { top, left, right, width } = screen.getBoundingClientRect();
    // A transition may have scaled the screen.
    const bottom = top + (innerHeight * width) / screen.offsetWidth;
    const endsInView = ({ lastShown }: List): boolean => {
      const box = lastShown.getBoundingClientRect();
      // A row that the page has hidden tells nothing.
      if (lastShown.getClientRects().length === 0) return true;
      return box.top < bottom && box.bottom >= top && box.left < right && box.right >= left;
    };
    for (const list of width > 0 ? this.#lists : []) {
      for (let batch = FIRST_BATCH; list.waiting.length > 0 && endsInView(list); batch *= 2)
        showNext(list, batch);
    }
  }

  showBatch(): void {
    const list = this.#lists.find(({ waiting }) => waiting.length > 0);
    if (list) showNext(list, BATCH);
  }

  showAll(): void {
    for (const { waiting } of this.#lists)
      for (const row of waiting.splice(0)) row.removeAttribute(DEFERRED);
  }
}
