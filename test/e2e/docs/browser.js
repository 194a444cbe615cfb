import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { pkg, root } from '../../../scripts/package.js';
import { settled, useSite } from '../../support/site.js';
import { exampleAt } from './pages.js';

const KIT = `/${pkg.name}.min.js`;
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><circle r="99"/></svg>`;
const imports = { [pkg.name]: KIT, [`${pkg.name}/`]: '/kit/', lit: '/lit.js' };

const bundle = (id) =>
  buildSync({
    stdin: { contents: `export * from '${id}';`, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

/** An example that doesn't load the kit itself is given it. */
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

/** Call it in a `describe`. Gives `show(t, example)`, which gives a page that must log no error. */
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
