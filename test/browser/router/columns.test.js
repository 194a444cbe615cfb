import { expect } from '@open-wc/testing';
import { click } from '../../support/browser/input.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { sizeFollowed } from '../columns/app.js';
import { DESTINATIONS, expectAt, mountWith } from './app.js';
import { MemoryRouter } from './memory-router.js';

shortenTransitions();

const TARGETS = ['/trips/1', '/trips/2', '/edit'];

/** The root has the app's own links, which call the router, and one of the kit's. */
async function mountColumns() {
  const links = TARGETS.map((url) => `<p><a href="${url}">${url}</a></p>`).join('');
  const root = `<nav-screen>${links}<nav-link to="trip" param-id="3">Three</nav-link></nav-screen>`;
  const app = await mountWith(new MemoryRouter(), root + DESTINATIONS);
  const { stack, router } = app;
  for (const anchor of stack.querySelectorAll('a')) {
    anchor.onclick = (event) => {
      event.preventDefault();
      router.visit(anchor.pathname);
    };
  }
  stack.style.width = '780px';
  stack.columns = 2;
  await sizeFollowed(stack);
  return { ...app, follow: (url) => click(stack.querySelector(`a[href="${url}"]`)) };
}

describe('columns with a router', () => {
  it("let the app's own link replace the screens after its column, and Back returns to those", async () => {
    const app = await mountColumns();
    await app.follow('/trips/1');
    await app.stack.push('login');
    await app.follow('/trips/2');
    await expectAt(app, '/ /trips/1 /login [/trips/2]', ['trip 2']);
    expect(app.stack.querySelector('[aria-current]').pathname).to.equal('/trips/2');
    app.router.traverse(-1);
    await expectAt(app, '/ /trips/1 [/login] /trips/2', ['trip 1', 'login']);
    app.router.traverse(1);
    await expectAt(app, '/ /trips/1 /login [/trips/2]', ['trip 2']);
    await app.stack.pop();
    await expectAt(app, '[/] /trips/1 /login /trips/2', []);
  });

  it('keep the last column beneath a sheet that such a link opens', async () => {
    const app = await mountColumns();
    await app.follow('/trips/1');
    await expectAt(app, '/ [/trips/1]', ['trip 1']);
    await app.follow('/edit');
    await expectAt(app, '/ /trips/1 [/edit]', ['trip 1', 'edit']);
  });

  it("ask the router once for a link of the kit's", async () => {
    const app = await mountColumns();
    await app.follow('/trips/1');
    await expectAt(app, '/ [/trips/1]', ['trip 1']);
    await click(app.stack.querySelector('nav-link'));
    await expectAt(app, '/ [/trips/3]', ['trip 3']);
    expect(app.router.calls).to.eql(['replace /trips/3']);
  });
});
