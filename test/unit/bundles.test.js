import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { describe, it } from 'node:test';
import { coreEntryPoints } from '../../scripts/budgets.js';
import { bundle } from '../../scripts/bundle.js';
import { pkg, root } from '../../scripts/package.js';

describe('what a page ships', () => {
  const FEATURES =
    'gestures zoom matching sheets routes history storage sync preload view-transitions material animated';
  const OPTIONAL = {
    ...Object.fromEntries(
      FEATURES.split(' ').map((name) => [name, new RegExp(`/features/${name}/(?!lazy)`)]),
    ),
    tabs: /\/nav-tabs?\//,
    bars: /\/nav-bar\//,
  };

  it('has no code for a feature, tabs, bars or effects up front if it imports only the core', async () => {
    const [core, all] = [await bundle(coreEntryPoints), await bundle(['.'])];
    assert.ok(core.modules.includes('dist/elements/nav-stack/nav-stack.js'));
    for (const [what, pattern] of Object.entries(OPTIONAL)) {
      assert.ok(
        all.modules.some((file) => pattern.test(file)),
        `${pattern} no longer finds ${what}`,
      );
      assert.deepEqual(
        core.modules.filter((file) => pattern.test(file)),
        [],
      );
    }
    const effects = [...core.modules, ...all.modules].filter((file) => file.endsWith('effects.js'));
    assert.deepEqual(effects, []);
  });

  it('has the effects if it imports them', async () => {
    assert.match((await bundle(['./effects.js'])).code, /hue-rotate/);
  });
});

describe('"sideEffects"', () => {
  const sources = readdirSync(join(root, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => [
      `dist/${file.replaceAll(sep, '/')}`,
      readFileSync(join(root, 'dist', file), 'utf8'),
    ]);
  const listed = pkg.sideEffects.map(posix.normalize);
  const matches = (name, file) =>
    name.endsWith('/**') ? file.startsWith(name.slice(0, -2)) : file === name;

  it('names every module that defines a tag or is imported for its effect alone', () => {
    const needed = sources.flatMap(([file, code]) => [
      ...(/^define\(/m.test(code) ? [file] : []),
      ...[...code.matchAll(/^import '(\..+)';/gm)].map(([, id]) => posix.join(file, '..', id)),
    ]);
    assert.notEqual(needed.length, 0);
    assert.deepEqual(
      needed.filter((file) => !listed.some((name) => matches(name, file))),
      [],
    );
  });

  it('names only modules that exist', () => {
    assert.deepEqual(
      listed.filter((name) => !sources.some(([file]) => matches(name, file))),
      [],
    );
  });
});
