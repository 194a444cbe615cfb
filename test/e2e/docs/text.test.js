import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { createManifest } from '../../../scripts/manifest.js';
import { pkg, root } from '../../../scripts/package.js';
import { examples, examplesIn, pages } from './pages.js';

const LANGUAGES = 'html js jsx ts tsx vue svelte css json diff sh text'.split(' ');
const elements = createManifest().modules.flatMap(({ declarations }) => declarations);
const namesOf = (kind) =>
  elements.flatMap((element) => element[kind] ?? []).map(({ name }) => name);
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const outside = (known, names) => names.filter((name) => !known.includes(name));

/** As GitHub makes them. */
const anchorsOf = ({ prose }) =>
  found(prose, /^#+ (.+)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, target) {
  const [path, anchor] = target.split('#');
  const name = path ? posix.join(posix.dirname(page.name), decodeURI(path)) : page.name;
  const other = pages.find((one) => one.name === name);
  return anchor && other ? anchorsOf(other).includes(anchor) : existsSync(join(root, name));
}

describe('the text of the manual', () => {
  it('gives each example a language that is checked', () => {
    const unchecked = examples.filter(({ language }) => !LANGUAGES.includes(language));
    assert.deepEqual(
      unchecked.map(({ place }) => place),
      [],
    );
  });

  for (const { place, code, app } of examples.filter(({ app }) => app)) {
    it(`${place} is as in the app that is tested`, () => {
      assert.equal(code, readFileSync(join(root, 'test', 'apps', app), 'utf8'));
    });
  }

  for (const { place, code } of examplesIn('diff')) {
    for (const [, name, id] of code.matchAll(/import \{ (\w+) \} from '(nav-stack-elements.*)'/g)) {
      it(`${place} imports a ${name} that exists`, async () => assert.ok((await import(id))[name]));
    }
  }

  for (const page of pages) {
    const text = [page.prose, ...page.examples.map(({ code }) => code)].join('\n');

    it(`${page.name} links to files and headings that exist`, () => {
      const prose = page.prose.replace(/`[^`\n]*`/g, '');
      const targets = found(prose, /(?:\]\(|^\[[^\]]+\]: | (?:src|href)=")([^)"\s]+)/gm);
      const broken = targets.filter((target) => !/^\w+:/.test(target) && !resolves(page, target));
      assert.deepEqual(broken, []);
    });

    it(`${page.name} names CSS properties, parts and npm scripts that exist`, () => {
      const unknown = [
        ...outside(namesOf('cssProperties'), found(text, /(--nav-[a-z-]*[a-z])(?![\w*-])/g)),
        ...outside(namesOf('cssParts'), found(text, /::part\(([\w-]+)\)/g)),
        ...outside(Object.keys(pkg.scripts), found(text, /npm run ([\w:-]+)/g)),
      ];
      assert.deepEqual(unknown, []);
    });
  }

  for (const { place, code } of examplesIn('css')) {
    it(`${place} is CSS`, () =>
      assert.deepEqual(transformSync(code, { loader: 'css' }).warnings, []));
  }

  for (const { place, code } of examplesIn('json')) {
    it(`${place} is JSON`, () => assert.doesNotThrow(() => JSON.parse(code)));
  }
});
