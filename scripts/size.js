// Weighs the build in dist/ against its budgets.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { budgets } from './budgets.js';
import { bundle, gzipped } from './bundle.js';
import { root } from './package.js';

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const [name, { entryPoints, file, limit }] of Object.entries(budgets)) {
  const size = gzipped(file ? readFileSync(join(root, file)) : (await bundle(entryPoints)).code);
  const verdict = size > limit ? 'OVER' : 'within';
  console.log(`${name}: ${kB(size)} gzipped, ${verdict} its budget of ${kB(limit)}`);
  if (size > limit) process.exitCode = 1;
}
