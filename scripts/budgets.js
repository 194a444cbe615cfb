/** Stack, link, destination and source, as a page with a bundler imports them. */
export const coreEntryPoints = [
  './nav-stack.js',
  './nav-link.js',
  './nav-destination.js',
  './matched-source.js',
];

/**
 * The most that each may weigh, minified and gzipped with Lit included, in bytes. Each is a little
 * above the size reached. `upFront` is what must arrive before any script of the kit runs, and
 * `afterUse` is all that has been fetched after a push and a pop.
 */
export const budgets = {
  'Four tags, plain stack': { upFront: 25_000, afterUse: 40_900 },
  'Four tags, zoom and history': { upFront: 25_000, afterUse: 62_600 },
  'Auto entry, plain stack': { upFront: 26_900, afterUse: 41_200 },
  'Auto entry, zoom and history': { upFront: 26_900, afterUse: 62_900 },
  'Single file': { upFront: 118_200, afterUse: 118_200 },
};

/** The same for features that none of those pages load, each as its chunk of the auto entry. */
export const chunkBudgets = { pages: 12_600, router: 4_600 };

/** The same for the entry points for frameworks. An outlet's includes its framework's `Destination`. */
export const integrationBudgets = {
  './react.js': 2_000,
  './vue.js': 2_000,
  './svelte.js': 2_000,
  './react-router.js': 2_000,
  './vue-router.js': 2_000,
  './testing.js': 2_000,
};
