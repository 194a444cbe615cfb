import { build } from 'esbuild';

let built;

/** Serves the source as one file: the site is loaded hundreds of times, and its modules take seconds. */
export async function bundledKit(context, next) {
  if (context.path !== '/test/browser/history/kit.js') return next();
  built ??= build({
    entryPoints: ['src/index.ts'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    ignoreAnnotations: true,
  });
  context.type = 'text/javascript';
  context.body = (await built).outputFiles[0].text;
}
