import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { root } from '../../../scripts/package.js';
import { run } from '../../../scripts/run.js';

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
  const program = ts.createProgram([join(root, 'test', 'e2e', 'types', file)], options);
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
  ]) {
    it(what, () => assert.equal(errorsIn(file, settings), ''));
  }

  it('gets typed tags in a Vue template', () => {
    assert.ok(run('vue-tsc', join(root, 'test', 'e2e', 'types', 'vue')));
  });

  it('gets typed tags in a Svelte template', () => {
    const checker = join(root, 'node_modules', 'svelte-check', 'bin', 'svelte-check');
    const cwd = join(root, 'test', 'e2e', 'types', 'svelte');
    const { stdout } = spawnSync(process.execPath, [checker, '--output', 'machine'], { cwd });
    const problems = `${stdout}`.match(/ (ERROR|WARNING) .*/g) ?? [];
    assert.equal(problems.length, 1, `${stdout}`);
    assert.match(problems[0], /huge/);
  });
});
