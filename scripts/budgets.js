/** The most that each may weigh, minified and gzipped with Lit included, in bytes. */
export const budgets = {
  core: {
    entryPoints: ['./nav-stack.js', './nav-link.js', './nav-destination.js', './matched-source.js'],
    limit: 30_100,
  },
  everything: { file: 'dist/nav-stack-elements.min.js', limit: 51_400 },
};
