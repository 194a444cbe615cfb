import type {
  Destination,
  Feature,
  LinkHandle,
  Plugin,
  ScreenRecord,
  StackHandle,
} from '../../core/index.js';
import { uncover } from '../../dom/uncover.js';
import { type RouteLocation, sameLocation, toEntry } from '../../model/entries.js';
import type { Entry } from '../../model/types.js';

/** A pointer that only passes over a link preloads nothing. */
const HOVER_MS = 60;
/** How long a screen waits for its link after the pointer or the focus has left. */
const GRACE_MS = 1000;
/** How long a framework that renders in tasks of its own, as React does, has for its mount effects. */
const MOUNT_MS = 100;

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

/** Whether it has custom elements of the page's own, which may render in a microtask. */
const hasComponents = ({ screen }: ScreenRecord): boolean =>
  [...screen!.querySelectorAll('*')].some(({ localName }) =>
    /^(?!nav-|matched-).*-/.test(localName),
  );

/** A covered screen keeps its layout, so that work can be done before the link is used. */
function layOut({ screen }: ScreenRecord): void {
  if (!screen) return;
  const cover = uncover(screen);
  screen.getBoundingClientRect();
  cover();
}

/** Holds the one screen of a stack that is built unseen, for a link that may be used. */
class Preloader implements Plugin {
  readonly #stack: StackHandle;
  #record: ScreenRecord | undefined;
  #isFilled = false;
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
    const record = this.#record;
    if (this.#isFilled || !record?.isReady || record.isLoading) return;
    this.#isFilled = true;
    // Chromium holds timers back as a touch begins.
    requestAnimationFrame(() => layOut(record));
    const cover = (): void => {
      // The plugins get a last look at it while it is being built.
      this.#stack.refresh();
      record.finishBuilding();
      this.#stack.refresh();
    };
    if (record.destination?.renderer) requestAnimationFrame(() => setTimeout(cover, MOUNT_MS));
    else if (hasComponents(record)) requestAnimationFrame(cover);
    else cover();
  }

  /** `scrollIntoView()` stops at a fixed box, so the page around the stack stays where it is. */
  screenMounted({ frame, isRetained }: ScreenRecord): void {
    if (!isRetained) return;
    // With columns, it is the last that has a box.
    const { panes } = this.#stack.baseLayout;
    const { element } = panes.findLast((pane) => pane.element.matches('.pane'))!;
    const { offsetWidth, offsetHeight } = element;
    frame!.style.cssText = `position:fixed;width:${offsetWidth}px;height:${offsetHeight}px`;
  }

  linkUpdated(link: LinkHandle, destination: Destination): void {
    if (destination.preload) watchLink(link);
  }

  entryFor(location: RouteLocation): Entry | undefined {
    const record = this.#record;
    const isUsable = record?.isReady || record?.isLoading;
    const isSame = sameLocation(record?.entry, location) && record?.address === location.address;
    return isUsable && isSame ? record.entry : undefined;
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
    if (this.entryFor({ ...entry, address: location.address })) return;
    this.#drop();
    const record = this.#stack.recordFor(entry);
    record.destination = destination;
    record.address = location.address;
    record.isRetained = true;
    this.#record = record;
    this.#isFilled = false;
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
}

/** Builds a destination's screen while its link is hovered, focused or pressed. */
export const preload: Feature = {
  name: 'preload',
  attachToStack: (stack) => new Preloader(stack),
};
