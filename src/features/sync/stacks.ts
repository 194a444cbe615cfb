import { samePath, sameLocation, toEntry, toPath } from '../../model/entries.js';
import { storeOf } from '../../model/store.js';
import type { Navigator } from '../../model/types.js';
import { type Saved, type SavedStack, toLocation } from './saved.js';
import type { Lane, HistoryHost } from './types.js';

/** Who asks: the page as it opens, a link, or the browser's Back and Forward buttons. */
export type Cause = 'opening' | 'link' | 'traversal';

/** How many entries two paths share, from the bottom. */
export function shared(a: SavedStack['path'], b: SavedStack['path']): number {
  const index = a.findIndex((place, at) => !sameLocation(place, b[at]));
  return index < 0 ? a.length : index;
}

/** A site's stacks: reads them as data, and brings them to what data says. */
export class Stacks {
  readonly #site: HistoryHost;
  readonly #changed: () => void;
  readonly #watched = new Map<Lane, [Navigator, ...removers: (() => void)[]]>();
  /** What was restored for tabs whose stacks have yet to appear. */
  readonly #waiting = new Map<string, SavedStack>();

  constructor(site: HistoryHost, changed: () => void) {
    this.#site = site;
    this.#changed = changed;
  }

  /** Listens to these lanes, and to no others. */
  watch(lanes: ReturnType<HistoryHost['lanes']>): void {
    for (const [lane, [navigator, ...removers]] of this.#watched) {
      if (lane.navigator === navigator && [...lanes.values()].includes(lane)) continue;
      for (const remove of removers) remove();
      this.#watched.delete(lane);
    }
    for (const [tab, lane] of lanes) {
      if (!lane || this.#watched.has(lane)) continue;
      const { navigator } = lane;
      const changed = this.#changed;
      this.#watched.set(lane, [navigator, navigator.subscribe(changed), lane.watch(changed)]);
      const waiting = this.#waiting.get(tab);
      if (this.#waiting.delete(tab)) this.show(waiting!, 'opening');
    }
  }

  capture(): Saved {
    const { selected } = this.#site;
    const all = new Map(this.#waiting);
    for (const [tab, lane] of this.#site.lanes()) {
      if (!lane) continue;
      const { root, path } = storeOf(lane.navigator).state;
      const scrolls = lane.scrolls();
      all.set(tab, {
        tab,
        ...(root && { root: toLocation(root) }),
        path: path.map(toLocation),
        scrolls,
      });
    }
    const first = all.get(selected) ?? { tab: selected, path: [] };
    all.delete(selected);
    return { version: 1, ...first, others: [...all.values()] };
  }

  /** Brings one tab's stack to `stack`. `decided` hears the verdict of the guards at once. */
  show(stack: SavedStack, cause: Cause, animate = false, decided?: (ok: boolean) => void): void {
    const { tab, scrolls } = stack;
    const lane = this.#site.lanes().get(tab);
    if (!lane) {
      this.#waiting.set(tab, { tab, root: stack.root, path: stack.path, scrolls: scrolls ?? [] });
      return decided?.(true);
    }
    const store = storeOf(lane.navigator);
    const before = store.state;
    // Data never overrules a root that code has set, and what stood on another root is dropped:
    // neither Back nor a reload returns to the screens from before a sign-out.
    const root =
      before.root ?? (cause === 'opening' && stack.root ? toEntry(stack.root) : undefined);
    const fits = sameLocation(root, stack.root);
    const path = toPath(fits ? stack.path : [], before.path);
    const same = root === before.root && samePath(path, before.path);
    // Screens that stay know best where they are scrolled to.
    const kept = cause === 'opening' ? 0 : shared(path, before.path) + 1;

    let open = true;
    const finish = (): void => {
      if (!open) return;
      open = false;
      unsubscribe();
      if (fits && scrolls && kept <= path.length && samePath(path, store.state.path)) {
        lane.setScrolls([...lane.scrolls().slice(0, kept), ...scrolls.slice(kept)]);
      }
      decided?.(same || store.state !== before);
    };
    const unsubscribe = lane.navigator.subscribe(finish);
    if (same || (cause === 'traversal' && lane.locks(path))) return finish();
    // What happens in a tab that is out of sight needs no transition.
    const moving = animate && tab === this.#site.selected;
    void store.change({ root, path }, moving ? {} : { animate: false }).then(finish);
  }
}
