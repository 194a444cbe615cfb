import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSvelte } from './build-svelte.js';
import { writeIntegrations } from './integrations.js';
import { readJson, root, tags } from './package.js';
import { run } from './run.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
if (!run('tsc') || !run('rollup --config --silent --failAfterWarnings')) process.exit(1);
// An import map or a CDN's URL names a file rather than an export, and these names are released.
for (const tag of tags) {
  writeFileSync(
    join(root, 'dist', 'elements', `${tag}.js`),
    `export * from './${tag}/${tag}.js';\n`,
  );
}
buildSvelte();
writeIntegrations(readJson('custom-elements.json'));
