// Two screens at different offsets show different parts of the page's header and footer. The window can
// be at only one, so these are moved by the transition, and the pane is clipped to make room for them.
import type { ScreenRecord, ScreenTransition, StackHandle } from '../../core/index.js';
import { zoomWithin } from '../../dom/measure.js';
import { ancestors } from '../../dom/tree.js';
import { clamp } from '../../motion/ends.js';
import type { Track } from '../../motion/timeline.js';

/** Where the stack starts and ends for one screen, from the top of the viewport. */
export type Edges = readonly [top: number, bottom: number];

const SIDES = [0, 1] as const;

const staysInView = (element: Element): boolean =>
  /fixed|sticky/.test(getComputedStyle(element).position);

/** A fixed box would be moved with the element around it, and placed by that. */
function movablePartsOf(element: Element): Element[] {
  if (staysInView(element) || element.checkVisibility?.() === false) return [];
  const holdsFixed = [...element.querySelectorAll('*')].some(
    (inner) => getComputedStyle(inner).position === 'fixed' && inner.getClientRects().length > 0,
  );
  return holdsFixed ? [...element.children].flatMap(movablePartsOf) : [element];
}

/** What comes before `host` in the page, or after it. */
function elementsAround(host: Element, side: 0 | 1): Element[] {
  return ancestors(host).flatMap((element) => {
    const siblings = element.assignedSlot?.assignedElements() ?? [
      ...(element.parentNode?.children ?? []),
    ];
    const index = siblings.indexOf(element);
    return (side ? siblings.slice(index + 1) : siblings.slice(0, index)).flatMap(movablePartsOf);
  });
}

/** The tab bar, and its icons, which are in the tabs. */
const tabBarOf = (tabs: Element): HTMLElement[] =>
  [tabs, ...tabs.querySelectorAll('nav-tab')].flatMap((element) => [
    ...(element.shadowRoot?.querySelectorAll<HTMLElement>('.bar,.icon') ?? []),
  ]);

/** The page around a frozen pane. */
export class Surroundings {
  readonly #host: Element;
  readonly #pane: HTMLElement;
  readonly #tabBar: HTMLElement[];
  /** By its upper screen, how far each transition moves the two edges. */
  readonly #travels = new Map<ScreenRecord, number[]>();
  readonly #elements: Element[][] = [];
  #corrections: Animation[] = [];

  constructor({ element, tabsElement, panes }: StackHandle) {
    this.#host = tabsElement ?? element;
    this.#pane = panes[0]!.element;
    this.#tabBar = tabsElement ? tabBarOf(tabsElement) : [];
  }

  /** The lowest that an edge can be seen. */
  get #floor(): number {
    return this.#pane.offsetHeight - (this.#tabBar[0]?.offsetHeight ?? 0);
  }

  /** None, if both screens show the same of the page. */
  tracks(front: ScreenRecord, lower: Edges, upper: Edges): Track[] {
    const travel = SIDES.map((side) =>
      Math.round(this.#inView(upper[side]) - this.#inView(lower[side])),
    );
    this.#travels.set(front, travel);
    // Already now, so that the player sees whether snapshots would paint over the page.
    this.#clipTo(upper);
    if (!travel.some(Boolean)) return [];
    const shifts = SIDES.filter((side) => travel[side]).flatMap((side) =>
      this.#shift([...this.#around(side), ...(side ? this.#tabBar : [])], [0, travel[side]!]),
    );
    return [[this.#pane, { clipPath: [this.#clip(lower), this.#clip(upper)] }], ...shifts];
  }

  /** The window shows the top screen, with those `edges`. Makes the tracks end where that has things. */
  place(edges: Edges, running: readonly ScreenTransition[]): void {
    this.#cancelCorrections();
    this.#clipTo(edges);
    for (const side of SIDES) {
      const travelOf = ({ front }: ScreenTransition): number =>
        this.#travels.get(front)?.[side] ?? 0;
      if (!running.some(travelOf)) continue;
      const atEnd = running.reduce((sum, one) => sum + one.player.target * travelOf(one), 0);
      // What is far out of view waits just outside it. The tab bar sticks in view by itself.
      this.#correct(this.#around(side), this.#inView(edges[side]) - edges[side] - atEnd);
      if (side) this.#correct(this.#tabBar, -atEnd);
    }
  }

  remove(): void {
    this.#pane.style.clipPath = '';
    this.#cancelCorrections();
  }

  #cancelCorrections(): void {
    for (const correction of this.#corrections) correction.cancel();
    this.#corrections = [];
  }

  #around(side: 0 | 1): Element[] {
    this.#elements[side] ??= elementsAround(this.#host, side);
    return this.#elements[side];
  }

  #inView(edge: number): number {
    return clamp(edge, 0, this.#floor);
  }

  /** An edge that is out of view stays at the viewport's, whatever height that gets. */
  #clip([top, bottom]: Edges): string {
    const cut = bottom < this.#floor - 1 ? `calc(100% - ${this.#inView(bottom)}px)` : 0;
    return `inset(${this.#inView(top)}px 0 ${cut})`;
  }

  #clipTo(edges: Edges): void {
    const clip = this.#clip(edges);
    this.#pane.style.clipPath = clip === 'inset(0px 0 0)' ? '' : clip;
  }

  #correct(elements: readonly Element[], distance: number): void {
    for (const [element, keyframes] of this.#shift(elements, [distance, distance]))
      this.#corrections.push(element.animate(keyframes, { fill: 'both' }));
  }

  #shift(elements: readonly Element[], distances: number[]): Track[] {
    return elements.map((element) => {
      const zoom = zoomWithin(element, this.#pane);
      const translate = distances.map((distance) => `0 ${distance / zoom}px`);
      return [element, { translate, composite: 'add' }];
    });
  }
}
