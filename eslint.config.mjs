import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import { configs as lit } from 'eslint-plugin-lit';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCycles } from './scripts/eslint-no-cycles.js';

const features = readdirSync(new URL('src/features', import.meta.url));

/** Of the rest of src/, a folder may import only these files and folders. */
const mayImport = (folder, allowed, message) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [...new Set([folder, ...allowed])].map((path) => `./${path}`),
  message,
});

const FOUNDATION = ['model', 'motion', 'dom'];
const entries = (file) => features.map((name) => `features/${name}/${file}`);

const zones = [
  mayImport('model', [], 'The model imports no other folder.'),
  mayImport('motion', [], 'Motion imports no other folder.'),
  mayImport('dom', FOUNDATION, 'The DOM helpers import only the model and motion.'),
  mayImport('core', FOUNDATION, 'The core imports no feature and no element.'),
  ...features.map((name) =>
    mayImport(
      `features/${name}`,
      [...FOUNDATION, 'core/index.ts', ...entries('index.ts')],
      'A feature imports the core and other features only through their index.ts, and no element.',
    ),
  ),
  mayImport(
    'frameworks',
    ['model/types.ts', 'core/router.ts', 'elements'],
    'An integration imports only types of the kit, so that it works with any way of loading it.',
  ),
  mayImport(
    'elements',
    [...FOUNDATION, 'core', ...entries('index.ts'), ...entries('lazy.ts')],
    'An element imports a feature only through its index.ts or lazy.ts.',
  ),
];

export default defineConfig(
  { ignores: ['**/dist/', '**/.next/'] },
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
      'test/{unit,e2e,peers/suite,apps/suite,support/runner}/**',
      'test/support/{site,tab}.js',
      'demo/journal/server.js',
    ],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    files: ['test/**'],
    // The random runs pause on purpose, to act at any moment of a transition.
    ignores: ['test/browser/fuzz/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "CallExpression[callee.name='frame'][arguments.length>0]",
          "CallExpression[callee.name='setTimeout'][arguments.length>1]",
          'ImportSpecifier[imported.name=/^(aTimeout|nextFrame)$/]',
        ].map((selector) => ({
          selector,
          message: 'Wait for a promise, an event or a condition.',
        })),
      ],
    },
  },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX, local: { rules: { 'no-cycles': noCycles } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'local/no-cycles': 'error',
      'import-x/no-extraneous-dependencies': ['error', { devDependencies: false }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Make the assignment a statement of its own.',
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
