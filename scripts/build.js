import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeIntegrations } from './integrations.js';
import { readJson, root } from './package.js';
import { run } from './run.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
if (!run('tsc') || !run('rollup --config --silent --failAfterWarnings')) process.exit(1);
writeIntegrations(readJson('custom-elements.json'));
