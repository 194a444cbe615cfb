import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));
export const pkg = readJson('package.json');

/** The tags, in the order of the `exports` map, which has an entry point for each. */
export const tags = Object.values(pkg.exports).flatMap(
  (target) => /^\.\/dist\/elements\/(.+)\/\1\.js$/.exec(target)?.[1] ?? [],
);
