import { report } from '../../dom/errors.js';
import { create } from '../../dom/tree.js';

const DEFAULTS = { '--nav-column-width': 320, '--nav-detail-min-width': 448 };
type WidthProperty = keyof typeof DEFAULTS;

export interface Room {
  /** How many columns fit, the last included. */
  readonly count: number;
  /** The width of each but the last. */
  readonly columnWidth: number;
}

/** Measures a stack and its column widths with boxes, so that any CSS length serves and a change is heard. */
export class Ruler {
  readonly #stack: Element;
  readonly #whole = create('div', 'ruler');
  readonly #boxes = new Map<WidthProperty, HTMLElement>();
  readonly #reported = new Map<WidthProperty, string>();

  /** `onChange` is called before the next frame, where a change of layout upsets no other observer. */
  constructor(stack: Element, container: Element, onChange: () => void) {
    this.#stack = stack;
    this.#whole.style.width = '100%';
    for (const property of Object.keys(DEFAULTS) as WidthProperty[]) {
      const box = create('div', 'ruler');
      box.style.width = `var(${property}, ${DEFAULTS[property]}px)`;
      this.#boxes.set(property, box);
    }
    const observer = new ResizeObserver(() => requestAnimationFrame(onChange));
    for (const box of [this.#whole, ...this.#boxes.values()]) {
      container.append(box);
      observer.observe(box);
    }
  }

  /** Nothing, while the stack has no box. */
  measure(): Room | undefined {
    const width = this.#whole.offsetWidth;
    if (!width) return undefined;
    const columnWidth = this.#widthOf('--nav-column-width');
    const spare = width - this.#widthOf('--nav-detail-min-width');
    const besideLast = columnWidth > 0 ? Math.floor(spare / columnWidth) : 0;
    return { count: Math.max(besideLast, 0) + 1, columnWidth };
  }

  #widthOf(property: WidthProperty): number {
    const box = this.#boxes.get(property)!;
    const value = getComputedStyle(box).getPropertyValue(property).trim();
    // Unlike a width, a padding takes no keyword.
    if (!value || CSS.supports('padding-left', value)) return box.offsetWidth;
    const isNew = this.#reported.get(property) !== value;
    this.#reported.set(property, value);
    if (isNew) report(this.#stack, `${property} must be a length such as 320px, not "${value}"`);
    return DEFAULTS[property];
  }
}
