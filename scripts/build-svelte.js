// A bundler compiles the components itself. Plain Node can't, and is given them as a server renders them.
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import { root } from './package.js';

const [source, target] = ['src', 'dist'].map((folder) => join(root, folder, 'frameworks'));

const forNode = (code) => code.replaceAll(".svelte'", ".node.js'");

export function buildSvelte() {
  for (const filename of readdirSync(source).filter((name) => name.endsWith('.svelte'))) {
    copyFileSync(join(source, filename), join(target, filename));
    const { js } = compile(readFileSync(join(source, filename), 'utf8'), {
      filename,
      generate: 'server',
    });
    writeFileSync(join(target, filename.replace('.svelte', '.node.js')), forNode(js.code));
  }
  writeFileSync(
    join(target, 'svelte.node.js'),
    forNode(readFileSync(join(target, 'svelte.js'), 'utf8')),
  );
}
