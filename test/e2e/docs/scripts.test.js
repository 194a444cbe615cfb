import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { compile } from 'svelte/compiler';
import ts from 'typescript';
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc';
import { pkg, root, tags } from '../../../scripts/package.js';
import { examples, examplesIn } from './pages.js';

const prelude = fs.readFileSync(new URL('prelude.d.ts', import.meta.url), 'utf8');
const supplied = [...prelude.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
const checked = examplesIn('js', 'jsx', 'ts', 'tsx').filter(
  ({ run, source, app }) => !run && !source && !app,
);
const isTyped = ({ language }) => language.startsWith('ts');

function namesDeclaredIn({ file, code }) {
  const names = [];
  const visit = (node) => {
    if (node.name && !ts.isPropertyAccessExpression(node) && !ts.isObjectLiteralElement(node))
      names.push(node.name.text);
    if (!ts.isFunctionLike(node) && !ts.isClassLike(node) && !ts.isBlock(node))
      ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, code, ts.ScriptTarget.Latest));
  return names;
}

/** What it takes for granted comes last, so that an error has the example's own line number. */
function completed(example) {
  const taken = [...namesDeclaredIn(example), ...example.given];
  const names = supplied.filter((name) => !taken.includes(name));
  const given = example.given.map((name) =>
    isTyped(example) ? `declare const ${name}: any;` : `/** @type {any} */ var ${name};`,
  );
  return [example.code, `import { ${names} } from '../prelude.js';`, ...given].join('\n');
}

describe('a script in the manual', () => {
  let folder;
  const fileOf = ({ page, file }) => join(folder, 'app', page.replace('/', '-'), file);
  const write = (file, text) => {
    fs.mkdirSync(dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  };

  // An app that has the package installed, with a folder for each page.
  before(() => {
    folder = fs.mkdtempSync(join(tmpdir(), `${pkg.name}-`));
    write(join(folder, 'app', 'package.json'), '{ "type": "module" }');
    write(join(folder, 'app', 'prelude.d.ts'), prelude);
    write(join(folder, 'app', 'prelude.js'), `export let ${supplied};`);
    fs.mkdirSync(join(folder, 'app', 'node_modules'));
    fs.symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    fs.symlinkSync(root, join(folder, 'app', 'node_modules', pkg.name), 'junction');
    for (const example of examples)
      write(fileOf(example), checked.includes(example) ? completed(example) : example.code);
  });
  after(() => fs.rmSync(folder, { recursive: true, force: true }));

  for (const strict of [false, true]) {
    const group = checked.filter((example) => isTyped(example) === strict);
    const settings = { strict, checkJs: true, allowJs: true, noEmit: true, skipLibCheck: true };
    const { options } = ts.convertCompilerOptionsFromJson(
      { ...settings, target: 'ES2023', module: 'Preserve', jsx: 'react-jsx', types: [] },
      root,
    );
    let program;
    for (const example of group) {
      it(`${example.place} has the right types`, () => {
        program ??= ts.createProgram(group.map(fileOf), options);
        const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(fileOf(example)));
        assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost(options)), '');
      });
    }
  }

  for (const example of examples.filter(({ run }) => run)) {
    it(`${example.place} runs in Node`, () => {
      // With this variable, a test file would report to our runner in place of exiting with a failure.
      const { NODE_TEST_CONTEXT, ...env } = process.env;
      const { status, stdout, stderr } = spawnSync(process.execPath, [fileOf(example)], { env });
      assert.equal(status, 0, `${stdout}${stderr}`);
    });
  }

  for (const { place, code, file } of examplesIn('vue')) {
    it(`${place} compiles with Vue`, () => {
      const compilerOptions = { isCustomElement: (tag) => tags.includes(tag) };
      const { descriptor, errors } = parse(code, { templateParseOptions: compilerOptions });
      assert.deepEqual(errors, []);
      if (descriptor.script || descriptor.scriptSetup) compileScript(descriptor, { id: file });
      const source = descriptor.template.content;
      const template = compileTemplate({ source, id: file, filename: file, compilerOptions });
      assert.deepEqual(template.errors, []);
    });
  }

  for (const { place, code } of examplesIn('svelte')) {
    it(`${place} compiles with Svelte`, () => {
      assert.deepEqual(compile(code, { runes: true }).warnings, []);
    });
  }
});
