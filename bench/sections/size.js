import { build } from 'esbuild';
import { coreEntryPoints } from '../../scripts/budgets.js';
import { gzipped } from '../../scripts/bundle.js';
import { pkg, root } from '../../scripts/package.js';
import { run } from '../../scripts/run.js';
import { peers, plain, standard } from '../contenders.js';
import { Phone } from '../phone.js';
import { kB, ratio, table } from '../report.js';

const withoutLazy = {
  name: 'without-lazy',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    ),
};

/** The bytes of each folder of dist/, and of Lit, in a bundle of these entry points. */
async function partsOf(entryPoints, eagerOnly) {
  const contents = entryPoints.map((name) => `export * from '${pkg.exports[name]}';`).join('');
  const { metafile } = await build({
    stdin: { contents, resolveDir: root },
    outdir: 'out',
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    plugins: eagerOnly ? [withoutLazy] : [],
  });
  const parts = {};
  for (const [file, { bytesInOutput }] of Object.entries(
    Object.values(metafile.outputs)[0].inputs,
  )) {
    const part = file.includes('node_modules')
      ? 'Lit and Floating UI'
      : /dist\/(?:features\/)?([\w-]+)\//.exec(file)?.[1];
    if (part) parts[part] = (parts[part] ?? 0) + bytesInOutput;
  }
  return parts;
}

async function printParts() {
  const [core, all] = [await partsOf(coreEntryPoints, true), await partsOf(['.'], false)];
  table(
    'What the bytes are: minified by esbuild, before gzip',
    ['', 'Stack, link, destination and source', 'Everything'],
    Object.keys(all)
      .sort((a, b) => all[b] - all[a])
      .map((part) => [part, kB(core[part] ?? 0), kB(all[part])]),
  );
}

export async function size(lab) {
  const weights = [];
  for (const contender of [standard, ...peers, plain[0]]) {
    const phone = await Phone.open(lab, contender, { rows: 20 });
    await phone.pushAndPop();
    await phone.close();
    const own = [...new Set(phone.fetched)].filter((path) =>
      path.startsWith(`/${contender.page}/`),
    );
    const weigh = (type) => {
      const files = own.filter((path) => path.endsWith(type));
      return files[0] ? gzipped(files.map((path) => lab.site.files.get(path)).join('')) : 0;
    };
    weights.push([contender.name.split(',')[0], weigh('.js'), weigh('.css')]);
  }
  const [[, ...kit]] = weights;
  table(
    'What each page has fetched after a push and a pop, minified by esbuild and gzipped',
    ['', 'Script', 'CSS', 'Both', 'To the kit'],
    weights.map(([name, js, css]) => [
      name,
      kB(js),
      kB(css),
      kB(js + css),
      ratio((js + css) / (kit[0] + kit[1])),
    ]),
  );

  if (!run('node scripts/build.js')) throw new Error('The kit could not be built.');
  await printParts();
  if (!run('node scripts/size.js')) throw new Error('The kit is over a size budget.');
  return [];
}
