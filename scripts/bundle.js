import { isAbsolute, join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { compile } from 'svelte/compiler';
import { minifying } from './minify.js';
import { pkg, root } from './package.js';

/** Bundles a page that imports these entry points. `code` and `modules` are what it loads up front. */
export async function bundle(entryPoints) {
  const code = entryPoints
    .map((name) => `import ${JSON.stringify(join(root, pkg.exports[name]))};`)
    .join('');
  const page = {
    name: 'page',
    resolveId: (id) => (id === 'page' ? id : null),
    load: (id) => (id === 'page' ? code : null),
  };
  const build = await rollup({
    input: 'page',
    preserveEntrySignatures: false,
    plugins: [page, ...minifying()],
  });
  const { output } = await build.generate({ generatedCode: 'es2015' });
  await build.close();

  const eager = new Set([output[0]]);
  for (const { imports } of eager) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) eager.add(chunk);
  }
  return {
    entry: output[0].fileName,
    files: new Map(output.map(({ fileName, code }) => [fileName, code])),
    code: [...eager].map((chunk) => chunk.code).join(''),
    modules: [...eager]
      .flatMap((chunk) => Object.entries(chunk.modules))
      .filter(([, { renderedLength }]) => renderedLength)
      .map(([id]) => relative(root, id).replaceAll(sep, '/')),
  };
}

const svelte = {
  name: 'svelte',
  transform: (code, id) => (id.endsWith('.svelte') ? compile(code, {}).js.code : null),
};

/** The code of an entry point for a framework, without the framework and the elements. */
export async function bundleIntegration(name) {
  const target = pkg.exports[name];
  const build = await rollup({
    input: join(root, target.browser ?? target),
    external: (id) => (/^[\w@]/.test(id) && !isAbsolute(id)) || id.endsWith('all-features.js'),
    plugins: [svelte, ...minifying()],
    onwarn: (warning, warn) => warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warn(warning),
  });
  const { output } = await build.generate({ generatedCode: 'es2015' });
  await build.close();
  return output[0].code;
}

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;
