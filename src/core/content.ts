import type { Entry } from '../model/types.js';
import { templateOf } from './destinations.js';
import { fillTemplate } from './template.js';
import type { Destination, Screen } from './types.js';

const PENDING_AFTER = 150;

/** `pending` shows its pending template, and `failed` has nothing to show. */
type Status = 'empty' | 'loading' | 'pending' | 'ready' | 'failed';

export interface Observer {
  changed(): void;
  report(problem: unknown): void;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Fills a screen from its destination: loads, renders, and shows the wait or the failure. */
export class Content {
  status: Status = 'empty';
  /** What the loader gave. It outlives a screen that `keep` removes. */
  loaded: { readonly data: unknown } | undefined;
  #work: AbortController | undefined;
  /** The nodes that were put in from here. The others belong to a renderer. */
  #nodes: ChildNode[] = [];
  #used: unknown[] = [];

  get busy(): boolean {
    return this.status === 'loading' || this.status === 'pending';
  }

  /** Whether the destination has gained a loader, renderer or component since the last fill. */
  lacks({ loader, renderer, component }: Destination): boolean {
    return [loader, renderer, component].some((part, index) => part && !this.#used[index]);
  }

  /** Aborts the loader's signal. A late answer is ignored. */
  abort(): void {
    if (this.busy) this.status = 'empty';
    this.#work?.abort();
  }

  /** Forgets the data, so that the next fill loads it. What is in the screen stays until then. */
  reset(): void {
    this.abort();
    this.status = 'empty';
    this.loaded = undefined;
  }

  /** Forgets the screen. */
  clear(): void {
    this.abort();
    this.status = 'empty';
    this.#nodes = [];
  }

  /** It is synchronous for as long as the loader and the renderer are. */
  async fill(
    screen: Screen,
    entry: Entry,
    destination: Destination,
    observer: Observer,
  ): Promise<void> {
    this.abort();
    const { signal } = (this.#work = new AbortController());
    const { element, loader, renderer, component } = destination;
    const { params } = entry;
    this.#used = [loader, renderer, component];
    const put = (...nodes: ChildNode[]): void => {
      for (const old of this.#nodes) if (!nodes.includes(old)) old.remove();
      this.#nodes = nodes;
      screen.append(...nodes.filter((node) => node.parentNode !== screen));
    };
    const show = (slot?: string, error?: unknown): boolean => {
      const template = templateOf(element, slot);
      const values = { params, data: screen.data, error };
      if (template) put(...fillTemplate(template, values, observer.report).childNodes);
      return !!template;
    };
    const become = (status: Status): void => {
      if (signal.aborted) return;
      this.status = status;
      observer.changed();
    };
    let timer: number | undefined;
    const wait = async (answer: PromiseLike<unknown>): Promise<unknown> => {
      timer ??= setTimeout(() => {
        if (!signal.aborted && show('pending')) become('pending');
      }, PENDING_AFTER);
      const value = await answer;
      signal.throwIfAborted();
      return value;
    };

    this.status = 'loading';
    try {
      if (loader && !this.loaded) {
        const answer = loader(entry, { signal });
        this.loaded = { data: isPromise(answer) ? await wait(answer) : answer };
      }
      const data = (screen.data = this.loaded?.data);
      if (renderer) {
        const answer = renderer(entry, screen as never);
        const made = isPromise(answer) ? await wait(answer) : answer;
        if (made instanceof DocumentFragment) put(...made.childNodes);
        else if (made instanceof Node && made !== screen) put(made as ChildNode);
        else if (typeof made === 'string') put(new Text(made));
        else if (Array.isArray(made) || '_$litType$' in Object(made)) {
          const { render } = (await wait(import('lit/html.js'))) as typeof import('lit/html.js');
          put();
          const part = render(made, screen);
          signal.onabort = (): void => part.setConnected(false);
          part.setConnected(true);
        } else {
          put();
          // A renderer that fills the screen unmounts when it leaves the page, so it is asked again on return.
          const forget = (): void => void (this.status === 'ready' && (this.status = 'empty'));
          screen.signal.addEventListener('abort', forget, { signal });
        }
      } else if (component) {
        const [old] = this.#nodes as Element[];
        const page = old?.localName === component ? old : document.createElement(component);
        put(Object.assign(page, { entry, params, data }));
      } else if (!show()) put();
      become('ready');
    } catch (error) {
      if (signal.aborted) return;
      const shown = show('error', error);
      observer.report(error);
      become(shown ? 'ready' : 'failed');
    } finally {
      clearTimeout(timer);
    }
  }
}
