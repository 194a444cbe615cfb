import { expect } from '@open-wc/testing';
import { defineTransition } from '../../../src/index.js';
import { click, until } from '../../support/browser/input.js';
import {
  BASIC,
  destination,
  errorsOf,
  mount,
  names,
  record,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';

describe('keywords, as people type them', () => {
  shortenTransitions();

  it('ignore case and surrounding space, in attributes and properties', async () => {
    const errors = errorsOf(document.body);
    const stack = await mount(
      `<nav-screen><nav-bar display="LARGE"></nav-bar></nav-screen>
      <nav-destination name="a" swipe-back="None">
        <template><nav-link action=" Dismiss">Close</nav-link></template>
      </nav-destination>`,
      'engine=" Flip " swipe-back="FULL" persist-in="Local"',
    );
    destination(stack, 'a').presentation = ' sheet ';
    await stack.push('a');
    expect(stack.shadowRoot.querySelectorAll('[part~=sheet]')).to.have.length(1);
    await click(topScreen(stack).querySelector('nav-link'));
    expect([names(stack), errors]).to.eql([[], []]);
    expect(stack).to.include({ engine: 'flip', swipeBack: 'full', persistIn: 'local' });
    expect(stack.querySelector('nav-bar').matches(':state(large)')).to.equal(true);
  });

  it('name a transition, unless another is registered with exactly that spelling', async () => {
    defineTransition('Scale', { front: { opacity: [0, 1] } });
    const stack = await mount(BASIC, 'transition="Fade"');
    const starts = record(stack, 'nav-transition-start');
    for (const transition of [undefined, ' Scale', 'SCALE', 'None '])
      await stack.push('a', { transition });
    expect(starts.map(({ transition }) => transition)).to.eql(['fade', 'Scale', 'scale', 'none']);
  });
});

describe('a route, as other routers spell it', () => {
  it('is reported once, with the right spelling', async () => {
    const stack = await mount();
    const errors = errorsOf(stack);
    const spellings = {
      '/notes/{id}': '/notes/:id',
      '/notes/[id]/edit': '/notes/:id/edit',
      '/notes/<int:id>': '/notes/:id',
      '/notes/{{note-id}}.json': '/notes/:note-id',
      '/notes{/:id}': '/notes/:id?',
      '/notes/$id': '/notes/:id',
      '/notes/[[id]]': '/notes/:id?',
      '/files/[...path]': '/files/*path',
      '/files/:path*': '/files/*path',
      '/files/**': '/files/*',
      '/notes/*/edit': '/notes/:name/edit',
      '#/notes/:id': '/notes/:id',
      '/search?q=:q': '/search',
      '/notes/note_:id': '/notes/:id',
    };
    for (const [route, right] of Object.entries(spellings)) {
      destination(stack, 'a').route = route;
      await until(() => errors.length > 0);
      await stack.setParams({ route });
      expect(errors.splice(0)).to.eql([
        `<nav-destination name="a">: route="${route}" must be spelled "${right}"`,
      ]);
    }
  });
});
