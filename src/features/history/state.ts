import { type Saved, complaint, readSaved } from '../sync/saved.js';
import type { HistoryHost } from '../sync/types.js';

const KEY = 'nav-stack-elements';

/** What one history entry holds. */
export interface Visit extends Saved {
  /** The address that was written for it. The URL may spell it otherwise, or add to it. */
  readonly address: string;
  /** Its position. Entries that the page adds aren't counted, so a distance is never too long. */
  readonly index: number;
  /** How many entries directly beneath it hold the lower screens of the same stack. */
  readonly steps: number;
}

/** By URL, the visits of entries where the page's own state is no object and has no room for one. */
const asides = new Map<string, Visit>();

const hasRoom = (state: unknown): boolean => ({}).toString.call(state ?? {}) === '[object Object]';

/** What is stored for the current entry, unchecked. */
export const storedVisit = (state: unknown = history.state): unknown =>
  hasRoom(state) ? (state as Record<string, unknown> | null)?.[KEY] : asides.get(location.href);

export function readVisit(site: HistoryHost, state: unknown): Visit | undefined {
  const data = storedVisit(state) as Visit | undefined;
  const saved = data && readSaved(site, data, complaint(site, 'history.state'));
  const count = (value: number): number => (Number.isInteger(value) && value > 0 ? value : 0);
  return (
    saved && {
      ...saved,
      address: typeof data.address === 'string' ? data.address : '',
      index: count(data.index),
      steps: count(data.steps),
    }
  );
}

/** Writes beside the page's own state. Past its rate limit, a browser throws or does nothing. */
export function writeVisit(visit: Visit, push: boolean, href = location.href): boolean {
  const own: unknown = history.state;
  const aside = !push && !hasRoom(own);
  const state = aside ? own : { ...(hasRoom(own) && (own as object)), [KEY]: visit };
  try {
    const url = new URL(href, location.href).href;
    // A write must keep the URL's user name and password, which `location` may leave out.
    const { username, password } = new URL(document.URL);
    history[push ? 'pushState' : 'replaceState'](
      state,
      '',
      Object.assign(new URL(url), { username, password }),
    );
    if (aside && location.href === url) asides.set(url, visit);
  } catch {
    return false;
  }
  return JSON.stringify(storedVisit()) === JSON.stringify(visit);
}

/** Starts to move through the history. Gives `false` if there is known to be nowhere to go. */
export function travel(delta: number): boolean {
  // The Navigation API knows which entries have been dropped, and skips those of iframes.
  const { navigation } = window as Partial<Window>;
  const current = navigation?.currentEntry;
  if (!current) {
    const distance = Math.max(delta, 1 - history.length);
    if (distance) history.go(distance);
    return !!distance;
  }
  const entries = navigation.entries().filter((entry) => entry.sameDocument);
  const target = entries[Math.max(entries.indexOf(current) + delta, 0)];
  if (!target || target === current) return false;
  const { committed, finished } = navigation.traverseTo(target.key);
  void Promise.allSettled([committed, finished]);
  return true;
}
