import type { LinkHandle, ScreenRecord, StackHandle } from '../../core/index.js';
import { batched } from '../../dom/batched.js';
import { type RouteLocation, sameLocation } from '../../model/entries.js';
import { recordAround } from './focus.js';

type Lead = readonly [link: Element, location: RouteLocation | undefined];

/** A screen may have added params of its own, such as a sort order. */
function leadsTo(link: RouteLocation | undefined, { name, params }: RouteLocation): boolean {
  if (!link) return false;
  const given = Object.keys(link.params).map((key) => [key, params[key]]);
  return sameLocation(link, { name, params: Object.fromEntries(given) });
}

/** Gives `aria-current` to the links in a column that lead to the screen beside it. */
export class CurrentLinks {
  readonly #stack: StackHandle;
  readonly #links = new Set<LinkHandle>();
  readonly #anchorChanges = new MutationObserver(() => this.#markSoon());
  readonly #markSoon = batched(() => this.#mark());
  /** The elements that have the attribute from here. One that the page has given it is left alone. */
  #marked = new Set<Element>();
  #columns: readonly ScreenRecord[] = [];
  /** The columns' screens and the entries beside them, when they were last looked at. */
  #seen: unknown[] = [];

  constructor(stack: StackHandle) {
    this.#stack = stack;
  }

  add(link: LinkHandle): void {
    this.#links.add(link);
    this.#markSoon();
  }

  /** `columns` are the screens that have a column to themselves. */
  update(columns: readonly ScreenRecord[]): void {
    const { shownRecords } = this.#stack;
    const seen = [
      shownRecords.length,
      ...columns.flatMap((record) => [record.screen, this.#entryAfter(record)]),
    ];
    const old = this.#seen;
    if (seen.length === old.length && seen.every((item, index) => item === old[index])) return;
    this.#seen = seen;
    this.#columns = columns;
    this.#anchorChanges.disconnect();
    const options = { subtree: true, childList: true, attributeFilter: ['href'] };
    for (const record of columns) this.#anchorChanges.observe(this.#contentOf(record), options);
    this.#mark();
  }

  #entryAfter(record: ScreenRecord): RouteLocation | undefined {
    const { shownRecords } = this.#stack;
    return shownRecords[shownRecords.indexOf(record) + 1]?.entry;
  }

  /** A root that has no `<nav-screen>` in the markup has its content directly in the stack. */
  #contentOf({ screen }: ScreenRecord): Element {
    const { element } = this.#stack;
    return screen && element.contains(screen) ? screen : element;
  }

  /** The links in a column, each with where it leads. */
  #linksIn(column: ScreenRecord): Lead[] {
    const isInColumn = (element: Element): boolean => !!recordAround([column], element);
    const links = [...this.#links].filter(({ element }) => isInColumn(element));
    const anchors = [...this.#contentOf(column).querySelectorAll('a')].filter(
      (anchor) => anchor.href && isInColumn(anchor),
    );
    const { routes } = this.#stack;
    return [
      ...links.map((link): Lead => [link.element, link.resolve()?.location]),
      ...anchors.map((anchor): Lead => [anchor, routes?.resolve(anchor.href)?.path.at(-1)]),
    ];
  }

  #currentIn(column: ScreenRecord): Element[] {
    const entry = this.#entryAfter(column);
    if (!entry) return [];
    const near = this.#linksIn(column).filter(([, location]) => leadsTo(location, entry));
    const exact = near.filter(([, location]) => sameLocation(location, entry));
    // A `<nav-link>` has it for styles, and its own `<a>` for screen readers.
    return (exact.length > 0 ? exact : near).flatMap(([element]) => [
      element,
      ...(element.shadowRoot?.querySelectorAll('a') ?? []),
    ]);
  }

  #mark(): void {
    // One that comes back is added again.
    for (const link of this.#links) if (!link.element.isConnected) this.#links.delete(link);
    const old = this.#marked;
    const isOurs = (element: Element): boolean =>
      old.has(element) || !element.hasAttribute('aria-current');
    this.#marked = new Set(this.#columns.flatMap((one) => this.#currentIn(one)).filter(isOurs));
    for (const element of old) if (!this.#marked.has(element)) element.ariaCurrent = null;
    for (const element of this.#marked) element.ariaCurrent ??= 'page';
  }
}
