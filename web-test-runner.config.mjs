import { esbuildPlugin } from '@web/dev-server-esbuild';
import { siteFallback } from './test/history/fallback.js';
import { commandsPlugin } from './test/runner/commands.js';
import { freePort } from './test/runner/free-port.js';
import { launcherFor } from './test/runner/launchers.js';

const MINUTE = 60_000;

/** Tests import `src/x.js`, as TypeScript does, and get `src/x.ts`. */
const sourceImports = {
  name: 'source-imports',
  resolveImport: ({ source }) =>
    /^(\/|(\.\.\/)+)src\/.+\.js$/.test(source) ? source.replace(/js$/, 'ts') : undefined,
};

export default {
  files: ['test/**/*.test.js', '!test/{node,types,docs,e2e,package}/**'],
  browsers: (process.env.BROWSERS || 'chromium').split(',').map(launcherFor),
  // A page without focus gets no frames, and its view transitions are skipped.
  concurrency: 1,
  concurrentBrowsers: 1,
  // Given 'localhost' or '127.0.0.1', the runner listens on every interface. This spelling it obeys.
  hostname: '127.1',
  port: await freePort(),
  nodeResolve: true,
  middleware: [siteFallback],
  plugins: [
    sourceImports,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    commandsPlugin(),
  ],
  testFramework: { config: { timeout: MINUTE / 2 } },
  browserStartTimeout: 3 * MINUTE,
  testsStartTimeout: 2 * MINUTE,
  testsFinishTimeout: (process.env.FUZZ_OPERATIONS ? 24 * 60 : 10) * MINUTE,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
};
