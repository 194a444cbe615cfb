// The feature in docs/architecture.md, added to a copy of the source that is otherwise untouched.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../../scripts/package.js';
import { run } from '../../../scripts/run.js';
import { transitionOf, useSite } from '../../support/site.js';
import { examples } from './pages.js';

const ENTRY = `
  import { addFeature } from './core/index.js';
  import './elements/nav-destination/nav-destination.js';
  import './elements/nav-link/nav-link.js';
  import './elements/nav-stack/nav-stack.js';
  import { lazyProgressLine } from './features/progress-line/lazy.js';

  addFeature(lazyProgressLine);`;

const pageWith = (attributes) => `
  <!doctype html><script type="module" src="page.js"></script>
  <body style="margin: 0">
  <nav-stack ${attributes} style="height: 100dvh">
    <nav-screen><nav-link to="trip">Kyoto</nav-link></nav-screen>
    <nav-destination name="trip"><template>Kyoto</template></nav-destination>
  </nav-stack>`;

async function buildSite(folder) {
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  for (const name of ['src', 'tsconfig.json'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  write('package.json', '{ "type": "module" }');
  write('src/page.ts', ENTRY);
  for (const { file, code } of examples.filter(({ source }) => source)) write(`src/${file}`, code);
  assert.ok(run('tsc', folder), 'the feature compiles');
  const entryPoints = [join(folder, 'dist', 'page.js')];
  await build({
    entryPoints,
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    conditions: ['production'],
  });
  write('unused.html', pageWith(''));
  for (const engine of ['flip', 'view-transition'])
    write(`${engine}.html`, pageWith(`progress-line engine="${engine}"`));
}

const lineWidth = (page) =>
  page.$eval(
    'nav-stack',
    ({ shadowRoot }) => shadowRoot.querySelector('.clones > div')?.getBoundingClientRect().width,
  );

describe("the architecture's example of a feature", () => {
  const open = useSite(buildSite);

  for (const engine of ['flip', 'view-transition']) {
    it(`draws its line as far as a push has come (${engine})`, async (t) => {
      const page = await open(t, `/${engine}.html`);
      await page.$eval('nav-stack', (stack) => {
        stack.style.cssText += '--nav-duration: 100s; --nav-easing: linear';
        stack.addEventListener('nav-transition-start', (event) => {
          for (const animation of stack.shadowRoot.getAnimations()) {
            animation.pause();
            animation.currentTime = 25_000;
          }
          window.engine = event.engine;
        });
      });
      await page.tap('nav-link');
      assert.equal(await (await page.waitForFunction(() => window.engine)).jsonValue(), engine);
      assert.ok(Math.abs((await lineWidth(page)) - page.viewport().width / 4) < 1);
    });
  }

  it('is fetched only by a page that uses it', async (t) => {
    const hasLineCode = async (path) => {
      const page = await open(t, path);
      await transitionOf(page, () => page.tap('nav-link'));
      return page.evaluate(async () => {
        const read = async ({ name }) => (await fetch(name)).text();
        const scripts = await Promise.all(performance.getEntriesByType('resource').map(read));
        return scripts.some((code) => code.includes('height: 3px'));
      });
    };
    assert.deepEqual(
      [await hasLineCode('/unused.html'), await hasLineCode('/flip.html')],
      [false, true],
    );
  });
});
