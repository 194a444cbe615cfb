import type {
  ContentSource,
  Destination,
  Plugin,
  ScreenRecord,
  StackHandle,
} from '../../core/index.js';
import { toEntry } from '../../model/entries.js';
import { storeOf } from '../../model/store.js';
import {
  addressOfEntry,
  addressOfRecord,
  findUrl,
  samePathname,
  urlOwnerOf,
  visitors,
} from '../routes/index.js';
import { forgetTyped, noteInput } from './drafts.js';
import {
  ROOT,
  contents,
  isPage,
  offers,
  pageOf,
  refill,
  stale,
  urlHasFollowed,
} from './records.js';
import type { Site } from './site.js';
import { fill } from './source.js';
import { Status } from './status.js';
import { type Context, followLink } from './visit.js';

const DEFAULT_KEEP = 5;

/** The screens that can be seen, also those that are moving or about to. */
const seenIn = ({ records, shownRecords, transitions, isShown }: StackHandle): ScreenRecord[] => [
  ...shownRecords.filter(({ isVisible }) => isVisible),
  ...transitions.running.flatMap(({ front, back }) => [front, back]),
  ...(isShown
    ? records.filter(({ isBuilding }, index) => isBuilding || index === records.length - 1)
    : []),
];

/** Makes pages of one stack's screens, once its site has started. */
export class PageStack implements Plugin {
  /** First, so that a page has its styles before anything measures it. */
  readonly order = -2;
  context: Context | undefined;
  readonly #stack: StackHandle;
  /** For the root, and the addresses that no route matches. */
  readonly #anyPage: Destination;
  /**
   * New pages go after it, so that their scripts find their own elements first. Before it, they would
   * change which is the `:first-child`, and with some style sheets that restyles the whole old page.
   */
  readonly #firstChild = document.createElement('meta');
  #hasEntryAsRoot = false;
  #hasMarkup = false;
  #top: ScreenRecord | undefined;

  constructor(stack: StackHandle) {
    this.#stack = stack;
    this.#anyPage = { element: stack.element, name: '*' };
  }

  get isBusy(): boolean {
    return !!this.context?.status.isBusy;
  }

