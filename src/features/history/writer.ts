import type { HistoryHost } from '../../core/index.js';
import { sameLocation } from '../../model/entries.js';
import { addressOf, toHref, withAddedFields } from '../routes/index.js';
import { type Saved, commonLength } from '../sync/index.js';
import { addressFor } from '../addresses/index.js';
import type { LocationAdapter } from './location.js';
import type { Visit } from './visit.js';

/** A tab keeps about 50 entries, so more than these at once would only use up the rate limit. */
const MAX_PUSHES = 40;
const RETRY_MS = 500;
/** A traversal that the browser ignores, or that only moves an iframe, ends with no event. */
const TRAVERSAL_TIMEOUT_MS = 2000;

/** Edits the history until it holds one entry for each screen of the stack in view. */
export class HistoryWriter {
  /** The visit of the current history entry. */
  current!: Visit;
  /** While a push would make the browser's Back skip the page, new screens share the current entry. */
  mayPush = true;
  readonly #host: HistoryHost;
  readonly #location: LocationAdapter;
  readonly #retry: () => void;
  /** What the entry held when it was last seen, as JSON. */
  #lastSeen: string | undefined;
  /** How far the traversal under way goes: 0 if it is the user's, and `lost` if it never ended. */
  #traversal: number | 'lost' | undefined;
  #timer: number | undefined;

  constructor(host: HistoryHost, location: LocationAdapter, retry: () => void) {
    this.#host = host;
    this.#location = location;
    this.#retry = retry;
  }

  /** Notes that the current entry is another now. Returns the distance of its own traversal, or 0. */
  noteArrival(): number {
    const traversal = this.#traversal;
    clearTimeout(this.#timer);
    this.#traversal = undefined;
    this.#lastSeen = this.#readState();
    // If the user's Back got here first, the traversal is still to end. Chromium then undoes what has
    // been written to the entry since, and fires no event: so the entry is looked at again.
    if (traversal) this.#retryAfter(RETRY_MS);
    return typeof traversal === 'number' ? traversal : 0;
  }

  /** Returns whether a traversal has started. */
  go(delta: number): boolean {
    const hasStarted = this.#location.go(delta);
    if (hasStarted) this.#retryAfter(TRAVERSAL_TIMEOUT_MS, delta);
    return hasStarted;
  }

  /** Whether the current entry has the address of `now`, and nothing is under way. */
  isLevelWith(now: Saved): boolean {
    // Another visit is the browser's doing: see `noteArrival`.
    const isAsWritten = [undefined, this.#lastSeen].includes(this.#readState());
    const isAtRest = this.#traversal === undefined && isAsWritten;
    return isAtRest && this.current.address === addressFor(this.#host, now);
  }

  /** Whether `now` takes more entries than there are, up to the current one. */
  needsPushFor(now: Saved): boolean {
    const { tab, path, depth = path.length } = this.current;
    return now.tab !== tab || now.path.length > depth;
  }

  /** Has the next step write the URL, although the address is the same. */
  forgetAddress(): void {
    this.current = { ...this.current, address: '' };
  }

  /** Adds an entry for the same screens, as a link to a fragment does. Like that, it isn't counted. */
  addEntry({ scrolls = [] }: Saved): void {
    if (this.#traversal !== undefined) return;
    if (this.#write('replace', { ...this.current, scrolls })) this.#location.push(this.current);
  }

  /**
   * Takes the next steps towards `now`, which may be a guard's answer to a traversal. Returns `false`
   * while a traversal is under way.
   */
  follow(now: Saved, isAnswer: boolean): boolean {
    if (typeof this.#traversal === 'number') return false;
    const wasLost = this.#traversal === 'lost';
    this.#traversal = undefined;
    const stored = this.#location.read().state as Visit | undefined;
    if (stored && JSON.stringify(stored) !== this.#lastSeen) {
      if (!wasLost) {
        // The browser has moved, and one of the page's listeners was told first.
        this.#retryAfter(TRAVERSAL_TIMEOUT_MS, 0);
        return false;
      }
      // No event came, so the entry itself was changed, and its URL with it.
      this.current = { ...this.current, address: stored.address };
    }

    const { current } = this;
    const { length } = now.path;
    if (current.tab !== now.tab) {
      if (this.#write('replace', current))
        this.#writeDepth(isAnswer && !this.mayPush ? 'replace' : 'push', now, length, 0);
      return true;
    }
    const ownPath = current.path.slice(0, current.depth);
    // The lowest entry that no longer holds is rewritten, and the rest are pushed again.
    const validDepth = sameLocation(current.root, now.root) ? commonLength(ownPath, now.path) : -1;
    const stepsBack = Math.min(current.steps, ownPath.length - Math.min(validDepth + 1, length));
    if (stepsBack > 0 && !wasLost && this.go(-stepsBack)) return false;
    const rewritten = Math.min(ownPath.length, length);
    const steps = stepsBack > 0 ? 0 : current.steps;
    // Back from the first entry would leave the site, so nothing is gained by sharing that.
    if (!this.mayPush && rewritten < length && (isAnswer || current.index > 0)) {
      const sharing = { ...now, depth: rewritten };
      this.#writeDepth('replace', sharing, length, steps);
      return true;
    }
    let isWritten = this.#writeDepth('replace', now, rewritten, steps);
    const firstPushed = Math.max(rewritten, length - MAX_PUSHES) + 1;
    for (let depth = firstPushed; isWritten && depth <= length; depth++) {
      isWritten = this.#writeDepth('push', now, depth, this.current.steps + 1);
    }
    return true;
  }

  #readState(): string | undefined {
    return JSON.stringify(this.#location.read().state);
  }

  /** Writes the visit for the lowest `depth` entries of `now`. */
  #writeDepth(method: 'push' | 'replace', now: Saved, depth: number, steps: number): boolean {
    const stack = { ...now, path: now.path.slice(0, depth) };
    if (now.scrolls) stack.scrolls = now.scrolls.slice(0, depth + 1);
    const address = addressFor(this.#host, stack);
    const index = this.current.index + (method === 'push' ? 1 : 0);
    return this.#write(method, { ...stack, address, index, steps });
  }

  #write(method: 'push' | 'replace', visit: Visit): boolean {
    const text = JSON.stringify(visit);
    // While the address stays, so does the URL, with whatever the user or the page added to it.
    const href = visit.address === this.current.address ? undefined : this.#hrefFor(method, visit);
    const isThere = !href && text === this.#readState();
    if (!isThere && !this.#location[method](visit, href)) {
      this.#retryAfter(RETRY_MS);
      return false;
    }
    this.current = visit;
    this.#lastSeen = text;
    return true;
  }

  /** A URL that only gets other params keeps the query fields that the page has added. */
  #hrefFor(method: 'push' | 'replace', { address }: Visit): string {
    const { element } = this.#host;
    const present = method === 'replace' && addressOf(element, this.#location.read().url);
    const written = this.current.address;
    return toHref(
      element,
      present && written ? withAddedFields(address, written, present) : address,
    );
  }

  /** With a `traversal`, that is under way until then. */
  #retryAfter(milliseconds: number, traversal?: number): void {
    clearTimeout(this.#timer);
    this.#traversal = traversal;
    this.#timer = setTimeout(() => {
      if (traversal !== undefined) this.#traversal = 'lost';
      this.#retry();
    }, milliseconds);
  }
}
