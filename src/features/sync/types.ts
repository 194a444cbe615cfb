import type { Routed } from '../routes/patterns.js';
import type { Navigator, Path } from '../../model/types.js';

/** How addresses (`/trips/kyoto?day=2`) appear in the page's URL. */
export interface Addressing {
  readonly history: 'path' | 'hash' | undefined;
  readonly base: string | undefined;
}

/** A screen's scroll position: left, then top. */
export type Scroll = readonly [number, number];

/** One stack, as history and storage see it. */
export interface Lane {
  readonly navigator: Navigator;
  /** The destinations that the stack knows now, in document order. */
  destinations(): readonly Routed[];
  /** The heading of the top screen, or `''`. */
  heading(): string;
  /** One position for the root, and one for each entry on the path. */
  scrolls(): readonly Scroll[];
  /** Scrolls the screens of the present path, each as soon as it is built. */
  setScrolls(scrolls: readonly Scroll[]): void;
  /** Whether going to `path` would close a sheet or cover that is `dismiss-disabled`. */
  locks(path: Path): boolean;
  /** Calls `listener` when a heading or the destinations change. Returns its remover. */
  watch(listener: () => void): () => void;
}

/** What owns the URL or a storage key: a stack, with one lane named `''`, or tabs. */
export interface HistoryHost extends Addressing {
  readonly element: HTMLElement;
  readonly persist: string | undefined;
  readonly persistIn: 'session' | 'local' | undefined;
  /** Every tab in order, by name. A tab that holds no stack has no lane. */
  lanes(): ReadonlyMap<string, Lane | undefined>;
  selected: string;
  /** Fires `nav-error` on the element. */
  report(error: unknown): void;
}

/** History and storage, following a site. */
export interface SyncSession {
  /** The site's lanes or its selected tab have changed. */
  refresh(): void;
  /** Goes to a URL that no route of the clicked stack matches, if another tab or a root does. */
  open(url: URL): boolean;
  stop(): void;
}
