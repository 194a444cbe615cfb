import type {
  Destination,
  Feature,
  LinkHandle,
  Plugin,
  ScreenRecord,
  StackHandle,
} from '../../core/index.js';
import { type RouteLocation, sameLocation, toEntry } from '../../model/entries.js';
import type { Entry } from '../../model/types.js';

/** A pointer that only passes over a link preloads nothing. */
const HOVER_MS = 60;
/** How long a screen waits for its link after the pointer or the focus has left. */
const GRACE_MS = 1000;

const preloaders = new WeakMap<StackHandle, Preloader>();
const watchedLinks = new WeakSet<LinkHandle>();

/** Listens for the signs that a link may be used, and that it won't be after all. */
function watchLink(link: LinkHandle): void {
  if (watchedLinks.has(link)) return;
  watchedLinks.add(link);
  let hoverTimer: number | undefined;
  let preloader: Preloader | undefined;
  const start = (): void => {
    const target = link.resolve();
    if (!target?.destination.preload) return;
    preloader = preloaders.get(target.stack);
    preloader?.start(target.location, target.destination);
  };
  const release = (): void => preloader?.release();
  const on = (type: string, listener?: () => void): void =>
    link.element.addEventListener(type, () => {
      clearTimeout(hoverTimer);
      listener?.();
    });
  on('pointerenter', () => {
    hoverTimer = setTimeout(start, HOVER_MS);
  });
  on('pointerdown', start);
  on('focusin', () => {
    // Focus that returns to the link during a pop is no sign that it will be used again.
    if (link.resolve()?.stack.isSettled) start();
  });
  on('pointerleave', release);
  on('focusout', release);
  on('click');
}

/** Holds the one screen of a stack that is built unseen, for a link that may be used. */
class Preloader implements Plugin {
  readonly #stack: StackHandle;
  #record: ScreenRecord | undefined;
  #isLaidOut = false;
  #graceTimer: number | undefined;
  #top: ScreenRecord | undefined;

  constructor(stack: StackHandle) {
    this.#stack = stack;
    preloaders.set(stack, this);
  }

  hostUpdated(): void {
    if (!this.#stack.element.isConnected) this.#drop();
  }

  rendered(): void {
    const top = this.#stack.shownRecords.at(-1);
    if (this.#top && top !== this.#top) this.#drop();
    this.#top = top;
    if (this.#isLaidOut || !this.#record?.isReady || this.#record.isLoading) return;
    this.#isLaidOut = true;
    // Once a framework has rendered the content. Chromium holds timers back as a touch begins.
    requestAnimationFrame(() => this.#layOut());
  }

  linkUpdated(link: LinkHandle, destination: Destination): void {
    if (destination.preload) watchLink(link);
  }

  entryFor(location: RouteLocation): Entry | undefined {
    const record = this.#record;
    const isUsable = record?.isReady || record?.isLoading;
    return isUsable && sameLocation(record.entry, location) ? record.entry : undefined;
  }

  start(location: RouteLocation, destination: Destination): void {
    clearTimeout(this.#graceTimer);
    let entry: Entry;
    try {
      entry = toEntry(location);
    } catch {
      // Bad params are reported when the link is used.
      return;
    }
    if (this.entryFor(entry)) return;
    this.#drop();
    const record = this.#stack.recordFor(entry);
    record.destination = destination;
    record.isRetained = true;
    this.#record = record;
    this.#isLaidOut = false;
    this.#stack.ensureBuilt(record);
  }

  release(): void {
    clearTimeout(this.#graceTimer);
    if (this.#record) this.#graceTimer = setTimeout(() => this.#drop(), GRACE_MS);
  }

  #drop(): void {
    if (!this.#record) return;
    this.#record.isRetained = false;
    this.#record = undefined;
    this.#stack.scheduleRender();
  }

  /** A covered screen keeps its layout, so that work can be done before the link is used. */
  #layOut(): void {
    const { frame, screen } = this.#record ?? {};
    if (!frame || !screen) return;
    frame.style.contentVisibility = 'visible';
    screen.getBoundingClientRect();
    frame.style.contentVisibility = '';
  }
}

/** Builds a destination's screen while its link is hovered, focused or pressed. */
export const preload: Feature = {
  name: 'preload',
  attachToStack: (stack) => new Preloader(stack),
};
