import { expect, fixture } from '@open-wc/testing';
import { frame, until } from '../../support/browser/input.js';

const TAGS = ['nav-stack', 'nav-destination', 'nav-link', 'matched-source'];
const SCREEN =
  '<nav-screen heading="Root"><nav-link to="a" param-id="1"><matched-source match="1">One</matched-source></nav-link></nav-screen>';
const DESTINATION =
  '<nav-destination name="a" route="/a/:id" transition="zoom"><template>A{{params.id}}</template></nav-destination>';

/** A page in which nothing is defined yet. */
async function blankPage() {
  const iframe = await fixture(
    '<iframe width="400" height="400" src="/test/browser/core/blank.html"></iframe>',
  );
  await until(() => iframe.contentWindow.load);
  const { contentWindow: window, contentDocument: document } = iframe;
  return { window, document, define: (tag) => window.load(`/src/elements/${tag}/${tag}.ts`) };
}

async function expectToWork(root) {
  const [stack, link] = ['nav-stack', 'nav-link'].map((tag) => root.querySelector(tag));
  await until(() => link.shadowRoot.querySelector('a[href="/a/1"]'));
  link.click();
  await stack.settled;
  expect(stack.screens.map((screen) => screen.textContent)).to.eql(['One', 'A1']);
}

describe('elements find each other', () => {
  for (const order of [
    TAGS,
    [...TAGS].reverse(),
    ['nav-link', 'nav-screen', 'nav-stack', 'matched-source', 'nav-destination'],
  ]) {
    it(`when defined as ${order.join(', ')}`, async () => {
      const { document, define } = await blankPage();
      document.body.innerHTML = `<nav-stack>${SCREEN}${DESTINATION}</nav-stack>`;
      for (const tag of order) await define(tag);
      await expectToWork(document);
    });
  }

  it('when attached one by one, inside a shadow root', async () => {
    const { document, define } = await blankPage();
    await Promise.all(TAGS.map(define));
    const root = document.body.attachShadow({ mode: 'closed' });
    const stack = root.appendChild(document.createElement('nav-stack'));
    for (const markup of [SCREEN, DESTINATION]) {
      // The pace of the input: each part arrives in a frame of its own.
      await frame();
      stack.insertAdjacentHTML('beforeend', markup);
    }
    await expectToWork(root);
  });

  it('when parsed in a stream, with a first path that waits for its destination', async () => {
    const { window, document, define } = await blankPage();
    await Promise.all(TAGS.map(define));
    document.open();
    const markup = `<!doctype html><nav-stack path='[{"name":"a","params":{"id":9}}]'>${SCREEN}${DESTINATION}</nav-stack>`;
    for (const piece of markup.split(/(?<=>)/)) {
      document.write(piece);
      // The pace of the input: each piece arrives in a task of its own.
      await new Promise((resolve) => window.setTimeout(resolve));
    }
    document.close();
    const stack = document.querySelector('nav-stack');
    await until(() => stack.screens[1]);
    expect(stack.screens[1].textContent).to.equal('A9');
    await stack.pop();
    await expectToWork(document);
  });

  it('with properties that were set before they upgraded', async () => {
    const { window, document, define } = await blankPage();
    const { createNavigator } = await window.load('/src/model.ts');
    document.body.innerHTML = `<nav-stack path='["ignored"]'><nav-screen><nav-link><matched-source></matched-source></nav-link></nav-screen><nav-destination></nav-destination></nav-stack>`;
    const set = (tag, values) => Object.assign(document.querySelector(tag), values);
    const navigator = createNavigator();
    const stack = set('nav-stack', { navigator, path: ['a'], transition: 'none' });
    set('nav-screen', { heading: 'Root' });
    set('nav-destination', { name: 'a', heading: 'A', renderer: () => 'Rendered' });
    const link = set('nav-link', { to: 'a', params: { id: 5 } });
    const source = set('matched-source', { match: 5 });
    await Promise.all(TAGS.slice(1).map(define));
    await define('nav-stack');
    await stack.settled;
    expect(stack.navigator).to.equal(navigator);
    expect(stack.screens.map(({ heading }) => heading)).to.eql(['Root', 'A']);
    expect([stack.screens[1].textContent, source.getAttribute('match')]).to.eql(['Rendered', '5']);
    await stack.pop();
    link.click();
    expect({ ...navigator.top.params }).to.eql({ id: 5 });
  });
});
