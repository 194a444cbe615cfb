import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { defineConfig, normalizePath } from 'vite';
import { pkg, root, tags } from '../scripts/package.js';
import { countries } from './atlas/countries-plugin.js';
import { journalServer } from './journal/server.js';

const demo = join(root, 'demo');
const src = normalizePath(join(root, 'src/'));

/** Every index.html under demo/ is a page. `DEMO_PAGES=atlas,.` builds only those folders. */
const pages =
  process.env.DEMO_PAGES?.split(',').map((folder) => join(demo, folder, 'index.html')) ??
  readdirSync(demo, { recursive: true })
    .filter((file) => basename(file) === 'index.html' && !/^(dist|node_modules)\b/.test(file))
    .map((file) => join(demo, file));

/** The demos import the package by its public entry points, and get its source. */
const packageSource = {
  name: 'package-source',
  enforce: 'pre',
  resolveId(id, importer) {
    const exported = id.startsWith(pkg.name) && pkg.exports[id.replace(pkg.name, '.')];
    const target = exported?.browser ?? exported;
    const inside = id.startsWith('.') && importer?.startsWith(src);
    if (typeof target !== 'string' && !inside) return null;
    const file = inside ? resolve(dirname(importer), id) : join(src, target.replace('./dist/', ''));
    // The package's `sideEffects` names files in dist/, so it would get these ones dropped.
    return { id: normalizePath(file).replace(/\.js$/, '.ts'), moduleSideEffects: true };
  },
};

/** The package's `sideEffects` covers demo/ too, and would get the files that define elements dropped. */
const demoSideEffects = {
  name: 'demo-side-effects',
  transform: (_code, id) =>
    id.startsWith(normalizePath(demo)) ? { moduleSideEffects: true } : null,
};

export default defineConfig({
  root: demo,
  base: './',
  appType: 'mpa',
  plugins: [
    packageSource,
    demoSideEffects,
    countries(),
    journalServer(),
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tags.includes(tag) } } }),
    svelte({ configFile: false }),
  ],
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  build: {
    target: 'es2022',
    // Lowering light-dark() would stop it from following a `color-scheme` that is set later.
    cssTarget: ['chrome123', 'firefox128', 'safari17.5'],
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { input: pages, checks: { ineffectiveDynamicImport: false } },
  },
});
