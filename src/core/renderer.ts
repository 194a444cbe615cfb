import { batched } from '../dom/batched.js';
import { focusedElement, isWithin } from '../dom/tree.js';
import { storeOf } from '../model/store.js';
import { focusView } from './focus.js';
import { type LayerClass, Layers, split } from '../features/sheets/layout.js';
import type { ScreenTransition, Scene } from './screen-transitions.js';
import { Preload } from '../features/preload/index.js';
import { report } from '../dom/errors.js';
import { announce, isTop } from './screen-states.js';
import type { Host, Options } from './types.js';
import type { ScreenRecord } from './screen-record.js';
import { ScreenRecords } from './screen-records.js';

/**
 * Makes the screens follow the path. `flush` compares what is shown with what is wanted and starts
 * the passages between them; `refresh` derives all the rest from those two and the passages.
 */
export class StackRenderer implements Scene {
  readonly host: Host;
  readonly passages = new Set<ScreenTransition>();
  readonly events: Event[] = [];
  readonly layers: Layers;
  readonly views: ScreenRecords;
  readonly preload: Preload;
  /** The views that are shown, or on their way in. Empty until the first path is. */
  shown: readonly ScreenRecord[] = [];
  /** The options of the change that has yet to be shown. */
  #due: Options | undefined = { animate: false };
  /** The views that it will show, once they are ready. */
  #coming: readonly ScreenRecord[] | undefined;
  #cancel: (() => void) | undefined;
  #focus: ScreenRecord | undefined;
  #rest: { promise: Promise<void>; resolve: () => void } | undefined;
  #refreshing: 'no' | 'yes' | 'again' = 'no';
  readonly #sheets: () => LayerClass | Promise<void>;

  /** `sheets` gives the code for sheets, or a promise that it will have it. */
  constructor(host: Host, sheets: () => LayerClass | Promise<void>) {
    this.host = host;
    this.#sheets = sheets;
    this.layers = new Layers(this);
    this.views = new ScreenRecords(host, this.layers.base.stage, this.wake);
    this.preload = new Preload(this.views, this.wake);
    this.layers.base.list = [this.views.markup];
  }

  get resting(): boolean {
    const busy = this.#due || this.passages.size || this.shown.some(({ content }) => content.busy);
    return !busy || !this.host.element.isConnected;
  }

