// Bundles what tsc has put in dist/ into the one file for a script tag.
import { minifying } from './scripts/minify.js';
import { pkg } from './scripts/package.js';

const notice = `/*! ${pkg.name} ${pkg.version}, MIT. Includes Lit, (c) 2017 Google LLC, BSD-3-Clause. */`;

export default {
  input: 'dist/index.js',
  output: { file: `dist/${pkg.name}.min.js`, inlineDynamicImports: true, generatedCode: 'es2015' },
  plugins: minifying(notice),
};
