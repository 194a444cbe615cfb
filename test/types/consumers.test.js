import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { root } from '../../scripts/package.js';

/** The errors in a consumer and in our declarations. An unused `@ts-expect-error` is one. */
function errorsIn(file, settings) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: 'ES2022',
      module: 'NodeNext',
      jsx: 'react-jsx',
      types: [],
      ...settings,
    },
    root,
  );
  const program = ts.createProgram([join(root, 'test', 'types', file)], options);
  const ours = program.getSourceFiles().filter(({ fileName }) => !/node_modules/.test(fileName));
  const errors = ours.flatMap((source) => ts.getPreEmitDiagnostics(program, source));
  return ts.formatDiagnostics(errors, ts.createCompilerHost(options));
}

describe('a TypeScript consumer', () => {
  for (const [what, file, settings] of [
    ['is refused a wrong route name or param, with no DOM types', 'routes.ts', { lib: ['ES2022'] }],
    ['gets typed tags, properties and events', 'elements.ts'],
    ['gets the same through a bundler', 'elements.ts', { module: 'Preserve' }],
    ['gets typed tags in React', 'react.tsx'],
    ['gets typed tags in Vue', 'vue.ts'],
    ['gets typed tags in Svelte', 'svelte.ts'],
  ]) {
    it(what, () => assert.equal(errorsIn(file, settings), ''));
  }
});
