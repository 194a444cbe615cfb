import { existsSync } from 'node:fs';
import { run } from './run.js';

export const isDebian = () => existsSync('/etc/debian_version');

/** Installs Debian's packages, as root or by `sudo`. Throws if it can't. */
export function aptInstall(packages) {
  if (!isDebian()) throw new Error('this is not Debian');
  // With -n, sudo fails where it would ask for a password.
  const asRoot = process.getuid() === 0 ? '' : 'sudo -n ';
  const aptGet = `${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get -qq -y`;
  // Slim images leave out /usr/share/doc, where Python's manual is.
  const withDocs = "-o 'Dpkg::Options::=--path-include=/usr/share/doc/*'";
  if (!run(`${aptGet} update && ${aptGet} ${withDocs} install ${packages} >/dev/null`))
    throw new Error(`apt-get could not install ${packages}`);
}
