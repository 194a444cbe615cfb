// Installs the libraries to compare with. They are no dependencies of the kit's own.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from '../scripts/package.js';
import { run } from '../scripts/run.js';

const isInstalled = ([name, version]) => {
  const manifest = ['bench', 'node_modules', name, 'package.json'];
  return existsSync(join(root, ...manifest)) && readJson(...manifest).version === version;
};

if (!Object.entries(readJson('bench', 'package.json').dependencies).every(isInstalled)) {
  console.log('Installing the libraries to compare with…');
  if (!run('npm ci --ignore-scripts --no-audit --no-fund', join(root, 'bench'))) process.exit(1);
}
