import { executeServerCommand } from '@web/test-runner-commands';
import fc from 'fast-check';
import { PLAYERS } from '../../support/browser/stack.js';
import { App, openFrame } from './app.js';
import { play, settings, step } from './steps.js';

const STEPS = 40;
/** For how many milliseconds a failing run is shrunk. */
const SHRINKING = 120_000;
const { operations, seed } = await executeServerCommand('fuzz-settings');

describe('random steps at random moments', () => {
  for (const [index, engine] of PLAYERS.entries()) {
    it(`leave the kit at rest and in step (${engine})`, async function () {
      this.timeout(0);
      const visitor = await openFrame();
      const steps = fc.array(step, { maxLength: STEPS });
      const full = fc.array(step, { minLength: STEPS, maxLength: STEPS });
      // Every run is of full length, and a failing one can still shrink to any length.
      const examples = fc.sample(fc.tuple(settings(engine), full), {
        seed: seed + index,
        numRuns: Math.ceil(operations / PLAYERS.length / STEPS),
      });
      let failed;
      const property = fc.asyncProperty(settings(engine), steps, async (chosen, list) => {
        if (performance.now() - failed > SHRINKING) return;
        await play(await App.open(visitor, chosen), list).catch((error) => {
          failed ??= performance.now();
          visitor.takeErrors();
          // Firefox and WebKit leave the message out of the stack, which is all that is reported.
          console.log(error.message);
          throw error;
        });
      });
      const result = await fc.check(property, { examples, numRuns: examples.length });
      // The fault comes first, since a summary keeps only the start of a message.
      if (result.failed)
        throw new Error(`${result.errorInstance.message}\n${fc.defaultReportMessage(result)}`);
    });
  }
});
