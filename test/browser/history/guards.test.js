import { expect } from '@open-wc/testing';
import { browser, press, type, until } from '../../support/browser/input.js';
import { trip, visit, withoutNavigationApi } from './site.js';

const signIn = ({ document }) =>
  document
    .querySelector('nav-stack')
    .guard(({ to }) => (to.some(({ name }) => name === 'trip') ? ['home'] : true));

for (const early of [undefined, withoutNavigationApi]) {
  describe(`guards against Back${early ? ', without the Navigation API' : ''}`, () => {
    it('keeps a dirty form and its URL; once it is clean, one Back leaves', async () => {
      const site = await visit('/', { early });
      await site.stack.push([trip('a'), trip('b'), trip('c')]);
      await site.go(-1);
      await site.click('input');
      await type('x');
      const field = site.stack.screens[2].querySelector('input');
      site.stack.guard(() => !field.value);
      for (const delta of [-1, -2, 1]) {
        await site.go(delta);
        await site.sees('/trips/b', 'trip:a', 'trip:b');
        expect([field.value, field.isConnected]).to.eql(['x', true]);
      }
      await press('Backspace');
      await site.go(-1);
      await site.sees('/trips/a', 'trip:a');
      await site.go(2);
      await site.sees('/trips/c', 'trip:a', 'trip:b', 'trip:c');
    });

    it('holds the screen while a guard asks, and follows either answer', async () => {
      const site = await visit('/', { early });
      await site.stack.push(trip('a'));
      const questions = [];
      site.stack.guard(() => new Promise((answer) => questions.push(answer)));
      await site.go(-1);
      expect(site.path).to.eql(['trip:a']);
      questions[0](false);
      await site.sees('/trips/a', 'trip:a');
      await site.go(-1);
      questions[1](true);
      await site.sees('/');
      expect(questions).to.have.length(2);
      await site.expectBackToLeave();
    });

    it('returns the whole way when Back is pressed again during the question', async () => {
      const site = await visit('/', { early });
      await site.stack.push([trip('a'), trip('b')]);
      const questions = [];
      site.stack.guard(() => new Promise((answer) => questions.push(answer)));
      await site.go(-1);
      await site.go(-1);
      questions[0](true);
      questions[1](false);
      await site.sees('/trips/b', 'trip:a', 'trip:b');
    });

    it('keeps a dismiss-disabled sheet open, until its own button closes it', async () => {
      const site = await visit('/', { early });
      await site.stack.push([trip('a'), 'pay']);
      for (const delta of [-1, -2]) {
        await site.go(delta);
        await site.sees('/pay', 'trip:a', 'pay');
      }
      await site.click('.close');
      await site.sees('/trips/a', 'trip:a');
    });
  });
}

describe('guards and the URL', () => {
  it('shows where a guard redirects Back to', async () => {
    const site = await visit('/');
    await site.stack.push([trip('a'), trip('b')]);
    signIn(site.window);
    await site.go(-1);
    await site.sees('/home', 'home');
    await site.go(-1);
    await site.sees('/');
  });

  it('redirects a deep link in place', async () => {
    const site = await visit('/trips/a/days/1', { setup: signIn });
    await site.sees('/home', 'home');
    // Back from a frame that changed its URL as it loaded makes WebKit reload the whole test page.
    if (browser !== 'webkit') await site.expectBackToLeave();
  });

  it('keeps the URL of a deep link while a guard considers it', async () => {
    let answer;
    const setup = ({ document }) =>
      document.querySelector('nav-stack').guard(() => new Promise((done) => (answer = done)));
    const site = await visit('/trips/a/days/1', { setup });
    await until(() => answer);
    expect([site.address, site.path]).to.eql(['/trips/a/days/1', []]);
    answer(true);
    await site.sees('/trips/a/days/1', 'trip:a', 'day:a:1');
    await site.expectBackToLeave();
  });

  it('puts the URL back when an edited hash is refused', async () => {
    const site = await visit('/home', { mode: 'hash' });
    let asked = false;
    site.stack.guard(() => !(asked = true));
    site.window.location.hash = '/trips/a';
    await until(() => asked);
    await site.sees('/home', 'home');
  });

  it('puts the URL back when nav-before-change is cancelled', async () => {
    const site = await visit('/');
    await site.stack.push(trip('a'));
    site.stack.addEventListener('nav-before-change', (event) => event.preventDefault());
    await site.go(-1);
    await site.sees('/trips/a', 'trip:a');
  });

  it('does not restore screens onto another root than the one that the page sets', async () => {
    let root = 'home';
    const setup = ({ document }) => document.querySelector('nav-stack').setRoot(root);
    const site = await visit('/', { setup });
    await site.stack.push(trip('a'));
    await site.reload();
    await site.sees('/trips/a', 'trip:a');
    root = 'note';
    await site.reload();
    await site.sees('/');
    expect(site.stack.screens[0].entry.name).to.equal('note');
  });
});
