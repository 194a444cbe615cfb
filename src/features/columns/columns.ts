import {
  type Destination,
  type LinkHandle,
  type ScreenRecord,
  type StackHandle,
  isModal,
} from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { report } from '../../dom/errors.js';
import { type ToggleState, stateToggler } from '../../dom/states.js';
import { CurrentLinks } from './current-links.js';
import { FocusAcrossResizes, recordAround } from './focus.js';
import { ColumnLayout } from './layout.js';
import { type Arrangement, MAX_COLUMNS } from './panes.js';
import { type Room, Ruler } from './ruler.js';
import { styles, windowHighStyles } from './styles.js';

/** The columns of one stack. It gives the stack as many as it asks for and has room for. */
export class Columns {
  readonly layout: ColumnLayout;
  readonly #stack: StackHandle;
  readonly #ruler: Ruler;
  readonly #links: CurrentLinks;
  readonly #focus: FocusAcrossResizes;
  readonly #toggleState: ToggleState;
  #room: Room = { count: 1, columnWidth: 0 };
  /** Until then the ruler's observer tells of every change. It says nothing in a hidden tab or screen. */
  #needsMeasure = true;
  #reported: unknown;

  constructor(stack: StackHandle) {
    const { element } = stack;
    const own = stack.panes[0]!;
    this.#stack = stack;
    adoptStyles(element.shadowRoot!, [styles]);
    this.layout = new ColumnLayout(stack, own);
    this.#links = new CurrentLinks(stack);
    this.#focus = new FocusAcrossResizes(stack);
    this.#toggleState = stateToggler(element, element.attachInternals());
    this.#ruler = new Ruler(element, own.element, () => {
      this.#needsMeasure = true;
      this.update();
    });
  }

  get #scrollsDocument(): boolean {
    const { element, tabsElement } = this.#stack;
    return (tabsElement ?? element).scroller === 'document';
  }

  /** Follows the attributes and the room. */
  update(): void {
    const { element } = this.#stack;
    if (!element.isConnected) return;
    if (this.#needsMeasure) this.#room = this.#ruler.measure() ?? this.#room;
    this.#needsMeasure = false;
    const count = Math.min(this.#wantedCount(), this.#room.count);
    const { columnWidth } = this.#room;
    const next = { count, columnWidth, isSidebarHidden: count > 1 && !!element.sidebarHidden };
    const old = this.layout.arrangement;
    const hasNewWidth = count > 1 && columnWidth !== old.columnWidth;
    if (count !== old.count || next.isSidebarHidden !== old.isSidebarHidden || hasNewWidth)
      this.#focus.around(() => this.#rearrange(next));
  }

  /** The stack has come into sight, perhaps at another width. */
  measureSoon(): void {
    this.#needsMeasure = true;
    queueMicrotask(() => this.update());
  }

  beforeRender(): void {
    const { element, tabsElement } = this.#stack;
    const { isSplit, panes } = this.layout;
    const fillsWindow = isSplit && this.#scrollsDocument;
    const isAtRest = panes.every(({ transitions }) => transitions.length === 0);
    for (const { screens } of panes) screens.classList.toggle('at-rest', isAtRest);
    panes[0]!.element.classList.toggle('fills-window', fillsWindow);
    adoptStyles(element.shadowRoot!, [windowHighStyles], fillsWindow && !tabsElement);
  }

  rendered(): void {
    this.#links.update(this.layout.leadingScreens);
  }

  /** A screen is built in its column, so that its content measures the width that it will have. */
  screenMounted(record: ScreenRecord): void {
    const { records } = this.#stack;
    const depth = records.indexOf(record);
    const isInSheet = records.slice(1, depth + 1).some(({ destination }) => isModal(destination));
    if (depth >= 0 && !isInSheet) this.layout.place(record, depth);
  }

  linkUpdated(link: LinkHandle): void {
    this.#links.add(link);
  }

  /** A sheet opens above all the columns, and replaces none. */
  screenBeneath(link: Element, destination: Destination | undefined): ScreenRecord | undefined {
    const column = recordAround(this.layout.leadingScreens, link);
    const beneath = column && isModal(destination) ? this.layout.records.at(-1) : column;
    return beneath && this.#stack.records.includes(beneath) ? beneath : undefined;
  }

  #wantedCount(): number {
    const { element } = this.#stack;
    const { columns } = element;
    const count = Number(columns ?? 1);
    if (Number.isInteger(count) && count >= 1 && count <= MAX_COLUMNS) return count;
    const written = Number.isNaN(columns) || !columns ? element.getAttribute('columns') : undefined;
    const value = String(written ?? columns);
    const isNew = value !== this.#reported;
    this.#reported = value;
    if (isNew) report(element, `columns="${value}" must be one of 1, 2, 3`);
    return 1;
  }

  #rearrange(arrangement: Arrangement): void {
    const stack = this.#stack;
    const { layout } = this;
    // A screen is about to hand its scrolling to the window, or to take it back.
    if (this.#scrollsDocument && layout.isSplit !== arrangement.count > 1) {
      for (const record of layout.topScreens(layout.records))
        if (record.offset.some(Boolean)) record.pendingOffset = record.offset;
    }
    layout.rearrange(arrangement);
    this.#toggleState('split', layout.isSplit);
    // `keep` may have removed a screen that has a column now.
    for (const record of layout.topScreens(layout.records))
      if (!record.screen && stack.records.includes(record)) stack.ensureBuilt(record);
    stack.refresh();
  }
}
