import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pkg, root } from './package.js';

/** Packs the build in dist/, and unpacks that where the apps in test/apps find it. */
export function installInApps() {
  const folder = join(root, 'test', 'apps', 'node_modules', pkg.name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
  execFileSync('npm', pack, { cwd: root });
  const tarball = `${pkg.name}-${pkg.version}.tgz`;
  execFileSync('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: folder });
  rmSync(join(folder, tarball));
}
