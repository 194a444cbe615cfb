import { report } from '../dom/errors.js';
import { ancestors } from '../dom/tree.js';
import { sameContent } from '../model/entries.js';
import { toParams } from '../model/params.js';
import { type Change, keysOf, storeOf } from '../model/store.js';
import type { Entry } from '../model/types.js';
import { defaultContentSource } from './content-sources.js';
import { type Destination, nearestDestination } from './destinations.js';
import { type ScreenElement, type StackElement, createScreenElement } from './element-types.js';
import type { Layout } from './layout.js';
import type { PluginHost } from './plugins.js';
import { ScreenRecord } from './screen-record.js';
import type { NavigationOptions } from './stack-handle.js';

const SHALLOW_SCREENS = 5;

/** Keeps a record for each entry, and builds the screens that must be shown. It moves nothing. */
export class ScreenRecords {
  /** The root that is in the markup. */
  markupRoot = new ScreenRecord();
  readonly destinations = new Set<Destination>();
  /** The root's query. */
  rootParams = toParams();
  readonly #byKey = new Map<string, ScreenRecord>();
  readonly #stack: StackElement;
  readonly #plugins: PluginHost;
  readonly #container: Element;
  readonly #onChange: () => void;

  /** New frames wait in `container`. `onChange` is called when a screen has something new to show. */
  constructor(stack: StackElement, plugins: PluginHost, container: Element, onChange: () => void) {
    this.#stack = stack;
    this.#plugins = plugins;
    this.#container = container;
    this.#onChange = onChange;
  }

