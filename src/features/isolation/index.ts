import {
  type ContentSource,
  type Destination,
  type Feature,
  type Plugin,
  type ScreenRecord,
  type Scroller,
  type StackHandle,
  defaultContentSource,
  templateOf,
} from '../../core/index.js';
import { uncover } from '../../dom/uncover.js';
import { resetCounters } from './counters.js';
import { reclaimFocus } from './focus.js';
import { createPage, setActive, setHidden } from './lifecycle.js';
import { claimNames, settleNames } from './names.js';
import { type Page, activePages, pages } from './pages.js';
import { rememberRadios } from './radios.js';
import { runDeferred } from './silence.js';

export { reclaimFocus };

const isolations = new WeakMap<StackHandle, ScreenIsolation>();

class ScreenIsolation implements Plugin {
  /** Last, since it stands in for the default content source. */
  readonly order = Infinity;
  readonly #stack: StackHandle;
  readonly #pages = new Map<Element, { page: Page; record: ScreenRecord }>();
  #top: ScreenRecord | undefined;

  constructor(stack: StackHandle) {
    this.#stack = stack;
    isolations.set(stack, this);
  }

  screenMounted(record: ScreenRecord): void {
    // Those are added together by `rendered`, with one reading of styles rather than one each.
    if (record.isDeep) return;
    this.#addPage(record);
    // It has nothing to lay out until its loader has answered.
    if (record.destination?.loader) record.finishBuilding();
  }

  #addPage(record: ScreenRecord): void {
    const { screen, scroller, face } = record;
    if (!screen || this.#pages.has(screen)) return;
    const { element } = this.#stack;
    const container = element.contains(screen) ? screen : element;
    const page = pages.get(container) ?? createPage(container, scroller!);
    this.#pages.set(screen, { page, record });
    resetCounters(element, face!);
  }

  contentSourceFor(destination: Destination): ContentSource {
    return (request) => {
      this.prepareForContent(request.screen, templateOf(destination.element)?.content);
      const unfinished = defaultContentSource(destination)(request);
      reclaimFocus();
      return unfinished;
    };
  }

  hostUpdated(): void {
    this.rendered();
  }

  rendered(): void {
    const { element, records, shownRecords, transitions, isShown } = this.#stack;
    // The root, and the screens that were built before this code arrived.
    const known = this.#pages.size;
    if (element.isConnected) for (const record of records) this.#addPage(record);
    reclaimFocus();
    const arriving = records.at(-1)!;
    const top = arriving.isReady ? arriving : (shownRecords.at(-1) ?? records[0]);
    const hasNewTop = this.#activate(isShown && element.isConnected ? top : undefined);
    if (hasNewTop || this.#pages.size > known) settleNames();

    const moving = transitions.running.flatMap(({ front, back }) => [front, back]);
    for (const [screen, { page, record }] of this.#pages) {
      const isGone = record.screen !== screen || !element.isConnected;
      if (isGone) this.#pages.delete(screen);
      page.isPreloaded = record.isRetained;
      if (moving.includes(record)) continue;
      setHidden(page, !isGone && !record.isVisible && !activePages.has(page));
      if (!isGone && record.isVisible) runDeferred(page);
    }
  }

  /** Content looks up its ids as it is connected, so those that it is likely to have are freed first. */
  prepareForContent(screen: Element, model: ParentNode | undefined): void {
    reclaimFocus();
    const found = this.#pages.get(screen);
    if (!found) return;
    const { page, record } = found;
    const { element, records, isShown } = this.#stack;
    const { destination } = record;
    const twin = records.findLast((other) => other !== record && other.destination === destination);
    for (const active of activePages) rememberRadios(active);
    claimNames(page, [twin?.screen ?? [], model ?? []].flat());
    record.startBuilding();
    if (!isShown) queueMicrotask(uncover(element));
    else if (record === records.at(-1)) this.#activate(record);
  }

  /** Returns whether that is a change. */
  #activate(top: ScreenRecord | undefined): boolean {
    let hasChanged = false;
    for (const [screen, { page, record }] of this.#pages) {
      const isTop = screen === top?.screen;
      const isActive = isTop || (!!top && !!record.isBesideTop && record.isVisible);
      // One that was beside the top may have had the ids that they share.
      if (top && !isActive && activePages.has(page)) hasChanged = true;
      if (setActive(page, isActive)) hasChanged = true;
      if (isActive) setHidden(page, false);
    }
    // A new top screen wins over those beside it, until the user acts in one of them.
    const topPage = top?.screen && this.#pages.get(top.screen)?.page;
    const isNewTop = !!topPage && top !== this.#top;
    if (isNewTop && activePages.delete(topPage)) activePages.add(topPage);
    this.#top = topPage && top;
    return hasChanged || isNewTop;
  }
}

/** For a content source other than the default: call it before the children of `model` go into a screen. */
export const prepareForContent = (stack: StackHandle, screen: Element, model: ParentNode): void =>
  isolations.get(stack)?.prepareForContent(screen, model);

/** Makes a tab a page of its own. Call it whenever the tab comes into sight or leaves it. */
export function isolateTab(tab: Element, scroller: Scroller, isShown: boolean): void {
  const isNew = !pages.has(tab);
  const page = pages.get(tab) ?? createPage(tab, scroller);
  const isActive = isShown && tab.isConnected;
  if (setActive(page, isActive) || isNew) settleNames();
  setHidden(page, !isShown && tab.isConnected);
  if (isActive) runDeferred(page);
}

/** Makes each screen a page of its own, which does nothing that the user notices while it is unseen. */
export const isolation: Feature = {
  name: 'isolation',
  attachToStack: (stack) => new ScreenIsolation(stack),
};
