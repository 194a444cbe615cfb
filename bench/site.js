// Bundles every page in the same way, and serves them on loopback.
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join, parse, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { pkg, root } from '../scripts/package.js';

const pages = join(root, 'bench', 'pages');
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '': 'text/html; charset=utf-8' };

/** Takes the kit from its source, with the `exports` and `sideEffects` of the package. */
const kitFrom = (source) => ({
  name: 'kit',
  setup({ onResolve }) {
    const module = (file) => ({
      path: file.replace(/\.js$/, '.ts'),
      sideEffects: pkg.sideEffects.includes(
        `./dist/${relative(source, file).replaceAll(sep, '/')}`,
      ),
    });
    onResolve({ filter: /^nav-stack-elements/ }, ({ path }) =>
      module(join(source, relative('dist', pkg.exports[path.replace(pkg.name, '.')]))),
    );
    onResolve({ filter: /^\./ }, ({ path, importer }) =>
      importer.startsWith(source + sep) ? module(join(dirname(importer), path)) : undefined,
    );
  },
});

async function bundle(file, source, minify) {
  const { outputFiles } = await build({
    entryPoints: { index: join(pages, file) },
    outdir: 'out',
    write: false,
    bundle: true,
    splitting: true,
    minify,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    legalComments: 'none',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfig: join(root, 'tsconfig.json'),
    nodePaths: [join(root, 'node_modules')],
    plugins: [kitFrom(source)],
  });
  return outputFiles.map(({ path, text }) => [parse(path).base, text]);
}

/** Gives the server's `origin`, its `files` by path, and `close`. */
export async function serve(source, minify = true) {
  const files = new Map([['/screen.css', readFileSync(join(pages, 'screen.css'), 'utf8')]]);
  for (const file of readdirSync(pages).filter((name) => !name.startsWith('screen.'))) {
    const folder = `/${parse(file).name}/`;
    for (const [name, text] of await bundle(file, source, minify)) files.set(folder + name, text);
    const sheets = [`${folder}index.css`, '/screen.css'].filter((sheet) => files.has(sheet));
    files.set(
      folder,
      `<!doctype html><meta name="viewport" content="width=device-width,initial-scale=1">
      <link rel="icon" href="data:,">
      ${sheets.map((sheet) => `<link rel="stylesheet" href="${sheet}">`).join('')}
      <script type="module" src="index.js"></script><body>`,
    );
  }
  const server = createServer(({ url }, response) => {
    const [path] = url.split('?');
    response.writeHead(files.has(path) ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? '' });
    response.end(files.get(path));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    files,
    close: () => server.close(),
  };
}
