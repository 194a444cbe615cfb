import type { HistoryHost, StackHandle } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { Head } from './head.js';
import { type Page, describePage, findScreen } from './page.js';
import { parsePage } from './parse.js';
import { type Answer, send } from './request.js';
import { noteAsRun } from './scripts.js';
import { Security } from './security.js';
import { createTrustedPolicy } from './trusted.js';
import { resolveUrls } from './urls.js';

/** How long a preloaded answer counts as fresh. */
const PRELOADED_MS = 10_000;

interface Preloaded {
  readonly key: string;
  readonly answer: Promise<Answer | undefined>;
  readonly expires: number;
}

const keyOf = ({ pathname, search }: URL): string => pathname + search;

/** What all the stacks of a host share: the document, and the way to the server. */
export class Site {
  readonly host: HistoryHost;
  readonly openingUrl = new URL(location.href);
  /** The page that the browser has loaded. */
  readonly first: Page;
  readonly head: Head;
  /** If not, every link and form is left to the browser. */
  readonly canShowPages: boolean;
  readonly #security = new Security();
  readonly #parsedAhead = new WeakMap<Answer, Page | undefined>();
  #navigation = new AbortController();
  #preloaded: Preloaded | undefined;
  /** Whether a page has been shown that the browser wouldn't have kept for Back. */
  #hasPrivatePages = false;

  constructor(host: HistoryHost) {
    const { element } = host;
    const screen = findScreen(document);
    if (!screen) report(element, 'pages needs a <nav-screen> around the content of each page');
    this.host = host;
    this.canShowPages = !!screen && createTrustedPolicy();
    resolveUrls(document, document.baseURI, true);
    this.first = describePage(document, screen ?? element);
    this.head = new Head(this.first);
    noteAsRun(this.first.scripts.filter((script) => !screen?.contains(script)));

    // The back/forward cache goes by the first page's headers alone.
    addEventListener('pagehide', () => {
      this.overtake();
      if (this.#hasPrivatePages) element.style.opacity = '0';
    });
    addEventListener('pageshow', ({ persisted }) => {
      if (persisted && this.#hasPrivatePages) location.reload();
    });
  }

  get stacks(): StackHandle[] {
    return [...this.host.stacks().values()].filter((stack) => !!stack);
  }

  get selectedStack(): StackHandle | undefined {
    return this.host.stacks().get(this.host.selected);
  }

  /** Ends the wait for a link or a form. Returns the signal for the next. */
  overtake(): AbortSignal {
    this.#navigation.abort();
    this.#navigation = new AbortController();
    return this.#navigation.signal;
  }

  send({ element }: StackHandle, url: URL, init: RequestInit): Promise<Answer | undefined> {
    return send(element, this.#security, url, init);
  }

  /** With `isReload`, the answer comes from no cache. */
  get(
    stack: StackHandle,
    url: URL,
    signal: AbortSignal,
    isReload = false,
  ): Promise<Answer | undefined> {
    const fetchNow = (): Promise<Answer | undefined> =>
      this.send(stack, url, { signal, cache: isReload ? 'no-cache' : 'default' });
    return (isReload ? undefined : this.#preloadedAt(url)?.catch(fetchNow)) ?? fetchNow();
  }

  preload(stack: StackHandle, url: URL): void {
    if (this.#preloadedAt(url)) return;
    const answer = this.send(stack, url, {});
    const parseAhead = (arrived: Answer | undefined): void => {
      if (arrived && this.#preloaded?.answer === answer)
        this.#parsedAhead.set(arrived, this.#parse(arrived));
    };
    // A failure is met again if the link is used.
    answer.then(parseAhead).catch(() => {});
    this.#preloaded = { key: keyOf(url), answer, expires: performance.now() + PRELOADED_MS };
  }

  forgetPreloaded(): void {
    this.#preloaded = undefined;
  }

  /** The page in an answer, with its style sheets loaded. Nothing, if it takes a page load to show it. */
  async pageIn(answer: Answer): Promise<Page | undefined> {
    const page = this.#parsedAhead.get(answer) ?? this.#parse(answer);
    this.#parsedAhead.delete(answer);
    if (page?.tracked !== this.first.tracked) return undefined;
    this.#hasPrivatePages ||= /no-store/i.test(answer.response.headers.get('cache-control') ?? '');
    await this.head.loadSheets(page);
    return page;
  }

  #parse(answer: Answer): Page | undefined {
    return this.canShowPages ? parsePage(answer, this.#security) : undefined;
  }

  #preloadedAt(url: URL): Promise<Answer | undefined> | undefined {
    const preloaded = this.#preloaded;
    const isFresh = preloaded?.key === keyOf(url) && performance.now() < preloaded.expires;
    return isFresh ? preloaded.answer : undefined;
  }
}
