import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { click, shows, textIn, useViteApp } from './app.js';
import { itCanBeBlocked, itKeepsItsRoutes, itNavigates } from './scenarios.js';

describe("an app with React Router's declarative router", () => {
  const open = useViteApp('react-router', 'declarative');
  itNavigates(open, { buildsAll: false });
  itKeepsItsRoutes(open);
});

describe("an app with React Router's data router", () => {
  const open = useViteApp('react-router');
  itNavigates(open, { buildsAll: false });
  itKeepsItsRoutes(open);
  itCanBeBlocked(open);

  it('tells a covered screen that the navigation is over', async (t) => {
    const page = await open(t, '/trips/1');
    await click(page, '#next');
    await shows(page, '/trips/2', '', 'Trip 1', 'Trip 2');
    assert.equal(await textIn(page, '.navigation', 1), 'idle');
  });
});

for (const version of [4, 5]) {
  describe(`an app with Vue Router ${version}`, () => {
    const open = useViteApp('vue-router', `version-${version}`);
    itNavigates(open, { buildsAll: false });
    itKeepsItsRoutes(open);
    itCanBeBlocked(open);

    it('asks the guards of the top screen alone', async (t) => {
      const page = await open(t, '/trips/1');
      await click(page, '#next');
      await shows(page, '/trips/2', '', 'Trip 1', 'Trip 2');
      await page.evaluate(() => history.back());
      await shows(page, '/trips/1', '', 'Trip 1');
      await page.evaluate(() => window.router.push('/trips/3'));
      assert.deepEqual(await page.evaluate(() => window.updates), ['1 to 2', '2 to 1', '1 to 3']);
    });

    it('opens a lazy deep link above its parent', async (t) => {
      await shows(await open(t, '/lazy'), '/lazy', '', '', 'Lazy');
    });

    it('gives a nav-error for a route that fails, and goes on', async (t) => {
      const page = await open(t);
      await shows(page, '/', 'Home');
      const outcome = await page.$eval('nav-stack', async (stack) => {
        let message;
        stack.addEventListener('nav-error', ({ error }) => (message = error.message));
        return [await stack.push({ name: '*', params: { address: '/broken' } }), message];
      });
      assert.deepEqual(outcome, [false, '<nav-stack>: router.navigate() failed: expected failure']);
      await click(page, '#trip');
      await shows(page, '/trips/1', 'Home', 'Trip 1');
    });

    it('has its root at the route of a layout, also of one that two routes share', async (t) => {
      const page = await open(t, '/en');
      await shows(page, '/en', 'Home');
      await page.evaluate(() => window.router.push('/en/trips/1'));
      await shows(page, '/en/trips/1', 'Home', 'Trip 1');
      await page.evaluate(() => window.router.push('/fr/trips/2'));
      await shows(page, '/fr/trips/2', 'Home', 'Trip 1', 'Trip 2');
    });
  });
}
