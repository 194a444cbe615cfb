// Bundles what tsc has put in dist/ for script tags: as one file, and as a core with chunks.
import { basename, dirname, sep } from 'node:path';
import { minifying } from './scripts/minify.js';
import { internalProperties, pack } from './scripts/pack/index.js';
import { pkg } from './scripts/package.js';

const notice = `/*! ${pkg.name} ${pkg.version}, MIT. Includes Lit, (c) 2017 Google LLC, BSD-3-Clause, and Floating UI, (c) 2021 Floating UI contributors, MIT. */`;

/** Left alone, Rollup would cut each of these into pieces too small to be worth a request. */
const groups = {
  animated: /features\/animated\/(?!lazy)/,
  clones: /dom\/clone|marks\/twins/,
  gestures: /features\/gestures\/(?!lazy)/,
  helpers: /dom\/(adopt-styles|css-zoom|kit-box|submits|uncover)|core\/stack-handle/,
  isolation: /features\/isolation\/(?!lazy)/,
  measuring: /dom\/measure|motion\/geometry/,
  pages: /features\/pages\/(?!lazy)/,
  popovers: /features\/popovers\/|@floating-ui/,
  router: /features\/router\/(?!lazy)/,
  routes: /features\/routes\/(?!lazy)|dom\/event-end/,
  transitions:
    /features\/transitions\/(?!lazy)|marks\/registry|motion\/(player|built-in|view-transition|dimming|timeline|plan|snapshot-)|dom\/(click-through|hit-test)/,
  'view-transitions': /view-transitions\/index|motion\/document-snapshots/,
  'nav-tabs': /elements\/nav-tabs?\/|(sidebar|hide-tab-bar)\/lazy/,
  'matched-source': /elements\/(mark|matched-source)/,
};

/** Whether the entry imports a module at once. As one group, these aren't cut up by the others' needs. */
const isUpFront = (id, graph) =>
  graph
    .getModuleInfo(id)
    .importers.some((one) => graph.getModuleInfo(one).isEntry || isUpFront(one, graph));

function groupOf(id, graph) {
  const group = Object.keys(groups).find((name) => groups[name].test(id.replaceAll(sep, '/')));
  return group ?? (isUpFront(id, graph) ? 'core' : undefined);
}

/** Any other chunk is named after the folder of its last module: a tag's or a feature's. */
function chunkName({ name, moduleIds }) {
  if (name in groups) return name;
  if (moduleIds.some((id) => id.endsWith('stack-controller.js'))) return 'core';
  return basename(dirname(moduleIds.at(-1)));
}

/** The single file adds the real features first, so their lazy entries would never be used. */
const lazyEntries = ['lazyStackFeature', 'lazyHostFeature', 'addStackFeatures', 'addHostFeatures'];

const shortProperties = internalProperties();

export default [
  {
    input: 'dist/index.js',
    treeshake: { manualPureFunctions: lazyEntries },
    output: {
      file: `dist/${pkg.name}.min.js`,
      inlineDynamicImports: true,
      generatedCode: 'es2015',
    },
    plugins: [...minifying(notice, pack), shortProperties],
  },
  {
    input: { [pkg.name]: 'dist/auto-loader/index.js' },
    // The entry exports only what is public, and no chunk imports it, so its URL may have a query.
    preserveEntrySignatures: 'strict',
    output: {
      dir: 'dist/auto',
      chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}-[hash:6].js`,
      manualChunks: groupOf,
      onlyExplicitManualChunks: true,
      generatedCode: 'es2015',
    },
    plugins: [...minifying(notice), shortProperties],
  },
];
