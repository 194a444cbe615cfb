import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { pkg, root } from '../../../scripts/package.js';
import { transitionOf, useSite } from '../../support/site.js';

const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120"><circle r="99"/></svg>`;
const MINIFIED = `${pkg.name}.min.js`;
const trips = readFileSync(new URL('trips.html', import.meta.url), 'utf8');

const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Each gives what to pass to `npm install`. The git URL installs the last commit. */
const origins = {
  'a packed tarball': (folder) => {
    const log = npm(root, 'pack', '--pack-destination', folder);
    return join(folder, log.trim().split('\n').at(-1));
  },
  'a git URL': (folder) => {
    // A new branch, because CI checks out a bare commit, and npm clones only what has a name.
    const repository = join(folder, 'repository');
    execFileSync('git', ['clone', '--quiet', root, repository], { stdio: 'pipe' });
    execFileSync('git', ['switch', '--quiet', '--force-create', 'tested'], { cwd: repository });
    return `git+${pathToFileURL(repository)}#tested`;
  },
};

const scripts = {
  'the main entry': [pkg.name],
  'single tags': ['nav-stack', 'nav-link', 'nav-destination', 'matched-source'].map(
    (tag) => `${pkg.name}/${tag}.js`,
  ),
};
const slug = (name) => name.replaceAll(' ', '-');

async function createApp(folder, origin) {
  const app = join(folder, 'app');
  const write = (name, text) => writeFileSync(join(app, name), text);
  mkdirSync(app);
  write('package.json', '{ "private": true, "type": "module" }');
  npm(app, 'install', '--no-audit', '--no-fund', '--prefer-offline', origin);

  write('kyoto.svg', PICTURE);
  write('the-script-tag-file.html', trips);
  copyFileSync(join(app, 'node_modules', pkg.name, 'dist', MINIFIED), join(app, MINIFIED));
  for (const [name, imports] of Object.entries(scripts)) {
    const contents = imports.map((id) => `import '${id}';`).join('');
    const outfile = join(app, `${slug(name)}.js`);
    await build({ stdin: { contents, resolveDir: app }, outfile, bundle: true, format: 'esm' });
    write(`${slug(name)}.html`, trips.replace(MINIFIED, `${slug(name)}.js`));
  }
  return app;
}

for (const [name, origin] of Object.entries(origins)) {
  describe(`the package, installed elsewhere from ${name}`, () => {
    const open = useSite((folder) => createApp(folder, origin(folder)));

    for (const way of ['the script tag file', ...Object.keys(scripts)]) {
      it(`zooms a card into a screen and back, with ${way}`, async (t) => {
        const page = await open(t, `/${slug(way)}.html`);
        const zoom = { transition: 'zoom', engine: 'view-transition' };
        assert.deepEqual(await transitionOf(page, () => page.click('img')), zoom);
        assert.equal(await page.$eval('h1', (heading) => heading.textContent), 'kyoto');
        assert.deepEqual(await transitionOf(page, () => page.click('[action=pop]')), zoom);
        assert.equal(await page.$('h1'), null);
      });
    }
  });
}
