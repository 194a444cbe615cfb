import { expect } from '@open-wc/testing';
import { until } from '../../support/browser/input.js';
import { BASE, MISSING, stackMarkup, trip, visit } from './site.js';

for (const mode of ['path', 'hash']) {
  describe(`deep links with history="${mode}"`, () => {
    it('shows the parents beneath, with no animation and no invented entries', async () => {
      const engines = [];
      const site = await visit('/trips/kyoto/days/2/photo', {
        mode,
        markup: stackMarkup(`history="${mode}" base="${BASE}"`),
        early: (window) =>
          window.addEventListener('nav-transition-start', (e) => engines.push(e.engine), true),
      });
      await site.sees('/trips/kyoto/days/2/photo', 'trip:kyoto', 'day:kyoto:2', 'photo:kyoto:2');
      expect(engines.filter((engine) => engine !== 'none')).to.eql([]);
      await site.click('.back');
      await site.sees('/trips/kyoto/days/2', 'trip:kyoto', 'day:kyoto:2');
      await site.stack.push('note');
      await site.stack.popToRoot();
      await site.sees('/');
      await site.expectBackToLeave();
    });

    const pasted = {
      'a trailing slash': '/trips/京都/',
      'index.html': '/trips/京都/index.html',
      'lower-case escapes': '/trips/%e4%ba%ac%e9%83%bd',
      'tracking params and a fragment': '/trips/%E4%BA%AC%E9%83%BD?utm_source=a&fbclid=b#notes',
    };
    for (const [what, address] of Object.entries(pasted)) {
      it(`opens the same screen from a URL with ${what}, and leaves the URL alone`, async () => {
        const site = await visit(address, { mode });
        expect(site.path).to.eql(['trip:京都']);
        expect(site.window.location.href).to.equal(new URL(site.urlOf(address), location).href);
      });
    }

    for (const id of ['', '..', 'index.html', 'a/b?c#d&e=f+ %2F\\', '\ud800😀\n']) {
      it(`keeps the param ${JSON.stringify(id)} through the URL and a reload`, async () => {
        const site = await visit('/', { mode });
        const params = { id, q: id };
        await site.stack.push({ name: 'trip', params });
        const { address } = site;
        await site.reload();
        expect({ ...site.stack.top.params }).to.eql(params);
        await site.enter(address);
        expect({ ...site.stack.top.params }).to.eql(params);
      });
    }

    for (const address of ['/trips/%E0%A4%A', '/no/such/place']) {
      it(`shows the * destination for ${address}`, async () => {
        const site = await visit(address, { mode, extra: MISSING });
        await site.sees(address, `*:${address}`);
        await site.click('.back');
        await site.sees('/');
      });

      it(`shows the root for ${address} when there is no * destination, and says so`, async () => {
        const site = await visit(address, { mode });
        await site.sees(address);
        expect(site.takeErrors().join()).to.include(`<nav-stack>: no route matches "${address}"`);
        await site.click('#kyoto');
        await site.sees('/trips/kyoto', 'trip:kyoto');
      });
    }

    it('follows a plain link to a known route without loading a page', async () => {
      const site = await visit('/trips/a', { mode });
      const { document } = site.window;
      site.stack.screens[1].querySelector('.fragment').href = site.urlOf('/trips/a/days/3');
      await site.click('.fragment');
      await site.sees('/trips/a/days/3', 'trip:a', 'day:a:3');
      expect(site.window.document === document).to.equal(true);
    });
  });
}

describe('deep links', () => {
  it('follows a hash that the user edits, and Back undoes it', async () => {
    const site = await visit('/', { mode: 'hash', extra: MISSING });
    await site.stack.push(trip('a'));
    site.window.location.hash = '/trips/b/days/1';
    await site.sees('/trips/b/days/1', 'trip:b', 'day:b:1');
    site.window.location.hash = '/nowhere';
    await site.sees('/nowhere', '*:/nowhere');
    await site.go(-2);
    await site.sees('/trips/a', 'trip:a');
  });

  it('opens a link whose destination is declared later', async () => {
    const site = await visit('/late/7');
    expect(site.takeErrors()).to.have.length(1);
    site.stack.insertAdjacentHTML(
      'beforeend',
      '<nav-destination name="late" route="/late/:id"><template>Late</template></nav-destination>',
    );
    await site.sees('/late/7', 'late:7');
    await site.expectBackToLeave();
  });

  it('reports a cycle of parents, and shows the root', async () => {
    const extra = `
      <nav-destination name="hen" route="/hen" parent="egg"><template></template></nav-destination>
      <nav-destination name="egg" parent="hen"><template></template></nav-destination>`;
    const site = await visit('/hen', { extra });
    await site.sees('/hen');
    expect(site.takeErrors().map(String)).to.eql([
      'Error: <nav-stack>: parent="hen" makes a cycle of destinations',
    ]);
  });

  it('prefers the URL to the path in the markup, but only if it names a screen', async () => {
    const markup = stackMarkup(`history="path" base="${BASE}/" path='["home"]'`);
    const site = await visit('/', { markup });
    await site.sees('/home', 'home');
    await site.enter('/trips/a');
    await site.sees('/trips/a', 'trip:a');
  });

  it('takes its base from <base>', async () => {
    const early = ({ document }) =>
      document.head.insertAdjacentHTML('beforeend', `<base href="${BASE}/">`);
    const site = await visit('/trips/a', { markup: stackMarkup('history="path"'), early });
    await site.stack.push(trip('b'));
    await site.sees('/trips/b', 'trip:a', 'trip:b');
  });

  it("gives the page's own title to a screen without a heading", async () => {
    const site = await visit('/trips/a');
    expect(site.window.document.title).to.equal('Trip a');
    await site.stack.push('note');
    await until(() => site.window.document.title === 'Site');
  });
});
