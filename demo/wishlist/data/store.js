// The app's own data. Where the user is in the app is kept by `persist` on <nav-tabs>.
import { SAMPLE_TRIPS } from './samples.js';

const KEY = 'wishlist-data';
const FRESH = { trips: SAMPLE_TRIPS, draft: {}, query: '', seenGoals: ['first-step'] };
const listeners = new Set();

function load() {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY));
    return saved.trips.every((trip) => trip.activities) ? { ...FRESH, ...saved } : FRESH;
  } catch {
    return FRESH;
  }
}

export let state = load();

function become(next) {
  state = next;
  for (const listener of listeners) listener();
}

export function update(changes) {
  become({ ...state, ...changes });
  try {
    localStorage.setItem(KEY, JSON.stringify(state));
  } catch (error) {
    console.warn('The wishlist could not be saved, and will last until the page closes.', error);
  }
}

/** Calls `listener` after each change. Returns its remover. */
export function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

// Or two open windows would overwrite each other's changes.
addEventListener('storage', ({ key }) => key === KEY && become(load()));
