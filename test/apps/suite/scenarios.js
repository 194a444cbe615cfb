import assert from 'node:assert/strict';
import { it } from 'node:test';
import { transitionOf } from '../../support/site.js';
import { until } from '../../support/tab.js';
import { click, inScreen, shows, swipe, textIn } from './app.js';

async function openTwoTrips(open, t) {
  const page = await open(t);
  await shows(page, '/', 'Home');
  const { transition } = await transitionOf(page, () => click(page, '#trip'));
  assert.equal(transition, 'zoom');
  await shows(page, '/trips/1', 'Home', 'Trip 1');
  await (await inScreen(page, 'input:not([type])')).type('kept');
  await page.$eval('nav-stack', ({ screens }) => screens.at(-1).scrollTo(0, 40));
  await click(page, '#next');
  await shows(page, '/trips/2', 'Home', 'Trip 1', 'Trip 2');
  return page;
}

/** With `buildsAll`, a reload fills the covered screens too. A router has content only for its present URL. */
export function itNavigates(open, { buildsAll }) {
  const covered = (title) => (buildsAll ? title : '');

  it('keeps a covered screen alive, with its own params, data and scroll, through Back and Forward', async (t) => {
    const page = await openTwoTrips(open, t);
    assert.equal(await textIn(page, 'output', 1), '/trips/1,sand,data 1');
    await page.evaluate(() => {
      const stack = document.querySelector('nav-stack');
      const screen = stack.screens.at(-1);
      screen.addEventListener(
        'nav-did-disappear',
        () => (window.left = screen.querySelector('output').textContent),
      );
      history.back();
    });
    await shows(page, '/trips/1', 'Home', 'Trip 1');
    const input = await inScreen(page, 'input:not([type])');
    assert.deepEqual(
      await input.evaluate((input) => [
        input.value,
        input.closest('nav-screen').scrollTop,
        window.left,
      ]),
      ['kept', 40, '/trips/2,sand,data 2'],
    );
    await page.evaluate(() => history.forward());
    await shows(page, '/trips/2', 'Home', 'Trip 1', 'Trip 2');
  });

  it('stays after a cancelled swipe, and goes back after a finished one', async (t) => {
    const page = await openTwoTrips(open, t);
    await swipe(page, 200, 40);
    await shows(page, '/trips/2', 'Home', 'Trip 1', 'Trip 2');
    await swipe(page, 200, 340);
    await shows(page, '/trips/1', 'Home', 'Trip 1');
    await page.evaluate(() => history.back());
    await shows(page, '/', 'Home');
  });

  it('shows a sheet, and has the stack again after a reload', async (t) => {
    const page = await openTwoTrips(open, t);
    const { transition } = await transitionOf(page, () => click(page, '#edit'));
    assert.equal(transition, 'slide-up');
    await shows(page, '/trips/2/edit', 'Home', 'Trip 1', 'Trip 2', 'Edit 2');
    await page.reload();
    await shows(page, '/trips/2/edit', ...['Home', 'Trip 1', 'Trip 2'].map(covered), 'Edit 2');
    await page.keyboard.press('Escape');
    await shows(page, '/trips/2', covered('Home'), covered('Trip 1'), 'Trip 2');
    await page.evaluate(() => history.back());
    await shows(page, '/trips/1', covered('Home'), 'Trip 1');
  });

  it('opens a deep link above its parent and the root', async (t) => {
    const page = await open(t, '/trips/3/edit');
    await shows(page, '/trips/3/edit', covered('Home'), covered('Trip 3'), 'Edit 3');
    await page.keyboard.press('Escape');
    await shows(page, '/trips/3', covered('Home'), 'Trip 3');
    await swipe(page, 200, 340);
    await shows(page, '/', 'Home');
  });
}

export function itKeepsItsRoutes(open) {
  it('follows a redirect and a lazy route', async (t) => {
    const page = await open(t);
    await click(page, '#old');
    await shows(page, '/trips/7', 'Home', 'Trip 7');
    assert.equal(await page.title(), 'Trip 7');
    await page.evaluate(() => history.back());
    await shows(page, '/', 'Home');
    await click(page, '#lazy');
    await shows(page, '/lazy', 'Home', 'Lazy');
  });

  it('follows a page that redirects as it opens', async (t) => {
    await shows(await open(t, '/account'), '/trips/8', '', 'Trip 8');
  });

  it('shows a URL that needs escapes', async (t) => {
    const page = await open(t);
    await click(page, '#cafe');
    await shows(page, '/trips/caf%C3%A9', 'Home', 'Trip café');
  });

  for (const prefix of ['/base', '/#']) {
    it(`has its URLs after ${prefix}`, async (t) => {
      const page = await open(t, `${prefix}/`);
      await click(page, prefix === '/#' ? '#hash' : '#trip');
      const id = prefix === '/#' ? 4 : 1;
      await shows(page, `${prefix}/trips/${id}`, 'Home', `Trip ${id}`);
      await click(page, '#next');
      await shows(page, `${prefix}/trips/${id + 1}`, 'Home', `Trip ${id}`, `Trip ${id + 1}`);
      await swipe(page, 200, 340);
      await shows(page, `${prefix}/trips/${id}`, 'Home', `Trip ${id}`);
    });
  }

  it('gives each screen its nested layout', async (t) => {
    const page = await open(t);
    await click(page, '#settings');
    await shows(page, '/settings/profile', 'Home', 'Profile');
    await click(page, '#privacy');
    await shows(page, '/settings/privacy', 'Home', 'Profile', 'Privacy');
    assert.equal(await textIn(page, 'a'), 'Privacy');
  });
}

export function itCanBeBlocked(open) {
  it('springs back from a swipe that the app blocks', async (t) => {
    const page = await open(t);
    await click(page, '#trip');
    await shows(page, '/trips/1', 'Home', 'Trip 1');
    await click(page, '[type=checkbox]');
    await swipe(page, 200, 340);
    await until(async () => (await textIn(page, '#blocker')) === 'blocked');
    await shows(page, '/trips/1', 'Home', 'Trip 1');
    await click(page, '[type=checkbox]');
    await swipe(page, 200, 340);
    await shows(page, '/', 'Home');
  });
}
