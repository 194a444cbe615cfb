import { expect, fixture } from '@open-wc/testing';
import { mount, names } from '../../support/browser/stack.js';

/** Elements of this document stay plain until they are put in the page. */
const inert = document.createElement('template').content.ownerDocument;

const PROPERTIES = {
  'nav-stack': {
    name: 'x',
    transition: 'fade',
    engine: 'flip',
    swipeBack: 'full',
    keep: 2,
    base: '/x',
    persistIn: 'local',
  },
  'nav-screen': { heading: 'x' },
  'nav-destination': {
    name: 'x',
    route: '/x',
    parent: 'a',
    heading: 'x',
    component: 'x-y',
    renderer() {},
    loader() {},
    preload: true,
    transition: 'fade',
    source: 'x',
    namespace: 'x',
    swipeBack: 'none',
    presentation: 'sheet',
    detents: 'medium',
    detent: 'medium',
    dismissDisabled: true,
  },
  'nav-link': {
    to: 'a',
    params: { id: 1 },
    href: '/x',
    action: 'replace',
    transition: 'fade',
    stack: 'x',
    disabled: true,
  },
  'matched-source': { match: 'x', namespace: 'x' },
  'matched-geometry': {
    match: 'x',
    namespace: 'x',
    properties: 'size',
    anchor: 'top',
    follower: true,
  },
  'nav-namespace': { name: 'x' },
  'nav-bar': { display: 'large', backHidden: true },
  'nav-tabs': { selected: 'x', base: '/x', persistIn: 'local' },
  'nav-tab': { name: 'x', label: 'x', badge: 1 },
};

describe('properties that are set before the upgrade', () => {
  for (const [tag, values] of Object.entries(PROPERTIES)) {
    it(`reach the setters of <${tag}>`, async () => {
      const element = Object.assign(inert.createElement(tag), values);
      (await fixture('<div></div>')).append(element);
      await element.updateComplete;
      for (const [name, value] of Object.entries(values)) {
        expect(element[name], name).to.equal(value);
        expect(Object.hasOwn(element, name), `${name} hides its setter`).to.equal(false);
      }
    });
  }

  it('present a destination', async () => {
    const stack = await mount();
    const values = { name: 'x', presented: true, renderer: () => 'X' };
    const destination = Object.assign(inert.createElement('nav-destination'), values);
    stack.append(destination);
    await destination.updateComplete;
    await stack.settled;
    expect(names(stack)).to.eql(['x']);
  });
});

describe('withoutAnimation', () => {
  it('holds for a link that is clicked in it', async () => {
    const stack = await mount();
    let engine;
    stack.addEventListener('nav-transition-start', (event) => (engine = event.engine));
    stack.withoutAnimation(() => stack.querySelector('#to-a').click());
    await stack.settled;
    expect(engine).to.equal('none');
  });
});
