import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { pkg, root } from '../../../../scripts/package.js';

/** Bundles a file of this folder with the kit's source and a development build of React, which warns. */
export const bundle = (file, outfile, options) =>
  build({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    alias: {
      [pkg.name]: join(root, 'src', 'index.ts'),
      [`${pkg.name}/react.js`]: join(root, 'src', 'frameworks', 'react.ts'),
    },
    // The package's `sideEffects` names files in dist/.
    ignoreAnnotations: true,
    define: { 'process.env.NODE_ENV': '"development"' },
    ...options,
  });
