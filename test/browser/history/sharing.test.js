import { expect } from '@open-wc/testing';
import { until } from '../../support/browser/input.js';
import { BASE, ELSEWHERE, stackMarkup, trip, visit, withoutNavigationApi } from './site.js';

const detours = {
  'a fragment link': { address: '/trips/a#notes', take: (site) => site.click('.fragment') },
  "the page's pushState": {
    address: '/trips/a?sort=date',
    take: ({ history }) => history.pushState({ sort: 'date' }, '', '?sort=date'),
  },
  "the page's pushState of a copy of the state": {
    address: '/trips/a?sort=date',
    take: ({ history }) => history.pushState({ ...history.state }, '', '?sort=date'),
  },
  "the page's pushState of a string": {
    address: '/trips/a?sort=date',
    take: ({ history }) => history.pushState('date', '', '?sort=date'),
  },
};

for (const early of [undefined, withoutNavigationApi]) {
  describe(`sharing the history${early ? ', without the Navigation API' : ''}`, () => {
    for (const [what, { address, take }] of Object.entries(detours)) {
      it(`goes back step by step over ${what}, and pops across it`, async () => {
        const site = await visit('/', { early });
        await site.stack.push(trip('a'));
        await take(site);
        await site.sees(address, 'trip:a');
        await site.stack.push(trip('b'));
        await site.go(-1);
        await site.sees(address, 'trip:a');
        await site.go(-1);
        await site.sees('/trips/a', 'trip:a');
        await site.go(-1);
        await site.sees('/');
        await site.go(3);
        await site.sees('/trips/b', 'trip:a', 'trip:b');
        await site.stack.popToRoot();
        await site.sees('/');
        await site.expectBackToLeave();
      });
    }

    it('pops across several entries that it has never seen', async () => {
      const site = await visit('/', { early });
      await site.stack.push(trip('a'));
      for (const page of [1, 2, 3]) site.history.pushState(null, '', `?page=${page}`);
      await site.stack.pop();
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('stays on the site when it pops to an entry whose state the page wiped', async () => {
      const site = await visit('/', { early });
      await site.stack.push(trip('a'));
      await site.go(-1);
      await site.sees('/');
      site.history.replaceState(null, '');
      await site.go(1);
      await site.stack.pop();
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('pops a screen whose iframe has made history of its own', async () => {
      const site = await visit('/', { early });
      await site.stack.push(trip('a'));
      const inner = site.window.document.createElement('iframe');
      inner.src = ELSEWHERE;
      site.stack.screens[1].append(inner);
      await new Promise((resolve) => (inner.onload = resolve));
      for (const page of [1, 2]) inner.contentWindow.history.pushState(null, '', `?${page}`);
      await site.stack.pop();
      await site.sees('/');
    });
  });
}

describe('sharing the page', () => {
  it("keeps the page's own history.state", async () => {
    const early = ({ history }) => history.state ?? history.replaceState({ mine: 1 }, '');
    const site = await visit('/', { early });
    await site.stack.push(trip('a'));
    site.history.replaceState({ mine: 2 }, '');
    await site.stack.replace(trip('b'));
    await site.reload();
    expect(site.history.state.mine).to.equal(2);
    await site.go(-1);
    await site.sees('/');
    expect(site.history.state.mine).to.equal(1);
  });

  it('keeps a history.state that is no object', async () => {
    const site = await visit('/', { early: ({ history }) => history.replaceState('mine', '') });
    await site.stack.push('note');
    await site.go(-1);
    await site.sees('/');
    expect(site.history.state).to.equal('mine');
  });

  it('goes back over a fragment link in hash mode', async () => {
    const site = await visit('/', { mode: 'hash' });
    await site.stack.push(trip('a'));
    await site.click('.fragment');
    await site.sees('/trips/a#notes', 'trip:a');
    await site.stack.push(trip('b'));
    await site.go(-1);
    await site.reload();
    await site.sees('/trips/a#notes', 'trip:a');
    await site.go(-1);
    await site.sees('/trips/a', 'trip:a');
  });

  it('tells a second owner of the URL, which works on without it', async () => {
    const markup = stackMarkup(`history="path" base="${BASE}"`) + stackMarkup('history="hash"');
    const site = await visit('/', { markup });
    const [error, ...more] = site.takeErrors();
    expect([error.message, more]).to.eql([
      '<nav-stack>: another <nav-stack> owns the URL; only one may have "history"',
      [],
    ]);
    expect(await site.find('nav-stack + nav-stack').push(trip('b'))).to.equal(true);
    await site.stack.push(trip('a'));
    await site.sees('/trips/a', 'trip:a');
  });

  it('hands the URL to a stack that takes the place of its owner', async () => {
    const site = await visit('/');
    await site.stack.push([trip('a'), 'note']);
    site.stack.outerHTML = site.frame.fixture.markup;
    await site.sees('/trips/a', 'trip:a', 'note');
    await site.go(-2);
    await site.sees('/');
  });

  it('lets go of the URL and the title when history is turned off', async () => {
    const site = await visit('/trips/a');
    site.stack.removeAttribute('history');
    await until(() => site.window.document.title === 'Site');
    await site.stack.push(trip('b'));
    expect(site.address).to.equal('/trips/a');
  });

  it('says that a history value is unknown', async () => {
    const site = await visit('/', { markup: stackMarkup('history="query"') });
    expect(site.takeErrors().join()).to.match(/history="query" must be .*path.*hash/);
    await site.stack.push(trip('a'));
    expect(site.address).to.equal('/');
  });
});