  start(site: Site): void {
    if (this.context) return;
    const stack = this.#stack;
    const { element } = stack;
    const context = { site, stack, status: new Status(stack) };
    this.context = context;
    (element as { keep?: number | undefined }).keep ??= DEFAULT_KEEP;
    if (site.canShowPages) visitors.set(stack, (...link) => followLink(context, ...link));

    const root = stack.records[0]!;
    this.#hasMarkup = element.contains(site.first.screen);
    // Another tab may have a root of its own in the layout.
    this.#hasEntryAsRoot = this.#hasMarkup || !root.screen?.querySelector(':not(slot)');
    this.#setRoot();
    element.prepend(this.#firstChild);

    element.addEventListener('nav-change', ({ from, to, cause }) => {
      site.forgetPreloaded();
      if (cause === 'code' && from.at(-1)?.key === to.at(-1)?.key) return;
      site.overtake();
      context.status.dismiss();
    });
    element.addEventListener(
      'input',
      ({ target }) => noteInput(stack, target as HTMLInputElement),
      true,
    );
    element.addEventListener(
      'reset',
      ({ target }) => forgetTyped(stack, target as HTMLFormElement),
      true,
    );
  }

  beforeBuild(): void {
    if (!this.context) return;
    const stack = this.#stack;
    this.#setRoot();
    for (const record of stack.records) {
      const { entry } = record;
      if (!entry) continue;
      if (entry.name === ROOT || addressOfEntry(undefined, entry))
        record.destination ??= this.#anyPage;
      record.isDeferred = isPage(record.destination ?? stack.findDestination(entry.name));
      if (record.isDeferred) record.mountAfter = this.#firstChild;
    }
    if (this.#hasMarkup) this.#adoptMarkup(this.context);
    this.#refillStale();
  }

  contentSourceFor(destination: Destination, record: ScreenRecord): ContentSource | undefined {
    const { context } = this;
    if (!context || !isPage(destination)) return undefined;
    // A tab that is out of sight stays empty until it is selected.
    if (!this.#stack.isShown && !offers.has(record.entry!)) return () => void stale.add(record);
    return (request) => fill(context, record, request);
  }

  extendTransition({ front, back }: { front: ScreenRecord; back: ScreenRecord }): undefined {
    this.#updateHead([front, back]);
  }

  beforeRender(): void {
    this.#updateHead();
  }

  rendered(): void {
    if (!this.context) return;
    this.#refillStale();
    this.#deferCovered();
    this.#emptyStale();
    this.#runScripts();
  }

  /** Once for each screen that comes to the top, so that a request which fails isn't repeated. */
  #refillStale(): void {
    const stack = this.#stack;
    const top = stack.isShown ? stack.records.at(-1) : undefined;
    if (top === this.#top) return;
    this.#top = top;
    for (const record of stack.records) {
      const isNeeded = record === top || (record.isVisible && !pageOf(record));
      if (!isNeeded || !record.isDeferred || !stale.delete(record)) continue;
      refill(record);
      stack.scheduleRender();
    }
  }

  /** A covered page isn't filled, so one that was covered just before its refill would stay busy. */
  #deferCovered(): void {
    for (const { content, isDeferred, isVisible } of this.#stack.records)
      if (isDeferred && !isVisible && content.isBusy && content.needsFill) content.forgetData();
  }

  /** What they show may be private, after a sign-out. */
  #emptyStale(): void {
    const stack = this.#stack;
    const seen = seenIn(stack);
    for (const record of stack.records) {
      const { screen, content } = record;
      if (!stale.has(record) || !record.isDeferred || !screen || seen.includes(record)) continue;
      if (contents.delete(screen)) {
        record.pendingOffset = record.offset;
        screen.replaceChildren();
      }
      if (stack.isShown) content.forgetData();
    }
  }

  /** It is no change of the path, so no guard is asked. */
  #setRoot(): void {
    const store = storeOf(this.#stack.navigator);
    if (this.#hasEntryAsRoot && !store.state.root)
      store.state = { ...store.state, root: toEntry(ROOT) };
  }

  /** The screen in the markup belongs to the URL that the page was opened at. */
  #adoptMarkup({ site: { first, openingUrl }, stack }: Context): void {
    this.#hasMarkup = false;
    const { records } = stack;
    const found = findUrl(stack, openingUrl);
    const owner =
      records.findLast((record) =>
        samePathname(addressOfRecord(stack, record) ?? '/-', found?.address ?? ''),
      ) ?? (found?.path.length ? undefined : records[0]);
    if (!owner?.isDeferred) return;
    const { entry, destination, address, pendingOffset, isFragmentDue } = owner;
    const record = Object.assign(stack.giveMarkupTo(entry!), {
      destination,
      address,
      pendingOffset,
      isFragmentDue,
      isDeferred: true,
      title: first.title,
    });
    const screen = record.screen!;
    record.content.status = 'ready';
    screen.entry = entry;
    screen.heading ??= first.title;
    contents.set(screen, { page: first });
    // The root may be spelled `/index.html`.
    if (owner === records[0] && found) stack.setAddress(record, found.address, isFragmentDue);
  }

  #updateHead(arriving: readonly ScreenRecord[] = []): void {
    const site = this.context?.site;
    const stack = this.#stack;
    if (!site || !stack.isShown || stack.shownRecords.length === 0) return;
    const pagesOf = (records: readonly ScreenRecord[]) =>
      records.flatMap((record) => pageOf(record) ?? []);
    const seen = pagesOf([...seenIn(stack), ...arriving]);
    const built = [
      ...new Set([...seen, ...site.stacks.flatMap(({ records }) => pagesOf(records))]),
    ];
    // A screen with content of its own is styled as the page beneath it.
    const top = pagesOf(stack.records.at(-1)!.isReady ? stack.records : stack.shownRecords).at(-1);
    if (!top) return;
    site.head.applySheets(built, [...seen, top]);
    site.head.follow(top);
  }

  /** They run once their page is on top and has its URL, since they look things up in the document and read `location`. */
  #runScripts(): void {
    const stack = this.#stack;
    const record = urlOwnerOf(stack);
    const { screen } = record;
    const scripts = screen && contents.get(screen)?.scripts;
    const isOnTop = (): boolean =>
      stack.isShown &&
      record.isReady &&
      urlOwnerOf(stack).screen === screen &&
      contents.get(screen!)?.scripts === scripts;
    if (!scripts?.isDue || !isOnTop()) return;
    const others = this.context!.site.stacks.flatMap(({ records }) =>
      records.flatMap((other) => (other !== record && other.screen) || []),
    );
    void urlHasFollowed(stack).then(() => scripts.run(isOnTop, others));
  }
}
