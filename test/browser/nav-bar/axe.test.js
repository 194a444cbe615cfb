import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { until } from '../../support/browser/input.js';
import { mount, part, scrollTo, topBar } from './app.js';

const ITEMS = `
  <form slot="search" role="search"><input type="search" aria-label="Search" value="Kyoto"></form>
  <button slot="bottom">Filter</button><span slot="bottom">Updated now</span>`;

const bars = {
  'a large bar': `<nav-bar display="large" subheading="3 planned">${ITEMS}</nav-bar>`,
  'an inline bar': `<nav-bar subheading="3 planned">${ITEMS}</nav-bar>`,
  'a custom large title': `
    <nav-bar display="large"><div slot="large-title">Hi <nav-link to="trip">Profile</nav-link></div></nav-bar>`,
};

async function faultsIn(stack) {
  const { violations } = await window.axe.run(stack);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.failureSummary}`),
  );
}

for (const scheme of ['light', 'dark']) {
  describe(`axe, in ${scheme},`, () => {
    before(() => (document.documentElement.style.colorScheme = scheme));
    after(() => (document.documentElement.style.colorScheme = ''));

    for (const [name, root] of Object.entries(bars)) {
      it(`finds nothing on ${name}, at the top or scrolled`, async () => {
        const stack = await mount({ root });
        expect(await faultsIn(stack)).to.eql([]);
        await scrollTo(stack, 500);
        await until(() => part(topBar(stack), 'bar').getAnimations({ subtree: true }).length === 0);
        expect(await faultsIn(stack)).to.eql([]);
      });
    }
  });
}
