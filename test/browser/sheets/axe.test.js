import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { resize } from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { CONTENT, atRest, opened } from './app.js';

const PRESENTATIONS = {
  'a drawer': 'presentation="drawer"',
  'a popover': 'presentation="popover"',
  'a sheet over a live screen': 'detents="medium large" background-interaction="medium"',
};

for (const scheme of ['light', 'dark']) {
  describe(`axe, in ${scheme}`, () => {
    for (const [name, attributes] of Object.entries(PRESENTATIONS)) {
      it(`finds nothing on ${name}`, async () => {
        await resize(800, 500);
        const stack = await opened(attributes, CONTENT, `width:100%;color-scheme:${scheme}`);
        // WebKitGTK's own buttons have too little contrast in the dark.
        stack.querySelector('#behind').style.background = 'Canvas';
        await updatesComplete(stack);
        await atRest(stack);
        const { passes, violations } = await window.axe.run(stack);
        const faults = violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        );
        expect(faults).to.eql([]);
        expect(passes.map(({ id }) => id)).to.include('color-contrast');
      });
    }
  });
}
