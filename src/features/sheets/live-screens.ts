import type { ScreenRecord } from '../../core/index.js';
import { focusedElement, isWithin } from '../../dom/tree.js';

/** The screens that are in use beneath sheets, each with the top screen of its layer. */
export class LiveScreens {
  #layerTops = new Map<ScreenRecord, ScreenRecord>();

  /** It marks only the top screen of each layer. Columns mark those beside it themselves. */
  set(layerTops: Map<ScreenRecord, ScreenRecord>): void {
    for (const top of this.#layerTops.values()) top.isBesideTop = false;
    this.#layerTops = layerTops;
    for (const top of layerTops.values()) top.isBesideTop = true;
  }

  /** The screen that lies directly beneath the sheets above `element`, if that is in a live screen. */
  layerTopOf(element: Element | undefined): ScreenRecord | undefined {
    for (const [{ frame }, top] of this.#layerTops)
      if (frame && isWithin(element, frame)) return top;
    return undefined;
  }

  /**
   * Call it before the path changes to `records`. The user has been acting in the live screen, so focus
   * returns to the last link that was used there, or stays where it is, when the sheets have gone.
   */
  noteFocus(records: readonly ScreenRecord[], shown: readonly ScreenRecord[]): void {
    const top = records.at(-1)!;
    const used = shown.includes(top) ? focusedElement() : top.link;
    const layerTop = this.layerTopOf(used);
    if (layerTop) layerTop.savedFocus = used;
  }
}
