import { css } from '@lit/reactive-element';
import type { HistoryHost } from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import type { Keyframes, Track } from '../../motion/timeline.js';

const raisedStyles = css`
  .frame {
    overflow: clip;
  }
  .bar {
    z-index: 1;
  }
`;

const extendedStyles = css`
  :host {
    grid-row-end: 3;
  }
`;

/** How the bar makes way for a screen. */
export type Exit = 'left' | 'right' | 'down' | 'fade';

/** The bar of one `<nav-tabs>`, with its icons, which each tab draws. */
export class TabBar {
  readonly #host: HistoryHost;

  constructor(host: HistoryHost) {
    this.#host = host;
  }

  get element(): HTMLElement {
    return this.#host.element.shadowRoot!.querySelector('.bar')!;
  }

  /** In its own pixels, unrounded. */
  get height(): number {
    const rows = getComputedStyle(this.element.parentElement!).gridTemplateRows.split(' ');
    return parseFloat(rows.at(-1)!) || 0;
  }

  get isSidebar(): boolean {
    return this.element.ariaOrientation === 'vertical';
  }

  get #pieces(): HTMLElement[] {
    const icons = this.#host.tabElements!().flatMap(
      ({ shadowRoot }) => shadowRoot!.querySelector<HTMLElement>('.icon') ?? [],
    );
    return [this.element, ...icons];
  }

  setHidden(isHidden: boolean): void {
    for (const { style } of this.#pieces) style.visibility = isHidden ? 'hidden' : '';
  }

  /** Lets one tab, or none, reach down behind the bar. */
  extend(tab: Element | undefined): void {
    adoptStyles(this.#host.element.shadowRoot!, [raisedStyles], !!tab);
    for (const other of this.#host.tabElements!())
      adoptStyles(other.shadowRoot!, [extendedStyles], other === tab);
  }

  /** From in place to gone, or with `isReversed` the other way. */
  tracks(exit: Exit, isReversed: boolean): Track[] {
    const { offsetWidth: width, offsetHeight: height } = this.element;
    const gone: Keyframe = {
      left: { translate: `${-width}px 0`, opacity: 1 },
      right: { translate: `${width}px 0`, opacity: 1 },
      down: { translate: `0 ${height}px`, opacity: 0 },
      fade: { translate: '0 0', opacity: 0 },
    }[exit];
    const inPlace: Keyframe = { translate: '0 0', opacity: 1 };
    const keyframes: Keyframes = isReversed ? [gone, inPlace] : [inPlace, gone];
    return this.#pieces.map((piece) => [piece, keyframes]);
  }
}
