// In every browser, features arrive as chunks. test/e2e/loading also holds them up and breaks them.
import { expect, fixture, oneEvent } from '@open-wc/testing';
import { click, until } from '../../support/browser/input.js';

const MARKUP = `
  <nav-tabs style="height: 380px">
    <nav-tab name="trips">
      <nav-stack>
        <nav-screen heading="Trips">
          <nav-link to="trip" param-id="1"><matched-source match="1">One</matched-source></nav-link>
        </nav-screen>
        <nav-destination name="trip" route="/trips/:id" transition="zoom" heading="Trip">
          <template><nav-bar></nav-bar></template>
        </nav-destination>
        <nav-destination name="share" presentation="sheet"><template>Share</template></nav-destination>
      </nav-stack>
    </nav-tab>
  </nav-tabs>`;

it('the auto entry fetches the tabs, a zoom, a bar and a sheet for markup that is added later', async () => {
  const iframe = await fixture(
    '<iframe width="400" height="400" src="/test/browser/core/blank.html"></iframe>',
  );
  await until(() => iframe.contentWindow.load);
  const { contentWindow: window, contentDocument: document } = iframe;
  await window.load('/src/auto-loader/index.ts');
  expect(window.customElements.get('nav-tabs')).to.equal(undefined);

  document.body.innerHTML = MARKUP;
  const [stack, link] = ['nav-stack', 'nav-link'].map((tag) => document.querySelector(tag));
  await stack.settled;
  await until(() => link.shadowRoot.querySelector('a[href="/trips/1"]'));
  const started = oneEvent(stack, 'nav-transition-start');
  await click(link);
  expect((await started).transition).to.equal('zoom');
  await stack.settled;
  expect(document.querySelector('nav-bar').shadowRoot.textContent).to.include('Trips');

  await stack.push('share');
  expect(stack.shadowRoot.querySelectorAll('dialog[open]')).to.have.length(1);
});
