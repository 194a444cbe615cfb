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
  /** The entry's URL, for the loader. It is a promise while the routes are being fetched. */
  url(): URL | undefined | Promise<URL | undefined>;
  onStatusChange(): void;
  onError(problem: unknown): void;
}

/** The content of one screen: runs the loader and then a source, and shows the wait or the failure. */
export class ScreenContent {
  status: Status = 'empty';
  /** What the loader returned. It outlives a screen that `keep` removes. */
  loaded: { readonly data: unknown } | undefined;
  /** Whether the last fill failed. */
  hasFailed = false;
  /** How far a second fill has got, during which the old content stays. */
  #refresh: 'due' | 'running' | undefined;
  /** The template that is shown. */
  #instance: TemplateInstance | undefined;
  #filling: AbortController | undefined;
  /** The nodes that were put in from here. The others belong to a renderer. */
  #nodes: ChildNode[] = [];
  /** Those that the destination lacked at the last fill. */
  #missingCode: readonly (typeof CODE_PROPERTIES)[number][] = CODE_PROPERTIES;

  get isBusy(): boolean {
    return this.#isLoading || !!this.#refresh;
  }

  get needsFill(): boolean {
    return this.status === 'empty' || this.#refresh === 'due';
  }

  get #isLoading(): boolean {
    return this.status === 'loading' || this.status === 'pending';
  }

  /** Whether the destination has gained a loader, renderer or component since the last fill. */
  isOutdated(destination: Destination): boolean {
    return this.#missingCode.some((name) => destination[name]);
  }

  /** Aborts the loader's signal. A late answer is ignored. */
  abort(): void {
    if (this.#refresh) this.loaded = undefined;
    if (this.isBusy) this.status = 'empty';
    this.#refresh = undefined;
    this.#filling?.abort();
    // The signal's reason has a stack trace, which keeps the callers and their screens in memory.
    this.#filling = undefined;
  }

  /** Has the next fill run the loader again, and update what is in the screen in place. */
  markStale(): void {
    if (this.status === 'empty' || this.status === 'failed') return this.forgetData();
    this.#refresh = 'due';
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
    this.#instance = undefined;
  }

  /** It is synchronous for as long as the loader and the source are. */
  async fill(options: FillOptions): Promise<void> {
    const { screen, entry, destination, source, onStatusChange, onError } = options;
    const isStale = !!this.#refresh || this.hasFailed;
    const isRefresh = !!this.#refresh && this.status === 'ready';
    this.#filling?.abort();
    this.#filling = new AbortController();
    this.#missingCode = CODE_PROPERTIES.filter((name) => !destination[name]);
    const { signal } = this.#filling;

    const show = (...nodes: ChildNode[]): void => {
      for (const old of this.#nodes) if (!nodes.includes(old)) old.remove();
      this.#nodes = nodes;
      this.#instance = undefined;
      screen.append(...nodes.filter((node) => node.parentNode !== screen));
    };
    const showTemplate = (slot?: string, error?: unknown): boolean => {
      const template = templateOf(destination.element, slot);
      if (!template) return false;
      const values = { params: entry.params, data: screen.data, error };
      const old = isRefresh && this.#instance?.template === template ? this.#instance : undefined;
      const instance = old ?? new TemplateInstance(template);
      instance.fill(values, onError);
      if (!old) show(...instance.fragment.childNodes);
      this.#instance = instance;
      return true;
    };
    const setStatus = (status: Status): void => {
      if (signal.aborted) return;
      this.status = status;
      this.#refresh = undefined;
      onStatusChange();
    };
    const invalidate = (): void => {
      if (this.status === 'ready') this.status = 'empty';
    };
    let pendingTimer: number | undefined;
    const wait = async <T>(promise: PromiseLike<T>): Promise<T> => {
      pendingTimer ??= setTimeout(() => {
        if (!signal.aborted && !isRefresh && showTemplate('pending')) setStatus('pending');
      }, PENDING_AFTER_MS);
      const value = await promise;
      signal.throwIfAborted();
      return value;
    };

    this.#refresh = isRefresh ? 'running' : undefined;
    this.hasFailed = false;
    if (!isRefresh) this.status = 'loading';
    try {
      const { loader } = destination;
      if (loader && (isStale || !this.loaded)) {
        const url = options.url();
        const answer = loader(entry, { signal, url: isPromise(url) ? await wait(url) : url });
        this.loaded = { data: isPromise(answer) ? await wait(answer) : answer };
      }
      screen.data = this.loaded?.data;
      const request = { entry, destination, screen, signal, show, showTemplate, wait, invalidate };
      const unfinished = source({ ...request, oldNodes: this.#nodes });
      if (unfinished) await unfinished;
      setStatus('ready');
    } catch (error) {
      if (signal.aborted) return;
      // What a renderer has put in the screen itself can't be replaced.
      const canReplace = !isRefresh || this.#nodes.length > 0;
      const hasErrorTemplate = canReplace && showTemplate('error', error);
      this.hasFailed = true;
      onError(error);
      setStatus(hasErrorTemplate || isRefresh ? 'ready' : 'failed');
    } finally {
      clearTimeout(pendingTimer);
    }
  }
}