  get all(): ScreenRecord[] {
    return [this.markupRoot, ...this.#byKey.values()];
  }

  /** The records of the navigator's state, root first. */
  get onPath(): ScreenRecord[] {
    const { root, path } = storeOf(this.#stack.navigator).state;
    return [root, ...path].map((entry) => (entry ? this.recordFor(entry) : this.markupRoot));
  }

  /** With `isParamsChange`, new params update the record's content in place. */
  recordFor(entry: Entry, isParamsChange = false): ScreenRecord {
    let record = this.#byKey.get(entry.key);
    if (!record) {
      record = new ScreenRecord(entry);
      this.#byKey.set(entry.key, record);
    }
    const old = record.entry;
    if (old === entry) return record;
    // A key from storage or from the page can come back with another name.
    if (old?.name !== entry.name) record.destination = undefined;
    if (!sameContent(old, entry) && !isParamsChange) {
      record.content.forgetData();
      record.address = undefined;
    }
    record.entry = entry;
    if (record.screen) record.screen.entry = entry;
    return record;
  }

  /** An entry as its content sees it: that of the root has the root's query among its params. */
  withRootQuery(entry: Entry): Entry {
    const isRoot = entry === storeOf(this.#stack.navigator).state.root;
    if (!isRoot || Object.keys(this.rootParams).length === 0) return entry;
    return Object.freeze({ ...entry, params: toParams({ ...entry.params, ...this.rootParams }) });
  }

  /** Remembers how the new entries of a change came. */
  noteChange({ from, to, options }: Change): void {
    const { transition, source, link, destination, address } = options as NavigationOptions;
    const oldKeys = keysOf(from);
    for (const entry of [to.root, ...to.path]) {
      if (!entry || oldKeys.has(entry.key)) continue;
      const record = this.recordFor(entry);
      record.transition = transition ?? record.transition;
      record.source = source ?? record.source;
      record.link = link ?? record.link;
      if (address && entry === to.path.at(-1)) record.address = address;
      if (destination?.name === entry.name) record.destination ??= destination;
    }
  }

  /** The destination of a name, as seen from a link, and then from the top of `beneath`. */
  findDestination(
    name: string,
    link?: Element,
    beneath?: readonly ScreenRecord[],
  ): Destination | undefined {
    const candidates = [...this.destinations].filter((destination) => destination.name === name);
    if (candidates.length < 2) return candidates[0];
    const aroundLink = ancestors(link);
    const holders = this.all.filter(({ screen }) => screen && aroundLink.includes(screen));
    const screens = [...(beneath ?? this.onPath), ...holders].flatMap(({ screen }) => screen ?? []);
    return nearestDestination(candidates, screens.reverse(), this.#stack);
  }

  destinationOf({ key, name }: Entry): Destination | undefined {
    return (
      this.#byKey.get(key)?.destination ?? this.findDestination(name) ?? this.findDestination('*')
    );
  }

  /** Shows the root that is in the markup: the stack's `<nav-screen>` child, or else one around its content. */
  adoptMarkupRoot(): void {
    const root = this.markupRoot;
    const frame = root.createFrame();
    const slot = document.createElement('slot');
    const implicit = createScreenElement();
    const findScreen = (): void => {
      const screen =
        this.#stack.querySelector<ScreenElement>(':scope>nav-screen:not([slot])') ?? implicit;
      if (screen === root.screen || root.entry) return;
      root.setVisible(false);
      root.fireDidEvent();
      // The old one may live on outside the stack.
      root.setState({ isShown: true });
      root.setScreen(screen);
      if (screen === implicit) implicit.append(slot);
      root.face!.replaceChildren(screen === implicit ? implicit : slot);
      this.#onChange();
    };
    slot.addEventListener('slotchange', findScreen);
    findScreen();
    root.setDisplay('interactive');
    this.#container.prepend(frame);
  }

  /** Makes the screen in the markup that of an entry, where it stands. Returns its record. */
  giveMarkupTo(entry: Entry): ScreenRecord {
    const record = this.markupRoot;
    record.entry = entry;
    this.#byKey.set(entry.key, record);
    this.markupRoot = new ScreenRecord();
    return record;
  }

  /** Builds and fills a screen, unless that is done or under way. */
  build(record: ScreenRecord): void {
    const { destination, content } = record;
    if (!record.entry || !destination || !content.needsFill) return;
    const entry = this.withRootQuery(record.entry);
    record.updateHeading();
    const screen = record.screen ?? record.givenScreen ?? createScreenElement();
    if (!record.screen) {
      record.setScreen(screen);
      record.mount(this.#stack, this.#container);
      for (const plugin of this.#plugins.all) plugin.screenMounted?.(record);
    }
    screen.entry = entry;
    const source = this.#plugins.first((plugin) => plugin.contentSourceFor?.(destination, record));
    void content.fill({
      screen,
      entry,
      destination,
      source: source ?? defaultContentSource(destination),
      url: () => this.#urlOf(record),
      onStatusChange: this.#onChange,
      // What goes wrong off the path, as in a preload, is met again if the entry is pushed.
      onError: (problem) => {
        if (this.onPath.includes(record)) report(this.#stack, problem, entry, destination.element);
        else content.abort();
      },
    });
  }

  /** A framework may give a destination its code only after a deep link has built its screen. */
  invalidateOutdated(destination: Destination): void {
    for (const record of this.#byKey.values()) {
      const { content } = record;
      if (record.destination === destination && content.isOutdated(destination))
        content.forgetData();
    }
  }

  /**
   * Builds the path's screens, and returns their records if those that would be seen are ready. An
   * entry that can't be shown is rolled back.
   */
  prepare(layout: Layout, isFinal: boolean): ScreenRecord[] | undefined {
    const records = this.onPath;
    for (const [index, record] of records.entries()) {
      const { entry, content } = record;
      if (!entry) continue;
      record.isDeep = index < records.length - SHALLOW_SCREENS;
      if (!record.destination) {
        const isDecided = this.#assignDestination(record, records.slice(0, index), isFinal);
        if (!isDecided) return undefined;
      }
      if (!record.isDeferred && this.#isWithinKeep(records, index)) this.build(record);
      if (content.status === 'failed') {
        content.status = 'empty';
        storeOf(this.#stack.navigator).takeBack(entry);
        return undefined;
      }
    }
    const tops = layout.topScreens(records);
    for (const record of tops) this.build(record);
    return tops.every((record) => record.isReady) ? records : undefined;
  }

  /** Forgets the records that have left the path, unless they are still `inUse` on their way out. */
  removeUnused(inUse: ReadonlySet<ScreenRecord>): void {
    const onPath = new Set(this.onPath);
    for (const [key, record] of this.#byKey) {
      if (onPath.has(record) || record.isRetained) continue;
      if (record.isLoading) record.content.abort();
      if (inUse.has(record)) continue;
      this.#byKey.delete(key);
      record.unmount();
    }
  }

  /** Takes the screens that lie deeper than `keep` out of the DOM, except for `tops`. */
  unmountDeepScreens(records: readonly ScreenRecord[], tops: readonly ScreenRecord[]): void {
    for (const [index, record] of records.entries()) {
      if (!record.entry || !record.screen || record.isLoading) continue;
      if (this.#isWithinKeep(records, index) || tops.includes(record)) continue;
      record.pendingOffset = record.offset;
      record.unmount();
      // The link that brought the next screen would keep this one in memory.
      records[index + 1]!.link = undefined;
    }
  }

  #urlOf(record: ScreenRecord): URL | undefined | Promise<URL | undefined> {
    const find = (): URL | undefined => this.#plugins.first(({ routes }) => routes)?.urlOf(record);
    const url = find();
    const loading = !url && record.destination?.route ? this.#plugins.loading() : undefined;
    return loading?.then(find) ?? url;
  }

  #isWithinKeep(records: readonly ScreenRecord[], index: number): boolean {
    const depth = records.length - 1 - index;
    // Written so that a `keep` which is no number keeps all.
    return !(depth > Math.max(this.#stack.keep ?? Infinity, 0));
  }

  /**
   * Finds a record's destination, or marks the record as failed. Returns false if it is too early to
   * say: a framework may be about to render the destination, or a screen beneath may be loading it.
   */
  #assignDestination(
    record: ScreenRecord,
    beneath: readonly ScreenRecord[],
    isFinal: boolean,
  ): boolean {
    const entry = record.entry!;
    const find = (name: string): Destination | undefined =>
      this.findDestination(name, record.link, beneath);
    // It may be in a screen that `keep` has left unbuilt.
    if (!find(entry.name)) for (const lower of beneath) this.build(lower);
    record.destination = find(entry.name);
    if (record.destination) return true;
    if (!isFinal || beneath.some(({ isLoading }) => isLoading)) return false;
    record.destination = find('*');
    if (!record.destination) {
      record.content.status = 'failed';
      report(this.#stack, `no <nav-destination> is named "${entry.name}"`, entry);
    }
    return true;
  }
}
