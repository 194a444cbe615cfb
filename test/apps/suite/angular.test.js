import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe } from 'node:test';
import { preview } from 'vite';
import { useSite } from '../../support/site.js';
import { itNavigates } from './scenarios.js';

const cwd = join(import.meta.dirname, '..', 'angular');
const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };

describe('an app in Angular', () => {
  const open = useSite(
    (folder) => {
      const ng = join(cwd, 'node_modules', '.bin', 'ng');
      execFileSync(ng, ['build', '--output-path', folder], { cwd, env, encoding: 'utf8' });
      return join(folder, 'browser');
    },
    async (outDir) => {
      const config = {
        configFile: false,
        build: { outDir },
        preview: { host: '127.0.0.1', port: 0 },
      };
      return (await preview(config)).httpServer;
    },
  );
  itNavigates((t, path) => open(t, path, { allow: /^Lit is in dev mode/ }), { buildsAll: true });
});
