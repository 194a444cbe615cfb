import { viewportRect, zoomOf } from '../../dom/css-zoom.js';
import { create } from '../../dom/tree.js';

/**
 * WebKit rebuilds a stack's boxes whenever a slot comes or goes, and first lays query containers out
 * empty, which clamps the window's offset. So there an unseen box keeps the document as high as it was.
 */
export class Strut {
  readonly #element = create('div', 'strut');
  readonly #sizes = new ResizeObserver(() => this.fit());

  /** `spacer` has the box of the stack's pane. */
  constructor(spacer: HTMLElement) {
    // Not the timeline's `isWebKit`: as a chunk of its own, that would cost every page a request.
    if (!navigator.vendor.startsWith('Apple')) return;
    spacer.append(this.#element);
    for (const element of [spacer, document.body]) this.#sizes.observe(element);
  }

  /** Gives it the height that the document has without it. */
  fit(): void {
    const element = this.#element;
    if (!element.isConnected) return;
    element.style.height = '';
    const { scrollHeight } = document.scrollingElement!;
    const height = (scrollHeight - scrollY - viewportRect(element).top) / zoomOf(element);
    // The scroll height is rounded, and never less than the viewport's.
    if (scrollHeight > innerHeight) element.style.height = `${Math.floor(height)}px`;
  }

  remove(): void {
    this.#sizes.disconnect();
  }
}
