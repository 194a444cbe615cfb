import { cloneLook } from '../../dom/clone.js';
import { viewportRect } from '../../dom/css-zoom.js';
import { relativeTo, zoomWithin } from '../../dom/measure.js';
import { type Box, isEmpty } from '../../motion/geometry.js';
import type { Bar } from './bars.js';
import { clonePlainText, hasSlotted } from './plain-text.js';

/** A clone of one part of a bar, placed where that part is at rest. */
export interface Piece {
  readonly clone: HTMLElement;
  readonly box: Box;
}

/** A title or a label, which may turn into another. */
export interface TextPiece extends Piece {
  /** The height of the middle of its letters. */
  readonly middle: number;
  readonly lettersWidth: number;
  readonly fontSize: number;
}

/** How a row is painted, under its items. */
export interface Surface {
  readonly box: Box;
  /** Declarations for the background. */
  readonly fill: string;
  readonly lineColor: string;
  readonly lineWidth: number;
}

/** A copy of how a bar looks. Parts that show nothing are missing. */
export interface Still {
  readonly surface: Surface;
  readonly leading: Piece | undefined;
  readonly trailing: Piece | undefined;
  readonly backLabel: TextPiece | undefined;
  readonly title: TextPiece | undefined;
  readonly subheading: Piece | undefined;
  readonly largeTitle: TextPiece | undefined;
}

const FILL = ['background', 'backdrop-filter', 'box-shadow', 'border-radius'];

/** Measures and copies one bar, relative to its screen at rest, wherever that is now. */
export class BarCopier {
  readonly rowBox: Box;
  readonly #bar: Bar;
  readonly #face: HTMLElement;
  readonly #convert: (rect: Box) => Box;
  /** What flies on its own, as a matched element does, and so is left blank. */
  readonly #apart: readonly Element[];
  #isFaithful = true;

  constructor(bar: Bar, face: HTMLElement, apart: readonly Element[]) {
    this.#bar = bar;
    this.#face = face;
    this.#convert = relativeTo(face);
    this.#apart = [...apart, bar.parts.backLabel];
    this.rowBox = this.#boxOf(bar.parts.row);
  }

  /** Returns nothing if the bar holds something that can't be copied. */
  copy(withLargeTitle: boolean): Still | undefined {
    const { leading, trailing, backLabel, title, subheading, largeTitle, largeText } =
      this.#bar.parts;
    const isExpanded = this.#bar.isExpanded();
    const still = {
      surface: this.#surface(),
      leading: this.#piece(leading),
      trailing: this.#piece(trailing),
      backLabel: this.#textPiece(backLabel),
      title: isExpanded && !hasSlotted(title) ? undefined : this.#textPiece(title),
      subheading: isExpanded ? undefined : this.#textPiece(subheading),
      largeTitle: withLargeTitle ? this.#textPiece(largeTitle, largeText) : undefined,
    };
    return this.#isFaithful ? still : undefined;
  }

  #boxOf(element: Element): Box {
    return this.#convert(viewportRect(element));
  }

  #surface(): Surface {
    const style = getComputedStyle(this.#bar.parts.row);
    return {
      box: this.rowBox,
      fill: FILL.map((name) => `${name}:${style.getPropertyValue(name)};`).join(''),
      lineColor: style.borderBottomColor,
      lineWidth: parseFloat(style.borderBottomWidth),
    };
  }

  #piece(element: HTMLElement, isText = false): Piece | undefined {
    const box = this.#boxOf(element);
    if (isEmpty(box) || !this.#isFaithful) return undefined;
    const zoom = zoomWithin(element, this.#face);
    const plain = isText && zoom === 1 ? clonePlainText(element, box) : undefined;
    const clone = plain ?? cloneLook(element, box, this.#apart, zoom);
    if (!clone) {
      this.#isFaithful = false;
      return undefined;
    }
    Object.assign(clone.style, { left: `${box.x}px`, top: `${box.y}px` });
    return { clone, box };
  }

  #textPiece(element: HTMLElement, letters = element): TextPiece | undefined {
    const piece = this.#piece(element, true);
    if (!piece) return undefined;
    const lettersBox = this.#boxOf(letters);
    const { y, width, height } = isEmpty(lettersBox) ? piece.box : lettersBox;
    const fontSize = parseFloat(getComputedStyle(element).fontSize);
    return { ...piece, middle: y + height / 2, lettersWidth: width, fontSize };
  }
}
