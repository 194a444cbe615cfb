import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { root } from './package.js';

/** Runs a command line as an npm script would. Gives whether it succeeded. */
export function run(command, cwd = root) {
  const PATH = join(root, 'node_modules', '.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH };
  return spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' }).status === 0;
}
