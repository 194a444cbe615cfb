import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import { configs as lit } from 'eslint-plugin-lit';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const standsAlone = (folder) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [`./${folder}`],
  message: `src/${folder} uses no other folder.`,
});

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  lit['flat/recommended'],
  {
    files: ['**/*.{js,mjs,jsx}'],
    languageOptions: {
      globals: globals.browser,
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    rules: {
      'no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      'prefer-const': ['error', { destructuring: 'all' }],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: [
      '*.mjs',
      '**/*.config.js',
      '{scripts,bench}/**',
      'test/{unit,e2e,support/runner}/**',
      'test/support/site.js',
    ],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-extraneous-dependencies': ['error', { devDependencies: false }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: [
            standsAlone('model'),
            standsAlone('motion'),
            {
              target: 'src/!(elements)/**',
              from: 'src/elements',
              message: 'Only the entry points import src/elements.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['src/model.ts', 'src/model/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'location', 'history'],
      'no-restricted-imports': ['error', { patterns: ['lit', 'lit/*', '@lit/*'] }],
    },
  },
);
