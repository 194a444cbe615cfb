// The real sites that the tests and the benchmark of `pages` use, from Debian.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { aptInstall } from './apt.js';

export const MANUAL = '/usr/share/doc/python3/html';
/** Debian's own, for which its Django is installed. */
export const PYTHON = '/usr/bin/python3';

export function installSites() {
  const hasDjango = spawnSync(PYTHON, ['-c', 'import django']).status === 0;
  if (!hasDjango || !existsSync(MANUAL)) aptInstall('python3-django python3-doc');
}
