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
  'Four tags, plain stack': { upFront: 25_000, afterUse: 40_500 },
  'Four tags, zoom and history': { upFront: 25_000, afterUse: 61_500 },
  'Auto entry, plain stack': { upFront: 26_900, afterUse: 40_800 },
  'Auto entry, zoom and history': { upFront: 26_900, afterUse: 62_000 },
  'Single file': { upFront: 86_500, afterUse: 86_500 },
};

/** The same for features that none of those pages load, each as its chunk of the auto entry. */
export const chunkBudgets = { pages: 12_600 };
