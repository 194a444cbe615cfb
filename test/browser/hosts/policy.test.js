import { expect, fixture } from '@open-wc/testing';
import { until } from '../../support/browser/input.js';
import { PLAYERS } from '../../support/browser/stack.js';
import { TOUR, TOURED, tour } from './tour.js';

describe("a policy of default-src 'self', with Trusted Types", () => {
  for (const engine of PLAYERS) {
    it(`is never violated (${engine})`, async () => {
      const iframe = await fixture(
        '<iframe width="500" height="450" src="/test/browser/hosts/strict.html"></iframe>',
      );
      const [kit, { html }] = await (
        await until(() => iframe.contentWindow.loaded && [iframe.contentWindow.loaded])
      )[0];
      const { contentDocument: page, contentWindow: window } = iframe;
      // Parsed out here, since the policy leaves the page no way to parse a string.
      const template = document.createElement('template');
      template.innerHTML = `
        <nav-tabs history="hash" persist="strict-${engine}">
          <nav-tab name="one" label="One">
            <nav-stack engine="${engine}">${TOUR}<nav-destination name="lit" transition="cube"></nav-destination></nav-stack>
          </nav-tab>
          <nav-tab name="two" label="Two" badge="2"></nav-tab>
        </nav-tabs>`;
      page.body.append(page.importNode(template.content, true));
      const stack = page.querySelector('nav-stack');
      await stack.settled;

      expect(await tour(stack)).to.equal(TOURED);
      const title = page.querySelector('matched-geometry');
      await kit.withTransition(() => void (title.style.marginLeft = '40px'), { engine });
      page.querySelector('[name=lit]').renderer = () => html`<p>From Lit</p>`;
      expect(await stack.push('lit')).to.equal(true);
      expect(await page.querySelector('nav-tabs').select('two')).to.equal(true);

      // Reports come in order, so this one shows that the policy is on and that none is outstanding.
      page.head.append(Object.assign(page.createElement('style'), { textContent: 'p{color:red}' }));
      await until(() => window.violations.length);
      expect(Array.from(window.violations).join('\n')).to.match(/^style-src[^\n]*$/);
      expect(window.violations[0]).not.to.include('/src/');
    });
  }
});
