import { expect } from '@open-wc/testing';
import { shortenTransitions } from '../../support/browser/stack.js';
import { expectAt, mountWith, rest, trip } from './app.js';
import { MemoryRouter } from './memory-router.js';

const rootSearch = ({ stack }) => stack.screens[0].url.search;

for (const keepsState of [true, false]) {
  describe(`the root's query, with a router that ${keepsState ? 'keeps' : 'drops'} state`, () => {
    shortenTransitions();
    const open = () => mountWith(new MemoryRouter('/', { keepsState }));

    async function openMenu() {
      const app = await open();
      await app.stack.push('menu');
      return app;
    }

    it('follows the router under a screen without a route, and Back takes it back', async () => {
      const app = await openMenu();
      app.router.visit('/?page=3');
      await expectAt(app, '/ / [/?page=3]', ['menu']);
      expect(rootSearch(app)).to.equal('?page=3');
      app.router.traverse(-1);
      await expectAt(app, '/ [/] /?page=3', ['menu']);
      expect(rootSearch(app)).to.equal('');
    });

    it('stays when the screen under which it changed is popped', async () => {
      const app = await openMenu();
      app.router.visit('/?page=3', { replace: true });
      await rest(app.stack);
      await app.stack.pop();
      await expectAt(app, '[/?page=3] /?page=3', []);
      expect(app.stack.params).to.eql({ page: '3' });
    });

    it('is written into an older entry that Forward leads to', async () => {
      const app = await openMenu();
      app.router.traverse(-1);
      await rest(app.stack);
      await app.stack.setParams({ page: '2' });
      app.router.traverse(1);
      await expectAt(app, '/?page=2 [/?page=2]', ['menu']);
      expect(rootSearch(app)).to.equal('?page=2');
    });

    it('is written into an older entry that a pop leads to', async () => {
      const app = await open();
      await app.stack.push(trip(5));
      app.router.visit('/?page=2');
      await rest(app.stack);
      app.router.traverse(-1);
      await rest(app.stack);
      await app.stack.pop();
      await rest(app.stack);
      expect([app.router.location().url, app.stack.params]).to.eql(['/?page=2', { page: '2' }]);
    });

    it('is the one that the router redirects to', async () => {
      const app = await open();
      app.router.decide = () => '/?page=1';
      await app.stack.setParams({ page: '2' });
      await expectAt(app, '[/?page=1]', []);
      expect(app.stack.params).to.eql({ page: '1' });
    });
  });
}
