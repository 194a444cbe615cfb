import type { Box } from '../../motion/geometry.js';
import { type Measurement, canBeSeen, cloneMark } from '../matching/index.js';
import type { Changes } from './change-observer.js';
import { sameSize } from './survey.js';

interface Copy {
  /** Nothing, if the mark can't be copied. */
  readonly element: HTMLElement | undefined;
  readonly size: Box;
  readonly around: readonly Element[];
  isStale: boolean;
}

/** A copy of each mark that can be seen. Once a mark has been removed or restyled, it is too late to make one. */
export class Copies {
  #copies = new Map<Element, Copy>();

  get elements(): Map<Element, HTMLElement> {
    return new Map(
      [...this.#copies].flatMap(([mark, { element }]) => (element ? [[mark, element]] : [])),
    );
  }

  get hasStale(): boolean {
    return [...this.#copies.values()].some(({ isStale }) => isStale);
  }

  /** Notes which marks may look different from their copies. */
  outdate({ content, restyled }: Changes): void {
    for (const [mark, copy] of this.#copies) {
      if (content.has(mark) || copy.around.some((outer) => restyled.has(outer)))
        copy.isStale = true;
    }
  }

  forget(marks: readonly Element[]): void {
    for (const mark of marks) this.#copies.delete(mark);
  }

  /** Copies the marks that have no copy of their size, and with `replacesStale` those that may look different. */
  update(marks: readonly Measurement[], replacesStale: boolean): void {
    const visible = marks.filter(canBeSeen);
    const apart = visible.map(({ mark }) => mark);
    const copyOf = (seen: Measurement): Copy => {
      const { mark, shape, around } = seen;
      const old = this.#copies.get(mark);
      if (old && sameSize(old.size, shape) && !(old.isStale && replacesStale)) return old;
      return { element: cloneMark(seen, apart), size: shape, around, isStale: false };
    };
    this.#copies = new Map(visible.map((seen) => [seen.mark, copyOf(seen)]));
  }
}
