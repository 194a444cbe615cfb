import { ancestors } from '../dom/tree.js';
import { sameLocation } from '../model/entries.js';
import { type Change, keysOf, storeOf } from '../model/store.js';
import type { Entry } from '../model/types.js';
import { nearest } from './destinations.js';
import { report } from '../dom/errors.js';
import { isTop } from './screen-states.js';
import type { Destination, Host, Options } from './types.js';
import { ScreenRecord } from './screen-record.js';

/** Keeps a view for each entry, and gets those that must be shown ready. It moves nothing. */
export class ScreenRecords {
  readonly markup = new ScreenRecord();
  readonly byKey = new Map<string, ScreenRecord>();
  readonly destinations = new Set<Destination>();
  readonly #host: Host;
  readonly #stage: Element;
  readonly #changed: () => void;

  /** New frames wait in `stage`. `changed` hears when a load has come on. */
  constructor(host: Host, stage: Element, changed: () => void) {
    this.#host = host;
    this.#stage = stage;
    this.#changed = changed;
  }

  get all(): ScreenRecord[] {
    return [this.markup, ...this.byKey.values()];
  }

  /** The views of the navigator's state, root first. */
  get wanted(): ScreenRecord[] {
    const { root, path } = storeOf(this.#host.element.navigator).state;
    return [root, ...path].map((entry) => (entry ? this.of(entry) : this.markup));
  }

  of(entry: Entry): ScreenRecord {
    let view = this.byKey.get(entry.key);
    // A key from storage or from the page can come back with another name.
    if (view && view.entry?.name !== entry.name) view.destination = undefined;
    if (!view) this.byKey.set(entry.key, (view = new ScreenRecord(entry)));
    if (view.entry !== entry) {
      if (!sameLocation(view.entry, entry) || view.entry?.model !== entry.model) {
        view.content.reset();
        view.hint = undefined;
      }
      view.entry = entry;
      if (view.body) view.body.screen.entry = entry;
    }
    return view;
  }

  /** Remembers how the new entries of a change came. */
  note({ from, to, options }: Change): void {
    const { transition, source, link, destination } = options as Options;
    const old = keysOf(from);
    for (const entry of [to.root, ...to.path]) {
      if (!entry || old.has(entry.key)) continue;
      const view = this.of(entry);
      view.transition = transition ?? view.transition;
      view.source = source ?? view.source;
      view.link = link ?? view.link;
      if (destination?.name === entry.name) view.destination ??= destination;
    }
  }

  /** The destination of a name, as seen from the top of `beneath`, or from a link. */
  find(name: string, beneath?: readonly ScreenRecord[], link?: Element): Destination | undefined {
    const screens = (): (Element | undefined)[] => {
      const around = ancestors(link);
      const holders = this.all.filter(({ body }) => body && around.includes(body.screen));
      return [...(beneath ?? this.wanted), ...holders].map(({ body }) => body?.screen).reverse();
    };
    return nearest(this.destinations, name, screens, this.#host.element);
  }

  destinationOf(entry: Entry): Destination | undefined {
    return this.byKey.get(entry.key)?.destination ?? this.find(entry.name) ?? this.find('*');
  }

  /** Builds and fills a view's screen, unless that is done or under way. */
  open(view: ScreenRecord): void {
    const { entry, destination, content } = view;
    if (!entry || !destination || content.status !== 'empty') return;
    const stack = this.#host.element;
    view.name();
    const { screen } = view.body ?? view.build(stack, this.#stage);
    screen.entry = entry;
    void content.fill(screen, entry, destination, {
      changed: this.#changed,
      // What goes wrong in a preload is met again if the link is used.
      report: (problem) => {
        if (this.wanted.includes(view)) report(stack, problem, entry, destination.element);
        else content.abort();
      },
    });
  }

  /** A framework may give a destination its code only after a deep link has built its screen. */
  refill(destination: Destination): void {
    for (const view of this.byKey.values())
      if (view.destination === destination && view.content.lacks(destination)) view.content.reset();
  }

  /** Whether the view at `index` stays in the DOM. */
  keeps(list: readonly ScreenRecord[], index: number): boolean {
    const keep = Math.max(this.#host.element.keep ?? Infinity, 0);
    return !(list.length - 1 - index > keep) || isTop(list, index);
  }

  /** Forgets the views that have left the path, unless they are still `held` on their way out. */
  sweep(held: ReadonlySet<ScreenRecord>, spare: ScreenRecord | undefined): void {
    const wanted = new Set([...this.wanted, spare]);
    for (const [key, view] of this.byKey) {
      if (wanted.has(view)) continue;
      if (view.content.busy) view.content.abort();
      if (held.has(view)) continue;
      this.byKey.delete(key);
      view.remove();
    }
  }

  /** Takes the screens that lie deeper than `keep` out of the DOM. */
  park(list: readonly ScreenRecord[]): void {
    for (const [index, view] of list.entries()) {
      if (!view.entry || !view.body || view.content.busy || this.keeps(list, index)) continue;
      view.scroll = view.position;
      view.remove();
      const above = list[index + 1]!;
      above.link = undefined;
      if (above.hint) above.hint.used = undefined;
    }
  }

  /**
   * Gives the wanted views if those that would be seen are ready. A missing destination may be about
   * to be rendered, so it is an error only when this is `final` and nothing beneath is loading.
   */
  prepare(final: boolean): ScreenRecord[] | undefined {
    const stack = this.#host.element;
    const list = this.wanted;
    for (const [index, view] of list.entries()) {
      const { entry } = view;
      if (!entry) continue;
      if (!view.destination) {
        const beneath = list.slice(0, index);
        const find = (name: string): Destination | undefined => this.find(name, beneath, view.link);
        // It may be in a screen that `keep` has left unbuilt.
        if (!find(entry.name)) for (const lower of beneath) this.open(lower);
        const sure = (): boolean => final && !beneath.some(({ content }) => content.busy);
        view.destination = find(entry.name) ?? (sure() ? find('*') : undefined);
        if (!view.destination) {
          if (!sure()) return undefined;
          view.content.status = 'failed';
          report(stack, `no <nav-destination> is named "${entry.name}"`, entry);
        }
      }
      if (this.keeps(list, index)) this.open(view);
      if (view.content.status === 'failed') {
        view.content.status = 'empty';
        storeOf(stack.navigator).takeBack(entry);
        return undefined;
      }
    }
    const seen = list.filter((_, index) => isTop(list, index));
    for (const view of seen) this.open(view);
    return seen.every((view) => view.ready) ? list : undefined;
  }
}
