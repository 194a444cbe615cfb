// Lets `npm start` and `npm test` be the first command on a fresh clone. It imports no package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pkg, readJson, root } from './package.js';
import { run } from './run.js';

const locked = readJson('package-lock.json').packages;

const isInstalled = (folder) =>
  existsSync(join(root, folder, 'package.json')) &&
  readJson(folder, 'package.json').version === locked[folder]?.version;

const wanted = Object.keys({ ...pkg.dependencies, ...pkg.devDependencies });
if (!wanted.every((name) => isInstalled(`node_modules/${name}`))) {
  console.log('Installing dependencies…');
  if (!run('npm install --include=dev --ignore-scripts --no-audit --no-fund')) process.exit(1);
}
