import type { StackHandle } from '../../core/index.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { createPart } from '../../dom/part.js';
import { create } from '../../dom/tree.js';
import { styles } from './styles.js';
import { trusted } from './trusted.js';

const PROGRESS_AFTER_MS = 150;

const TEXTS = {
  'load-failed': 'This page couldn’t be loaded.',
  'send-failed': 'No answer came. What you sent may have arrived, so check before you try again.',
  retry: 'Try again',
  close: 'Close',
};

/** The page can slot in its own words. */
function createText(name: keyof typeof TEXTS): HTMLSlotElement {
  return Object.assign(create('slot', '', new Text(TEXTS[name])), { name });
}

function createButton(name: 'retry' | 'close', onclick: () => void): HTMLButtonElement {
  return Object.assign(createPart('button', name, createText(name)), { onclick });
}

/** What a stack tells the user of its requests: that one is slow, has failed, or has brought no page. */
export class Status {
  readonly #stack: StackHandle;
  readonly #progress = createPart('div', 'progress');
  readonly #requests = new Set<AbortSignal>();
  #timer: number | undefined;
  #message: HTMLElement | undefined;

  constructor(stack: StackHandle) {
    this.#stack = stack;
  }

  get isBusy(): boolean {
    return this.#requests.size > 0;
  }

  /** The stack is busy until `work` is done, or `signal` is aborted. */
  async during<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const end = (): void => {
      this.#requests.delete(signal);
      this.#update();
      this.#stack.scheduleRender();
    };
    this.dismiss();
    this.#requests.add(signal);
    this.#update();
    signal.addEventListener('abort', end);
    try {
      return await work();
    } finally {
      signal.removeEventListener('abort', end);
      end();
    }
  }

  showFailure(kind: 'load-failed' | 'send-failed', retry: () => void): void {
    this.dismiss();
    const text = create('p', '', createText(kind));
    text.role = 'alert';
    const buttons = [createButton('retry', retry), createButton('close', this.dismiss)];
    this.#message = createPart('div', 'message', text, create('div', '', ...buttons));
    this.#float(this.#message);
  }

  /** Shows HTML that is none of the site's pages, with no script and no access to this one. */
  showInFrame(html: string): void {
    const frame = create('iframe', '');
    frame.setAttribute('sandbox', '');
    frame.title = /<title>([^<]+)/i.exec(html)?.[1] ?? location.host;
    frame.srcdoc = trusted.createHTML(html);
    const close = createButton('close', () => dialog.close());
    const dialog = createPart('dialog', 'answer', close, frame);
    dialog.ariaLabel = frame.title;
    dialog.onclose = () => dialog.remove();
    this.#message = dialog;
    this.#add(dialog);
    dialog.showModal();
  }

  readonly dismiss = (): void => {
    this.#message?.remove();
    this.#message = undefined;
  };

  #update(): void {
    this.#stack.element.ariaBusy = this.isBusy ? 'true' : null;
    if (this.isBusy) {
      this.#timer ??= setTimeout(() => this.#float(this.#progress), PROGRESS_AFTER_MS);
      return;
    }
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#progress.remove();
  }

  /** In the top pane, since all that is outside an open sheet is inert. */
  #add(element: HTMLElement): void {
    const { panes, records, element: host } = this.#stack;
    const pane = panes.findLast(({ top }) => top && records.includes(top)) ?? panes[0]!;
    adoptStyles(host.shadowRoot!, [styles]);
    pane.element.append(element);
  }

  #float(element: HTMLElement): void {
    element.popover = 'manual';
    this.#add(element);
    if (element.isConnected) element.showPopover?.();
  }
}
