import type { ScreenRecord } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { DETENT_RULE, isDetent, splitDetents } from './detents.js';
import type { Height } from './height.js';

/** A sheet's `background-interaction`: the detent up to which the screen beneath it is live. */
export class LiveLimit {
  /** Missing if the sheet is always modal. */
  detent: string | undefined;
  readonly #stack: Element;
  readonly #first: ScreenRecord;
  /** What was last read, so that a fault in it is reported once. */
  #text: string | undefined;
  /** The last comparison, since each one lays the sheet out twice. */
  #compared: { readonly of: string; readonly isWithin: boolean } | undefined;

  constructor(stack: Element, first: ScreenRecord) {
    this.#stack = stack;
    this.#first = first;
  }

  /** Follows the destination. */
  update(): void {
    const { destination, entry } = this.#first;
    if (!destination) return;
    const given = destination.presentation === 'sheet' ? destination.backgroundInteraction : null;
    const text = given == null ? undefined : String(given);
    if (text === this.#text) return;
    this.#text = text;
    const [word, ...more] = splitDetents(text);
    this.detent = word && more.length === 0 && isDetent(word) ? word : undefined;
    if (this.detent || text === undefined) return;
    const problem = `background-interaction="${text.slice(0, 40)}" ${DETENT_RULE}`;
    report(this.#stack, problem, entry, destination.element);
  }

  /** Whether a sheet's detent is no higher than the limit. `top` is the screen in it. */
  allows(height: Height, top: ScreenRecord | undefined): boolean {
    const limit = this.detent;
    if (!limit) return false;
    const of = [height.detent, limit, height.room].join();
    if (this.#compared?.of !== of)
      this.#compared = { of, isWithin: height.isWithin(limit, top?.scroller) };
    return this.#compared.isWithin;
  }
}
