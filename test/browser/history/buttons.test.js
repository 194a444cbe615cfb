import { expect } from '@open-wc/testing';
import { until } from '../../support/browser/input.js';
import { BASE, day, stackMarkup, trip, visit, withoutNavigationApi } from './site.js';

const setups = {
  'history="path"': { mode: 'path' },
  'history="hash"': { mode: 'hash' },
  'history="path", without the Navigation API': { mode: 'path', early: withoutNavigationApi },
};

for (const [title, options] of Object.entries(setups)) {
  describe(`Back and Forward with ${title}`, () => {
    it('follows a link, Back and Forward, and the title follows the heading', async () => {
      const site = await visit('/', options);
      const { document } = site.window;
      expect(site.find('#kyoto').shadowRoot.querySelector('a').href).to.equal(
        location.origin + site.urlOf('/trips/kyoto'),
      );
      await site.click('#kyoto');
      await site.sees('/trips/kyoto', 'trip:kyoto');
      expect(document.title).to.equal('Trip kyoto');
      await site.go(-1);
      await site.sees('/');
      expect(document.title).to.equal('Trips');
      await site.go(1);
      await site.sees('/trips/kyoto', 'trip:kyoto');
      await site.click('.back');
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('keeps up with presses faster than the animation, and with jumps', async () => {
      const markup = stackMarkup(`history="${options.mode}" base="${BASE}"`);
      const site = await visit('/', { ...options, markup });
      await site.stack.push([trip('a'), day('a', 1)]);
      for (const delta of [-1, 1, -1, 1]) {
        await site.go(delta);
        expect(site.path.length).to.equal(delta < 0 ? 1 : 2);
      }
      await site.sees('/trips/a/days/1', 'trip:a', 'day:a:1');
      await site.go(-2);
      await site.sees('/');
      await site.go(2);
      await site.sees('/trips/a/days/1', 'trip:a', 'day:a:1');
    });

    it('has the whole stack after a reload at depth 3, and both buttons work', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), 'note', day('b', 2)]);
      await site.reload();
      await site.sees('/trips/b/days/2', 'trip:a', 'note', 'day:b:2');
      expect(site.stack.top.params.day).to.equal(2);
      await site.go(-1);
      await site.sees('/trips/a', 'trip:a', 'note');
      await site.go(1);
      await site.sees('/trips/b/days/2', 'trip:a', 'note', 'day:b:2');
      await site.stack.popToRoot();
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('goes back through the new screens after each kind of edit', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), trip('b'), trip('c'), trip('d')]);
      await site.stack.popTo(2);
      await site.sees('/trips/c', 'trip:a', 'trip:b', 'trip:c');
      await site.stack.replace(trip('z'));
      await site.sees('/trips/z', 'trip:a', 'trip:b', 'trip:z');
      await site.stack.replace(trip('x'), { at: 0 });
      await until(() => site.history.state['nav-stack-elements'].path[0].params.id === 'x');
      await site.sees('/trips/z', 'trip:x', 'trip:b', 'trip:z');
      await site.go(-1);
      await site.sees('/trips/b', 'trip:x', 'trip:b');
      await site.stack.setPath([trip('y')]);
      await site.sees('/trips/y', 'trip:y');
      await site.go(-1);
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('loses no change that is made while the browser is still going back', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), trip('b')]);
      site.stack.popToRoot();
      await null;
      site.stack.push(trip('c'));
      await site.sees('/trips/c', 'trip:c');
      await site.go(-1);
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('keeps the URL when Back races a trip of its own to the same entry', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), trip('b')]);
      // Chromium ends the slower of the two by giving the entry its old URL and state, with no
      // popstate. The page does that itself here, a task later, so that it happens on every run.
      const { replaceState } = site.history;
      const undone = new Promise((resolve) => {
        site.history.replaceState = (...args) => {
          const old = [site.history.state, '', site.window.location.href];
          replaceState.apply(site.history, args);
          if (!site.address.endsWith('/z')) return;
          delete site.history.replaceState;
          setTimeout(() => resolve(site.history.replaceState(...old)));
        };
      });
      site.stack.setPath([trip('z')]);
      await undone;
      expect(site.address).to.equal('/trips/a');
      await site.sees('/trips/z', 'trip:z');
      await site.go(-1);
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('never returns to the screens from before setRoot', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), trip('b')]);
      await site.stack.setRoot('home');
      await site.sees('/home');
      await site.go(1);
      await site.sees('/home');
      await site.reload();
      await site.sees('/home');
      expect(site.stack.screens[0].entry.name).to.equal('home');
      await site.expectBackToLeave();
    });

    it('closes only the sheet on Back, and its button leaves no dead press', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), 'share']);
      await site.reload();
      await site.sees('/share', 'trip:a', 'share');
      await site.go(-1);
      await site.sees('/trips/a', 'trip:a');
      await site.stack.push('share');
      await site.click('.close');
      await site.sees('/trips/a', 'trip:a');
      await site.go(-1);
      await site.sees('/');
    });

    it('has the stack again on return from another page', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), 'note']);
      site.window.location.assign('/test/browser/history/elsewhere.html');
      await until(() => site.window.document.title === 'Elsewhere');
      site.history.back();
      await until(() => site.stack?.path);
      await site.sees('/trips/a', 'trip:a', 'note');
      await site.go(-1);
      await site.sees('/trips/a', 'trip:a');
    });
  });
}

describe("the browser's own swipe", () => {
  it('is not followed by a second animation', async () => {
    // No driver can make this gesture, so the page marks the real event as the browser would.
    let swiped = false;
    const early = ({ PopStateEvent }) =>
      Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', {
        get: () => swiped,
      });
    const site = await visit('/', { early, markup: stackMarkup(`history="path" base="${BASE}"`) });
    await site.stack.push([trip('a'), trip('b')]);
    const engines = [];
    site.stack.addEventListener('nav-transition-start', ({ engine }) => engines.push(engine));
    swiped = true;
    await site.go(-1);
    await site.sees('/trips/a', 'trip:a');
    expect(engines.filter((engine) => engine !== 'none')).to.eql([]);
    swiped = false;
    await site.go(-1);
    await site.sees('/');
    expect(engines.filter((engine) => engine !== 'none')).to.have.length(1);
  });
});
