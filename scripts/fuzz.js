// A long random run: `npm run fuzz -- 20000 7` plays 20,000 steps from seed 7.
import { ensureChromium } from './install-browser.js';
import { run } from './run.js';

const [operations = 10_000, seed = Date.now() % 1e9] = process.argv.slice(2);
if (!(operations > 0) || !Number.isInteger(+seed)) {
  console.error('Usage: npm run fuzz -- [steps] [seed]');
  process.exit(2);
}

await ensureChromium();
Object.assign(process.env, { FUZZ_OPERATIONS: operations, FUZZ_SEED: seed });
console.log(`${operations} steps from seed ${seed}`);
process.exit(run('wtr --files test/browser/fuzz/random.test.js') ? 0 : 1);
