import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { mount } from './app.js';

const states = {
  'tabs and a large bar': ['trips', []],
  'a bar with a back button, a custom title and a toolbar': ['trips', ['trip']],
  'a tab with no stack': ['inbox'],
  'a sheet': ['trips', ['trip', 'edit']],
  'nested sheets': ['trips', ['trip', 'edit', 'confirm']],
  'a cover': ['trips', ['photos']],
};

shortenTransitions();

for (const scheme of ['light', 'dark']) {
  describe(`axe, in ${scheme}`, () => {
    before(() => (document.documentElement.style.colorScheme = scheme));
    after(() => (document.documentElement.style.colorScheme = ''));

    for (const [state, selection] of Object.entries(states)) {
      it(`finds nothing on ${state}`, async () => {
        const { page, tabs } = await mount();
        await tabs.select(...selection);
        await updatesComplete(page);
        const { passes, violations } = await window.axe.run(page);
        const faults = violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
        expect(faults).to.eql([]);
        expect(passes.map(({ id }) => id)).to.include('color-contrast');
      });
    }
  });
}
