// import-x/no-cycle skips imports of types, and has no option to count them.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const sourceFile = (importer, specifier) =>
  resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

const cache = new Map();

/** The project's own files that a file imports, for values or for types, statically or not. */
function importsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const imports = importedFiles
      .filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => sourceFile(file, fileName));
    cache.set(file, { mtimeMs, imports });
  }
  return cache.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function findChain(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noCycles = {
  meta: { type: 'problem', messages: { cycle: 'This import makes a cycle: {{chain}}.' } },
  create(context) {
    const { filename, cwd } = context;
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const chain = findChain(sourceFile(filename, source.value), filename);
      if (!chain) return;
      const data = { chain: chain.map((file) => relative(cwd, file)).join(' → ') };
      context.report({ node: source, messageId: 'cycle', data });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        check,
    };
  },
};
