import { expect } from '@open-wc/testing';
import { click, until } from '../../support/browser/input.js';
import { BASE, letter, tabsMarkup, trip, visit } from './site.js';

const markupFor = (mode) => tabsMarkup(`history="${mode}" base="${BASE}"`);
const choose = (site, index) => click(site.tabs.shadowRoot.querySelectorAll('[role=tab]')[index]);

for (const mode of ['path', 'hash']) {
  describe(`tabs with history="${mode}"`, () => {
    const options = { mode, markup: markupFor(mode) };

    it('pops within a tab after a visit to another, and leaves that one alone', async () => {
      const site = await visit('/', options);
      await site.stack.push(trip('a'));
      await choose(site, 1);
      await site.sees('/mail');
      await site.stack.push(letter('1'));
      await choose(site, 0);
      await site.sees('/trips/a', 'trip:a');
      await choose(site, 1);
      await site.sees('/letters/1', 'letter:1');
      await site.click('.back');
      await site.sees('/mail');
      expect(site.tabs.selected).to.equal('mail');
      expect(site.stackOf('travel').top.params.id).to.equal('a');
    });

    it('retraces tab changes on Back, also after a reload', async () => {
      const site = await visit('/', options);
      await site.stack.push([trip('a'), 'note']);
      await choose(site, 1);
      await site.stack.push(letter('1'));
      await site.reload();
      await site.sees('/letters/1', 'letter:1');
      expect(site.stackOf('travel').path).to.have.length(2);
      await site.go(-1);
      await site.sees('/mail');
      await site.go(-1);
      await site.sees('/trips/a', 'trip:a', 'note');
      await site.go(-2);
      await site.sees('/');
      await site.expectBackToLeave();
    });

    it('opens a deep link in the tab that has its route', async () => {
      const site = await visit('/letters/7', options);
      await site.sees('/letters/7', 'letter:7');
      expect(site.window.document.title).to.equal('Letter 7');
      await site.expectBackToLeave();
    });

    it('gives a URL to a tab that has no stack', async () => {
      const site = await visit('/about', options);
      expect(site.tabs.selected).to.equal('about');
      await choose(site, 1);
      await site.sees('/mail');
      await site.go(-1);
      expect([site.tabs.selected, site.address]).to.eql(['about', '/about']);
    });
  });
}

describe('tabs with history', () => {
  const options = { markup: markupFor('path') };

  it("follows a plain link to another tab's route", async () => {
    const site = await visit('/mail', options);
    await site.click('#to-trip');
    await site.sees('/trips/oslo', 'trip:oslo');
    await site.go(-1);
    await site.sees('/mail');
  });

  it('restores a stack that its tab renders late', async () => {
    const site = await visit('/', options);
    await site.stackOf('mail').push(letter('1'));
    const [late] = /<nav-stack>\s*<nav-screen heading="Mail">.*<\/nav-stack>/s.exec(options.markup);
    site.frame.fixture.markup = options.markup.replace(late, '');
    await site.reload();
    site.find('nav-tab[name=mail]').innerHTML = late;
    await until(() => site.stackOf('mail').path.length);
    await choose(site, 1);
    await site.sees('/letters/1', 'letter:1');
  });
});
