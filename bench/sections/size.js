import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { budgets } from '../../scripts/budgets.js';
import { bundle, gzipped } from '../../scripts/bundle.js';
import { root } from '../../scripts/package.js';
import { run } from '../../scripts/run.js';
import { peers, plain, standard } from '../contenders.js';
import { Phone } from '../phone.js';
import { atMost, kB, ratio, table } from '../report.js';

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
  const core = gzipped((await bundle(budgets.core.entryPoints)).code);
  const everything = gzipped(readFileSync(join(root, budgets.everything.file)));
  return [
    atMost('Stack, link, destination and source, gzipped', core, 20_000, kB),
    atMost('The script-tag file, gzipped', everything, 34_000, kB),
  ];
}
