// A long random run: `npm run fuzz -- 20000 7` plays 20,000 steps from seed 7.
// `--pages` plays them on a server's pages, and `--router` with an app's router.
import { parseArgs } from 'node:util';
import { ensureChromium } from './install-browser.js';
import { run } from './run.js';

const { values, positionals } = parseArgs({
  options: { pages: { type: 'boolean' }, router: { type: 'boolean' } },
  allowPositionals: true,
});
const [operations = 10_000, seed = Date.now() % 1e9] = positionals;
if (!(operations > 0) || !Number.isInteger(+seed)) {
  console.error('Usage: npm run fuzz -- [--pages | --router] [steps] [seed]');
  process.exit(2);
}

await ensureChromium();
Object.assign(process.env, { FUZZ_OPERATIONS: operations, FUZZ_SEED: seed });
console.log(`${operations} steps from seed ${seed}`);
const commands = values.pages
  ? ['node scripts/build.js', 'node --test test/e2e/pages/random.test.js']
  : [`wtr --files test/browser/${values.router ? 'router' : 'fuzz'}/random.test.js`];
process.exit(commands.every((command) => run(command)) ? 0 : 1);
