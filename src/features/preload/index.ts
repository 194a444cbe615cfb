import { sameLocation } from '../../model/entries.js';
import type { Entry } from '../../model/types.js';
import type { Destination } from '../../core/types.js';
import type { ScreenRecord } from '../../core/screen-record.js';
import type { ScreenRecords } from '../../core/screen-records.js';

/** How long a screen waits for its link after the pointer or the focus has left. */
const GRACE = 1000;

/** The one screen that has been built unseen, for a link that may be used. */
export class Preload {
  view: ScreenRecord | undefined;
  #timer: number | undefined;
  #laidOut = false;
  readonly #views: ScreenRecords;
  readonly #dropped: () => void;

  constructor(views: ScreenRecords, dropped: () => void) {
    this.#views = views;
    this.#dropped = dropped;
  }

  start(entry: Entry, destination: Destination): void {
    clearTimeout(this.#timer);
    if (this.#fits(entry)) return;
    const view = (this.view = this.#views.of(entry));
    view.destination = destination;
    this.#laidOut = false;
    this.#views.open(view);
    this.#dropped();
  }

  /** A covered screen keeps its layout, so that work can be done before the link is used. */
  layOut(): void {
    const { view } = this;
    if (this.#laidOut || view?.content.status !== 'ready' || !view.body) return;
    this.#laidOut = true;
    const { classList } = view.body.frame;
    classList.replace('covered', 'unseen');
    view.body.screen.getBoundingClientRect();
    classList.replace('unseen', 'covered');
  }

  /** The entry to push in place of `entry`: the preloaded one, if it is for the same place. */
  claim(entry: Entry): Entry {
    return (this.#fits(entry) && this.view?.entry) || entry;
  }

  release(): void {
    clearTimeout(this.#timer);
    if (this.view) this.#timer = setTimeout(() => this.drop(), GRACE);
  }

  drop(): void {
    if (!this.view) return;
    this.view = undefined;
    this.#dropped();
  }

  #fits(entry: Entry): boolean {
    const { view } = this;
    return !!view && sameLocation(view.entry, entry) && (view.ready || view.content.busy);
  }
}
