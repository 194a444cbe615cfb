import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/package.js';

const eslint = new ESLint({ cwd: root });

/** The rules that complain if `line` is added to a file of src/. */
async function complaintsAbout(file, line) {
  const filePath = join(root, 'src', file);
  const text = `${readFileSync(filePath, 'utf8')}\n${line}\n`;
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

const PATHS = 'import-x/no-restricted-paths';
const CYCLES = 'local/no-cycles';

describe('the linter', () => {
  for (const [what, file, line, rule] of [
    ['a feature in the core', 'core/index.ts', "import '../features/marks/index.js';", PATHS],
    [
      'a lazy feature in the core',
      'core/pane.ts',
      "void import('../features/marks/index.js');",
      PATHS,
    ],
    ['a feature in motion', 'motion/plan.ts', "import '../features/marks/index.js';", PATHS],
    [
      "the core's insides in a feature",
      'features/zoom/index.ts',
      "import '../../core/renderer.js';",
      PATHS,
    ],
    [
      "one feature's insides in another",
      'features/sheets/sheet.ts',
      "import '../gestures/press.js';",
      PATHS,
    ],
    [
      'an element in a feature',
      'features/zoom/index.ts',
      "import '../../elements/mark-element.js';",
      PATHS,
    ],
    ['a cycle of values', 'motion/timing.ts', "import './plan.js';", CYCLES],
    ['a cycle of types', 'motion/transitions.ts', "export type { Plan } from './plan.js';", CYCLES],
    [
      'a cycle through an inline type',
      'motion/timing.ts',
      "export type P = import('./plan.js').Plan;",
      CYCLES,
    ],
  ]) {
    it(`refuses ${what}`, async () => assert.deepEqual(await complaintsAbout(file, line), [rule]));
  }

  it("allows another feature's entry", async () => {
    assert.deepEqual(
      await complaintsAbout('features/zoom/index.ts', "import '../routes/index.js';"),
      [],
    );
  });
});
