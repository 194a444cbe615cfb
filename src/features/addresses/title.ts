import type { StackHandle } from '../../core/index.js';

/** Makes the top screen's heading the document's title. */
export class HeadingAsTitle {
  readonly #pageTitle = document.title;
  #heading = '';

  follow(stack: StackHandle | undefined): void {
    const top = stack?.shownRecords.at(-1);
    const heading = top?.title || top?.heading || '';
    if (heading === this.#heading) return;
    this.#heading = heading;
    document.title = heading || this.#pageTitle;
  }

  stop(): void {
    if (this.#heading === document.title) document.title = this.#pageTitle;
  }
}
