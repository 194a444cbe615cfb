import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { root } from '../../../scripts/package.js';
import { useExamples } from './browser.js';
import { exampleAt, pageNamed, rowsOf } from './pages.js';

const api = pageNamed('docs/api.md');

/** The values and types that the entry points export. */
function exportedNames() {
  const files = ['index', 'model', 'effects'].map((name) => join(root, 'dist', `${name}.d.ts`));
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.Preserve,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const symbols = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  return new Set(symbols.map(({ name }) => name));
}

/** A mention isn't enough: a name needs a heading or a row of its own. */
function documentedNames() {
  const headings = api.prose.match(/^### .*/gm).join();
  const inHeadings = [...headings.matchAll(/`(\w+)`/g)].map(([, name]) => name);
  const rows = ['Type', 'Class', 'Context'].flatMap((header) => rowsOf(api, header));
  return new Set([...inHeadings, ...rows.map(([name]) => name)]);
}

/** In the page: runs a module, and returns the lines that it logs. */
async function outputOf(code) {
  const lines = [];
  console.log = (...values) => lines.push(values.map(String).join(' '));
  window.stack = document.querySelector('nav-stack');
  await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
  return lines;
}

describe('the API reference', () => {
  const show = useExamples();

  it('describes every export, and nothing else', () => {
    assert.deepEqual([...documentedNames()].sort(), [...exportedNames()].sort());
  });

  for (const { place, language, code } of api.examples) {
    if (language === 'html') continue;

    it(`${place} logs what its comments say`, async (t) => {
      const comments = [...code.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map(([, text]) => text);
      assert.notDeepEqual(comments, [], 'The example should log its result');
      const page = await show(t, exampleAt(api.name, 'page.html'));
      const script = transformSync(code, { loader: language }).code;
      assert.deepEqual(await page.evaluate(outputOf, script), comments);
    });
  }
});
