import { isKitBox } from '../../dom/kit-box.js';
import { ancestors, findDeep, focusedElement, isWithin } from '../../dom/tree.js';
import {
  LIVE_REGION,
  childrenOf,
  elementsBeside,
  isBlank,
  isLiveRegion,
  zIndexAbove,
  zIndexOf,
} from './outside.js';

/** The value of the `inert` attributes that a sheet sets, which tells them from the page's own. */
const OURS = 'nav-sheet';

/** A calendar announces its month too, but it takes focus. */
const holdsToast = (overlay: Element): boolean =>
  !isWithin(focusedElement(), overlay) && !!findDeep(overlay, LIVE_REGION);

/** Whether it can't be made inert as a whole. */
const holdsOverlay = (element: Element): boolean => !!findDeep(element, `${LIVE_REGION},[popover]`);

/**
 * Keeps the page behind a dialog inert, and what floats over it usable. An overlay is a box that is
 * out of flow and wasn't showing when the dialog opened. Live regions are left as they are.
 */
export class Background {
  readonly #dialog: HTMLElement;
  readonly #observer = new MutationObserver((records) => this.#notice(records));
  /** The floating boxes that are the page's, until they are hidden. Missing before the first look. */
  #earlier: Set<Node> | undefined;
  /** Those of them that were transparent or off the screen. The page shows one by changing it. */
  readonly #parked = new WeakSet<Node>();
  #inert = new Set<Element>();
  /** The overlays that are showing, other than toasts, and those that have had a request to close. */
  #pickers: Element[] = [];
  #asked: Element[] = [];
  #lifts: Animation[] = [];
  #frame = 0;
  #isBlocking = false;
  /** The dialogs above its own, which leave that in use. */
  #spared: readonly Element[] = [];

  constructor(dialog: HTMLElement) {
    this.#dialog = dialog;
  }

  block(spared: readonly Element[]): void {
    this.#isBlocking = true;
    this.#spared = spared;
    const options = { subtree: true, childList: true, attributeOldValue: true };
    for (const ancestor of ancestors(this.#dialog))
      this.#observer.observe(ancestor.getRootNode(), options);
    this.#update();
  }

  release(): void {
    this.#isBlocking = false;
    this.#notice(this.#observer.takeRecords());
    this.#observer.disconnect();
    this.#apply(new Set(), []);
  }

  /**
   * Whether an overlay is open that Escape or a press outside is meant for. Each gets one turn,
   * since it may be a widget that never closes.
   */
  yieldsToOverlay(): boolean {
    this.#update();
    const isNew = this.#pickers.length > this.#asked.length;
    this.#asked = this.#pickers;
    return isNew;
  }

  #notice(records: MutationRecord[]): void {
    for (const { target, attributeName, oldValue } of records) {
      const element = target as Element;
      if (isWithin(element, this.#dialog)) continue;
      // A library that sets `inert` a second time is putting back what it found, which was ours.
      if (attributeName === 'inert' && oldValue === '' && this.#inert.has(element))
        element.setAttribute('inert', OURS);
      if (this.#parked.has(element)) this.#earlier?.delete(element);
      // By the next frame, a picker has been given its position.
      this.#frame ||= requestAnimationFrame(() => this.#update());
    }
  }

  #update(): void {
    this.#notice(this.#observer.takeRecords());
    const inert = new Set<Element>();
    const earlier = new Set<Node>();
    const overlays: Element[] = [];
    const pickers: Element[] = [];
    const holdsSpared = (element: Element): boolean =>
      this.#spared.some((dialog) => isWithin(dialog, element));
    const visit = (element: HTMLElement, isInLiveRegion: boolean): void => {
      if (this.#spared.includes(element)) return;
      const { display, visibility, position, opacity } = getComputedStyle(element);
      if (display === 'none' || visibility !== 'visible') return;
      const { width, height, right } = element.getBoundingClientRect();
      const isLive = isInLiveRegion || isLiveRegion(element);
      const isParked = opacity === '0' || right < 0;
      const floats = /fixed|absolute/.test(position) && !isKitBox(element);
      const isContent = floats && !isLive && !isBlank(element);
      if (isContent && (this.#earlier?.has(element) ?? true)) earlier.add(element);
      if (isParked && !this.#earlier) this.#parked.add(element);
      if (element.inert && !this.#inert.has(element)) return;

      if (floats && !earlier.has(element)) {
        overlays.push(element);
        if (isContent && !isParked && !holdsToast(element)) pickers.push(element);
      } else if (
        isLive ||
        holdsSpared(element) ||
        (element.tabIndex < 0 && (!width || !height || holdsOverlay(element)))
      ) {
        for (const child of childrenOf(element)) visit(child, isLive);
      } else inert.add(element);
    };
    for (const element of elementsBeside(this.#dialog)) visit(element, false);
    this.#earlier = earlier;
    this.#pickers = pickers;
    this.#asked = this.#asked.filter((picker) => pickers.includes(picker));
    // A live sheet blocks nothing, but still leaves Escape to a picker.
    if (this.#isBlocking) this.#apply(inert, overlays);
  }

  #apply(inert: Set<Element>, overlays: Element[]): void {
    for (const element of this.#inert) {
      if (!inert.has(element) && element.getAttribute('inert') === OURS)
        element.removeAttribute('inert');
    }
    for (const element of inert)
      if (!element.hasAttribute('inert')) element.setAttribute('inert', OURS);
    this.#inert = inert;
    this.#observer.takeRecords();
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;

    for (const lift of this.#lifts) lift.cancel();
    // An animation overrides a style without touching the attribute, which a framework may own.
    const zIndex = zIndexAbove([this.#dialog]);
    this.#lifts = overlays
      .filter((overlay) => zIndexOf(overlay) < zIndex)
      .map((overlay) => overlay.animate({ zIndex }, { fill: 'forwards' }));
  }
}
