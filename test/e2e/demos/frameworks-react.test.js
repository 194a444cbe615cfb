import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { bundle } from './frameworks/bundle.js';
import { pausedIn, resume, seek } from './frameworks/pausing.js';
import { settled, transitionOf, useSite } from '../../support/site.js';

const show = (page, props) => page.evaluate((props) => window.show(props), props);

/** Checks that just these entries are left, once all is at rest, and that the page takes input. */
async function leaves(page, names) {
  await settled(page);
  await page.waitForFunction((count) => window.mounted === count, {}, names.length);
  const left = await page.evaluate(() => {
    const stack = document.querySelector('nav-stack');
    return {
      path: stack?.path.map(({ name }) => name) ?? [],
      screens: [...document.querySelectorAll('nav-screen[slot]')].map(
        (screen) => screen.querySelector('input')?.name,
      ),
      animations: [...document.getAnimations(), ...(stack?.shadowRoot.getAnimations() ?? [])]
        .length,
      blocked: document.querySelectorAll('[inert], :popover-open, :modal').length,
    };
  });
  assert.deepEqual(left, { path: names, screens: names, animations: 0, blocked: 0 });
  await page.click('button');
  assert.ok(await page.evaluate(() => window.clicked));
}

describe('React', () => {
  const open = useSite(async (folder) => {
    await bundle('unmounting.jsx', join(folder, 'app.js'));
    await writeFile(
      join(folder, 'index.html'),
      '<!doctype html><main></main><script type="module" src="app.js"></script>',
    );
  });

  it('has rendered a screen in time for its autofocus field to be focused', async (t) => {
    const page = await open(t);
    await transitionOf(page, () => page.click('#detail'));
    assert.equal(await page.evaluate(() => document.activeElement.name), 'detail');
  });

  for (const [what, props] of [
    ["an open sheet's destination", { sheet: false }],
    ['a stack with an open sheet', { stack: false }],
  ]) {
    it(`unmounts ${what}`, async (t) => {
      const page = await open(t);
      await transitionOf(page, () => page.click('#sheet'));
      await show(page, props);
      await leaves(page, []);
    });

    it(`unmounts ${what} while it slides in`, async (t) => {
      const page = await open(t);
      await pausedIn(page, () => page.click('#sheet'));
      await seek(page, 0.4);
      await show(page, props);
      await leaves(page, []);
    });
  }

  for (const engine of ['view-transition', 'flip']) {
    for (const [what, props] of [
      ['adds a child to the stack', { extra: true }],
      ["reorders the stack's children", { reversed: true }],
      ['replaces the root screen', { rootKey: 1 }],
    ]) {
      it(`${what} during a zoom in and out, with ${engine}`, async (t) => {
        const page = await open(t);
        await page.$eval('nav-stack', (stack, engine) => (stack.engine = engine), engine);
        const during = async (act, props) => {
          await pausedIn(page, act);
          await seek(page, 0.4);
          await show(page, props);
          await resume(page);
        };
        await during(() => page.click('#detail'), props);
        await leaves(page, ['detail']);
        await during(() => page.$eval('nav-stack', (stack) => void stack.pop()), {});
        await leaves(page, []);
        await transitionOf(page, () => page.click('#detail'));
        await leaves(page, ['detail']);
      });
    }
  }
});
