// Writes the committed files that are made from the source. With --check, fails if one is stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format } from 'prettier';
import { createManifest } from './manifest.js';
import { root } from './package.js';
import { createReference } from './reference.js';

const manifest = createManifest();
const files = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  'docs/elements.md': await format(createReference(manifest), {
    parser: 'markdown',
    printWidth: 100,
  }),
};

for (const [name, text] of Object.entries(files)) {
  const file = join(root, name);
  if (!process.argv.includes('--check')) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${name} is stale. Run \`npm run generate\` and commit it.`);
    process.exitCode = 1;
  }
}