  get settled(): Promise<void> {
    if (this.resting) return Promise.resolve();
    let resolve!: () => void;
    return (this.#rest ??= { promise: new Promise((done) => (resolve = done)), resolve }).promise;
  }

  /** The path has changed. Of the changes in one task, the last one's options count. */
  follow(options: Options): Promise<void> {
    this.#due = options;
    this.wake();
    return this.settled;
  }

  /** Something other than the path has changed what should be shown. */
  reconsider(): void {
    if (this.shown[0]) void this.follow(this.#due ?? { animate: false });
  }

  readonly #build = batched(() => this.#cancel && this.#flush(false));

  /** Builds screens in a microtask, and shows them before the next frame, once frameworks have rendered. */
  readonly wake = (): void => {
    this.#build();
    if (this.#cancel) return;
    const flush = (): void => this.#flush(true);
    const frame = requestAnimationFrame(flush);
    const timer = setTimeout(flush);
    this.#cancel = (): void => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      this.#cancel = undefined;
    };
  };

  request(view: ScreenRecord, stay: boolean): void {
    const { navigator } = this.host.element;
    const { path } = navigator;
    const at = path.findIndex(({ key }) => key === view.entry?.key);
    if (at >= 0 && !stay) void navigator.pop({ count: path.length - at });
    if (at < 0 && stay && view.entry) void navigator.setPath([...path, view.entry]);
    this.#flush(true);
  }

  ensureBuilt(view: ScreenRecord): boolean {
    // Nothing is parked while a flush is due, and by then the view has its passage.
    this.wake();
    this.views.open(view);
    return view.ready;
  }

  /** Ends every passage where it was going. */
  finish(): void {
    for (const { flight } of [...this.passages]) flight.finish();
    this.refresh();
  }

  #flush(final: boolean): void {
    const { element } = this.host;
    if (final) this.#cancel?.();
    if (!element.isConnected) return this.refresh();
    const starting = this.host.starting();
    if (starting) {
      this.#due = { animate: false };
      if (final) void starting.then(this.wake);
      return this.refresh();
    }
    const list = (this.#coming = this.views.prepare(final));
    // Nothing is measured for the first path or in a hidden page, so there is no render to wait for.
    const early = document.hidden || (!this.shown[0] && this.#due?.animate === false);
    if (list && this.#due && (final || early)) {
      const groups = split(list);
      const Sheet = groups[1] && this.#sheets();
      if (Sheet instanceof Promise) {
        if (final) Sheet.then(this.wake, (error) => this.#refuse(groups[1]![0]!, error));
      } else this.#batch(() => this.#present(groups, Sheet));
    }
    if (final) this.preload.layOut();
    this.refresh();
  }

  #refuse({ entry }: ScreenRecord, error: unknown): void {
    report(this.host.element, error, entry);
    if (entry) storeOf(this.host.element.navigator).takeBack(entry);
  }

  #present(groups: ScreenRecord[][], Sheet: LayerClass | undefined): void {
    const { host, layers } = this;
    const { link, transition, source, animate = true } = this.#due ?? {};
    const first = !this.shown[0];
    const old = this.shown.at(-1) ?? this.views.markup;
    const top = (this.shown = groups.flat()).at(-1)!;
    this.#due = undefined;
    const focused = focusedElement();
    if (top !== old) {
      this.preload.drop();
      // A change that the user didn't make here leaves focus where it is.
      const ours = link || ((!first || animate) && (!focused || isWithin(focused, host.element)));
      this.#focus = host.shown() && (ours || groups[1] || layers.sheets.size) ? top : undefined;
      if (this.#focus) old.focus = link ?? focused;
    } else if ((groups[1] || layers.sheets.size) && isWithin(focused, host.element)) {
      // The screen may be about to move into or out of a sheet, which makes the browser drop focus.
      (this.#focus = top).focus = focused;
    }
    // The page may want to change a screen before it is measured.
    this.#announce();
    const visible = !document.hidden && host.shown() && host.element.checkVisibility?.() !== false;
    const move = {
      animate: animate && visible && host.element.isConnected,
      transition,
      source,
      quiet: first && !animate,
    };
    layers.show(groups, move, Sheet);
  }

  #announce(): void {
    announce(this.views.all, this.shown, this.host.shown(), this.#renamed);
  }

  readonly #renamed = batched(() => this.refresh());

  refresh(): void {
    if (this.#refreshing === 'no') this.#batch(() => {});
    else this.#refreshing = 'again';
  }

  /** Listeners and finishing flights ask for a refresh from inside one, so it runs until none does. */
  #batch(work: () => void): void {
    if (this.#refreshing !== 'no') return work();
    this.#refreshing = 'yes';
    try {
      work();
      do {
        this.#refreshing = 'yes';
        this.#derive();
      } while ((this.#refreshing as string) === 'again');
    } finally {
      this.#refreshing = 'no';
    }
  }

  #derive(): void {
    const { layers, views, passages, shown } = this;
    // A press or a Tab can put focus in a sheet that is on its way out.
    if (layers.sync()) this.#focus ??= shown.at(-1);
    const { decks } = layers;
    const rendered = decks.flatMap((deck) => deck.rendered);
    // A screen that is about to go takes no more input, so a tap that is already queued misses it.
    const list = (this.#due && this.#coming) || shown;
    const live = shown[0] ? list.filter((_, depth) => isTop(list, depth)) : [views.markup];
    for (const view of views.all) view.reveal(rendered.includes(view), live.includes(view));
    if (this.#focus && rendered.includes(this.#focus)) {
      const view = this.#focus;
      this.#focus = undefined;
      focusView(view);
    }
    for (const view of rendered) if (!live.includes(view)) view.mute();
    this.#announce();

    if (!passages.size) {
      for (const view of views.all) if (!live.includes(view)) view.settle();
      for (const view of live) view.settle();
    }
    const moving = [...passages].flatMap(({ front, back }) => [front, back]);
    views.sweep(new Set([...decks.flatMap(({ list }) => list), ...moving]), this.preload.view);
    if (this.resting && !this.#cancel) views.park(shown);
    for (let event; (event = this.events.shift());) this.host.element.dispatchEvent(event);
    this.host.changed();
    if (this.resting) {
      this.#rest?.resolve();
      this.#rest = undefined;
    }
  }
}
