import { isPromise } from '../model/checks.js';
import type { Entry } from '../model/types.js';
import type { ContentSource } from './content-sources.js';
import { type Destination, templateOf } from './destinations.js';
import type { ScreenElement } from './element-types.js';
import { TemplateInstance } from './template.js';

const PENDING_AFTER_MS = 150;
const CODE_PROPERTIES = ['loader', 'renderer', 'component'] as const;

/** `pending` shows its pending template, and `failed` has nothing to show. */
type Status = 'empty' | 'loading' | 'pending' | 'ready' | 'failed';

interface FillOptions {
  readonly screen: ScreenElement;
  readonly entry: Entry;
  readonly destination: Destination;
  readonly source: ContentSource;
  onStatusChange(): void;
  onError(problem: unknown): void;
}

/** The content of one screen: runs the loader and then a source, and shows the wait or the failure. */
export class ScreenContent {
  status: Status = 'empty';
  /** What the loader returned. It outlives a screen that `keep` removes. */
  loaded: { readonly data: unknown } | undefined;
  #filling: AbortController | undefined;
  /** The nodes that were put in from here. The others belong to a renderer. */
  #nodes: ChildNode[] = [];
  /** Those that the destination lacked at the last fill. */
  #missingCode: readonly (typeof CODE_PROPERTIES)[number][] = CODE_PROPERTIES;

  get isBusy(): boolean {
    return this.status === 'loading' || this.status === 'pending';
  }

  /** Whether the destination has gained a loader, renderer or component since the last fill. */
  isOutdated(destination: Destination): boolean {
    return this.#missingCode.some((name) => destination[name]);
  }

  /** Aborts the loader's signal. A late answer is ignored. */
  abort(): void {
    if (this.isBusy) this.status = 'empty';
    this.#filling?.abort();
  }

  /** Forgets the data, so that the next fill loads it. What is in the screen stays until then. */
  forgetData(): void {
    this.abort();
    this.status = 'empty';
    this.loaded = undefined;
  }

  forgetScreen(): void {
    this.abort();
    this.status = 'empty';
    this.#nodes = [];
  }

  /** It is synchronous for as long as the loader and the source are. */
  async fill(options: FillOptions): Promise<void> {
    const { screen, entry, destination, source, onStatusChange, onError } = options;
    this.abort();
    this.#filling = new AbortController();
    this.#missingCode = CODE_PROPERTIES.filter((name) => !destination[name]);
    const { signal } = this.#filling;

    const show = (...nodes: ChildNode[]): void => {
      for (const old of this.#nodes) if (!nodes.includes(old)) old.remove();
      this.#nodes = nodes;
      screen.append(...nodes.filter((node) => node.parentNode !== screen));
    };
    const showTemplate = (slot?: string, error?: unknown): boolean => {
      const template = templateOf(destination.element, slot);
      const values = { params: entry.params, data: screen.data, error };
      const instance = template && new TemplateInstance(template);
      instance?.fill(values, onError);
      if (instance) show(...instance.fragment.childNodes);
      return !!template;
    };
    const setStatus = (status: Status): void => {
      if (signal.aborted) return;
      this.status = status;
      onStatusChange();
    };
    const invalidate = (): void => {
      if (this.status === 'ready') this.status = 'empty';
    };
    let pendingTimer: number | undefined;
    const wait = async <T>(promise: PromiseLike<T>): Promise<T> => {
      pendingTimer ??= setTimeout(() => {
        if (!signal.aborted && showTemplate('pending')) setStatus('pending');
      }, PENDING_AFTER_MS);
      const value = await promise;
      signal.throwIfAborted();
      return value;
    };

    this.status = 'loading';
    try {
      const { loader } = destination;
      if (loader && !this.loaded) {
        const answer = loader(entry, { signal });
        this.loaded = { data: isPromise(answer) ? await wait(answer) : answer };
      }
      screen.data = this.loaded?.data;
      const request = { entry, destination, screen, signal, show, showTemplate, wait, invalidate };
      const unfinished = source({ ...request, oldNodes: this.#nodes });
      if (unfinished) await unfinished;
      setStatus('ready');
    } catch (error) {
      if (signal.aborted) return;
      const hasErrorTemplate = showTemplate('error', error);
      onError(error);
      setStatus(hasErrorTemplate ? 'ready' : 'failed');
    } finally {
      clearTimeout(pendingTimer);
    }
  }
}
