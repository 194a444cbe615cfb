import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { pkg, root } from '../../../scripts/package.js';
import { settled, transitionOf, useSite } from '../../support/site.js';
import { exampleAt } from './pages.js';

const KIT = `/${pkg.name}.min.js`;
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><circle r="99"/></svg>`;
const imports = {
  [pkg.name]: KIT,
  [`${pkg.name}/`]: '/kit/',
  lit: '/lit.js',
  '@lit/context': '/context.js',
};

const bundle = (id) =>
  buildSync({
    stdin: { contents: `export * from '${id}';`, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

/** Adds the kit's script tag, unless the example has its own. */
const documentOf = (code) =>
  `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports })}</script>` +
  (code.includes(KIT.slice(1)) ? '' : `<script type="module" src="${KIT}"></script>`) +
  code;

/** The kit, any picture, and the page's other examples that have a `file=`. */
function answer(request, example) {
  const { pathname } = new URL(request.url());
  const script = (body) => ({ contentType: 'text/javascript', body });
  if (request.isNavigationRequest())
    return {
      contentType: 'text/html',
      body: request.frame().parentFrame() ? '' : documentOf(example.code),
    };
  if (request.resourceType() === 'image') return { contentType: 'image/svg+xml', body: PICTURE };
  if (pathname === KIT) return script(readFileSync(join(root, 'dist', KIT)));
  if (pathname === '/lit.js') return script(bundle('lit'));
  if (pathname === '/context.js') return script(bundle('@lit/context'));
  if (pathname.endsWith('/effects.js')) return script(bundle(`${pkg.name}/effects.js`));
  if (pathname.endsWith(KIT) || pkg.exports[pathname.replace(/^\/kit/, '.')])
    return script(`export * from '${KIT}';`);
  const other = exampleAt(example.page, pathname.split('/').at(-1));
  if (other)
    return other.language === 'js'
      ? script(other.code)
      : { contentType: `text/${other.language}`, body: other.code };
  return { status: pathname === '/favicon.ico' ? 204 : 404 };
}

/** Call it in a `describe`. Returns `show(t, example)`, which opens a page that must log no error. */
export function useExamples() {
  const open = useSite((folder) => writeFileSync(join(folder, 'index.html'), '<!doctype html>'));
  return async function show(t, example) {
    const page = await open(t);
    await page.setRequestInterception(true);
    page.on('request', (request) => request.respond(answer(request, example)));
    const base = /\sbase="(\/[^"]*?)\/?"/.exec(example.code)?.[1] ?? '';
    await page.goto(new URL(`${base}/`, page.url()).href);
    await settled(page);
    return page;
  };
}

/** Writes a site as a reader with no bundler has it: their own files, beside the kit's single file. */
export function writeSite(folder, files) {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(root, 'dist', KIT), join(folder, KIT));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** The headings of the stack's screens, root first. */
export const headings = (page) =>
  page.$eval('nav-stack', ({ screens }) => screens.map(({ heading }) => heading));

/**
 * Whether `act` plays a zoom from or to the source with this `match`. A zoom that finds no source has
 * the same name, so this also looks for the animation that hides the source meanwhile.
 */
export async function zoomsWith(page, match, act) {
  await page.$eval(`[match=${match}]`, (source) => {
    const record = () => (window.sourceAnimated = source.getAnimations().length > 0);
    source.closest('nav-stack').addEventListener('nav-transition-start', record, { once: true });
  });
  const { transition } = await transitionOf(page, act);
  return transition === 'zoom' && page.evaluate(() => window.sourceAnimated);
}
