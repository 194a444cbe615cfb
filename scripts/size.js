// Weighs the build in dist/ against its budgets.
import { readFileSync, readdirSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import puppeteer from 'puppeteer-core';
import ts from 'typescript';
import { chromiumOptions } from '../test/support/runner/launch-options.js';
import { budgets, chunkBudgets, coreEntryPoints, integrationBudgets } from './budgets.js';
import { bundle, bundleIntegration, gzipped } from './bundle.js';
import { bytesAfterPushAndPop } from './fetched.js';
import { ensureChromium } from './install-browser.js';
import { pkg, root } from './package.js';

const PLAIN = `
  <nav-stack style="height: 100dvh">
    <nav-screen><nav-link to="trip">Kyoto</nav-link></nav-screen>
    <nav-destination name="trip"><template>Kyoto</template></nav-destination>
  </nav-stack>`;

const ZOOM_AND_HISTORY = `
  <nav-stack history="hash" style="height: 100dvh">
    <nav-screen>
      <nav-link to="trip"><matched-source match="kyoto">Kyoto</matched-source></nav-link>
    </nav-screen>
    <nav-destination name="trip" route="/trip" transition="zoom"><template>Kyoto</template></nav-destination>
  </nav-stack>`;

function scriptsIn(folder, names = readdirSync(join(root, folder), { recursive: true })) {
  const scripts = names.filter((name) => name.endsWith('.js'));
  const read = (name) => readFileSync(join(root, folder, name), 'utf8');
  return new Map(scripts.map((name) => [name.replaceAll(sep, '/'), read(name)]));
}

/** The entry and all that it imports statically, each compressed by itself. */
function bytesUpFront(files, entry) {
  const names = new Set([entry]);
  for (const name of names) {
    const { statements } = ts.createSourceFile(name, files.get(name), ts.ScriptTarget.Latest);
    for (const { moduleSpecifier } of statements) {
      if (moduleSpecifier) names.add(posix.join(name, '..', moduleSpecifier.text));
    }
  }
  return [...names].reduce((sum, name) => sum + gzipped(files.get(name)), 0);
}

const minified = `${pkg.name}.min.js`;
const fourTags = await bundle(coreEntryPoints);
const auto = { files: scriptsIn('dist/auto'), entry: `${pkg.name}.js` };
const pages = {
  'Four tags, plain stack': [fourTags, PLAIN],
  'Four tags, zoom and history': [fourTags, ZOOM_AND_HISTORY],
  'Auto entry, plain stack': [auto, PLAIN],
  'Auto entry, zoom and history': [auto, ZOOM_AND_HISTORY],
  'Single file': [{ files: scriptsIn('dist', [minified]), entry: minified }, ZOOM_AND_HISTORY],
};

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

function verdict(bytes, limit) {
  if (bytes > limit) process.exitCode = 1;
  return `${kB(bytes)}, ${bytes > limit ? 'OVER' : 'within'} ${kB(limit)}`;
}

for (const [name, limit] of Object.entries(chunkBudgets)) {
  const [, code] = [...auto.files].find(([file]) => file.startsWith(`chunks/${name}-`));
  console.log(`The chunk for ${name}: ${verdict(gzipped(code), limit)}`);
}

for (const [name, limit] of Object.entries(integrationBudgets))
  console.log(`${name}: ${verdict(gzipped(await bundleIntegration(name)), limit)}`);

await ensureChromium();
const browser = await puppeteer.launch(chromiumOptions());
try {
  const rows = {};
  for (const [name, { upFront, afterUse }] of Object.entries(budgets)) {
    const [{ files, entry }, markup] = pages[name];
    rows[name] = {
      'Up front': verdict(bytesUpFront(files, entry), upFront),
      'After a push and a pop': verdict(
        await bytesAfterPushAndPop(browser, files, entry, markup),
        afterUse,
      ),
    };
  }
  console.table(rows);
} finally {
  await browser.close();
}
