import { expect, fixture } from '@open-wc/testing';
import { click, until } from '../../support/browser/input.js';
import { names, record, shortenTransitions, topScreen } from '../../support/browser/stack.js';
import { DESTINATIONS, ROOT, expectAt, mountWith, rest, trip } from './app.js';
import { MemoryRouter } from './memory-router.js';

shortenTransitions();

for (const keepsState of [true, false]) {
  describe(`a router that ${keepsState ? 'keeps' : 'drops'} the kit's state`, () => {
    const open = (url) => mountWith(new MemoryRouter(url, { keepsState }));

    it('is asked by links and code, and the browser’s history is left alone', async () => {
      const entry = () => [location.href, history.state];
      const before = entry();
      const app = await open();
      await click(app.stack.querySelector('nav-link'));
      await expectAt(app, '/ [/trips/1]', ['trip 1']);
      expect(await app.stack.push(trip(2))).to.equal(true);
      await app.stack.replace(trip(3));
      await expectAt(app, '/ /trips/1 [/trips/3]', ['trip 1', 'trip 3']);
      expect(entry()).to.eql(before);
      await app.stack.popToRoot();
      await expectAt(app, '[/] /trips/1 /trips/3', []);
      expect(app.router.calls).to.eql([
        'push /trips/1',
        'push /trips/2',
        'replace /trips/3',
        'go -2',
      ]);
      expect(entry()).to.eql(before);
    });

    it('is followed, with no call in return', async () => {
      const app = await open();
      const { router, stack } = app;
      router.visit('/trips/1');
      await expectAt(app, '/ [/trips/1]', ['trip 1']);
      const first = topScreen(stack);
      router.visit('/trips/2');
      router.visit('/trips/3', { replace: true });
      await expectAt(app, '/ /trips/1 [/trips/3]', ['trip 1', 'trip 3']);
      router.traverse(-1);
      await expectAt(app, '/ [/trips/1] /trips/3', ['trip 1']);
      expect(topScreen(stack)).to.equal(first);
      router.traverse(1);
      await expectAt(app, '/ /trips/1 [/trips/3]', ['trip 1', 'trip 3']);
      expect(router.calls).to.eql([]);
      await stack.pop();
      expect(router.calls).to.eql(['go -1']);
    });

    it('gives a screen without a route an entry, which Back closes', async () => {
      const app = await open('/trips/1');
      await app.stack.push('menu');
      await expectAt(app, '/trips/1 [/trips/1]', ['trip 1', 'menu']);
      app.router.traverse(-1);
      await expectAt(app, '[/trips/1] /trips/1', ['trip 1']);
      app.router.traverse(1);
      await expectAt(app, '/trips/1 [/trips/1]', ['trip 1', 'menu']);
    });

    it('opens a deep link above its parents, and goes to those in place', async () => {
      const app = await open('/trips/1/days/2');
      await expectAt(app, '[/trips/1/days/2]', ['trip 1', 'day 1']);
      await app.stack.pop();
      await expectAt(app, '[/trips/1]', ['trip 1']);
      await app.stack.pop();
      await expectAt(app, '[/]', []);
    });

    it('keeps the screen when only the query changes, and goes back to one beneath', async () => {
      const app = await open('/trips/1');
      const screen = topScreen(app.stack);
      app.router.visit('/trips/1?sort=name#top');
      await rest(app.stack);
      expect(app.stack.params).to.eql({ id: '1', sort: 'name' });
      await app.stack.setParams({ sort: 'date' });
      app.router.visit('/trips/2');
      await rest(app.stack);
      app.router.visit('/trips/1');
      await expectAt(app, '/trips/1 /trips/1?sort=date#top /trips/2 [/trips/1]', ['trip 1']);
      expect([topScreen(app.stack), app.stack.params]).to.eql([screen, { id: '1' }]);
    });

    it('keeps a screen without a route open while the query changes, until a link leads beneath', async () => {
      const app = await open('/trips/1');
      await app.stack.push('menu');
      app.router.visit('/trips/1?sort=name', { replace: true });
      app.router.visit('/trips/1?sort=date');
      await rest(app.stack);
      expect([names(app.stack), app.stack.path[0].params.sort]).to.eql([['trip', 'menu'], 'date']);
      app.router.visit('/trips/1?sort=date');
      await rest(app.stack);
      expect(names(app.stack)).to.eql(['trip']);
    });

    it('goes back past the entries of links to fragments', async () => {
      const app = await open();
      await app.stack.push(trip(1));
      for (const hash of ['#a', '#b']) {
        // The browser adds the entry, and the router hears of it as of a traversal.
        app.router.entries.push({ url: `/trips/1${hash}` });
        app.router.traverse(1);
        await rest(app.stack);
      }
      expect(await app.stack.pop()).to.equal(true);
      await expectAt(app, '[/] /trips/1 /trips/1#a /trips/1#b', []);
    });

    it('may answer an overtaken request with the URL of the next, and no state', async () => {
      const app = await open('/login');
      const { router, stack } = app;
      router.isLate = true;
      void stack.push(trip(1));
      void stack.push('menu');
      router.decide = () => '/login';
      router.answer();
      Object.assign(router, { isLate: false, decide: () => true });
      await rest(stack);
      router.answer();
      await rest(stack);
      const before = names(stack);
      await stack.push(trip(2));
      expect([await stack.pop(), names(stack)]).to.eql([true, before]);
    });

    it('may redirect', async () => {
      const app = await open();
      app.router.decide = (url) => url === '/login' || '/login';
      expect(await app.stack.push(trip(1))).to.equal(false);
      await expectAt(app, '/ [/login]', ['login']);
    });

    for (const isLate of [false, true]) {
      it(`may refuse ${isLate ? 'late' : 'at once'}, and nothing changes`, async () => {
        const app = await open('/trips/1');
        const changes = record(app.stack, 'nav-change');
        Object.assign(app.router, { isLate, decide: () => false });
        const popping = app.stack.pop();
        if (isLate) app.router.answer();
        expect(await popping).to.equal(false);
        await expectAt(app, '[/trips/1]', ['trip 1']);
        expect([changes, app.errors]).to.eql([[], []]);
      });
    }

    it('is sent back once, however often the user pops before it has answered', async () => {
      const app = await open();
      await app.stack.push(trip(1));
      await app.stack.push(trip(2));
      app.router.isLate = true;
      void app.stack.pop();
      const second = app.stack.pop();
      expect(names(app.stack)).to.have.length(2);
      app.router.answer();
      expect(await second).to.equal(true);
      await expectAt(app, '/ [/trips/1] /trips/2', ['trip 1']);
    });

    it('is brought back if a guard refuses its change', async () => {
      const app = await open();
      await app.stack.push(trip(1));
      app.stack.guard(() => false);
      app.router.traverse(-1);
      await expectAt(app, '/ [/trips/1]', ['trip 1']);
      app.router.visit('/trips/2');
      await expectAt(app, '/ [/trips/1] /trips/2', ['trip 1']);
      expect(await app.stack.pop()).to.equal(false);
      expect(app.router.calls).to.eql(['push /trips/1', 'go 1', 'go -1']);
    });

    it('leaves the screens as they are at a URL that is another part of the app', async () => {
      const app = await open('/trips/1');
      app.router.visit('/about');
      await expectAt(app, '/trips/1 [/about]', ['trip 1']);
      expect([app.router.calls, app.errors]).to.eql([[], []]);
    });
  });
}

describe('a router', () => {
  it('has the whole stack in its state, for a reload', async () => {
    const { stack, router } = await mountWith();
    for (const entry of [trip(1), trip(2), 'menu']) await stack.push(entry);
    stack.remove();
    const app = await mountWith(router);
    await expectAt(app, '/ /trips/1 /trips/2 [/trips/2]', ['trip 1', 'trip 2', 'menu']);
    await app.stack.pop({ count: 2 });
    await expectAt(app, '/ [/trips/1] /trips/2 /trips/2', ['trip 1']);
  });

  it('that can save state has it also for its own pushes', async () => {
    const router = new MemoryRouter();
    router.saveState = (state) => (router.location().state = structuredClone(state));
    const { stack } = await mountWith(router);
    router.visit('/trips/1');
    router.visit('/trips/2');
    await rest(stack);
    stack.remove();
    await expectAt(await mountWith(router), '/ /trips/1 [/trips/2]', ['trip 1', 'trip 2']);
  });

  it('says how the * destination shows each URL', async () => {
    const router = new MemoryRouter();
    const screen = { presentation: 'sheet', heading: 'Note {{params.id}}', parent: '/notes/:id' };
    router.entries = [{ url: '/notes/4/edit', params: { id: '4' }, screen }];
    const any =
      '<nav-destination name="*"><template>{{params.address}}</template></nav-destination>';
    const app = await mountWith(router, ROOT + any);
    await expectAt(app, '[/notes/4/edit]', ['/notes/4', '/notes/4/edit']);
    expect(topScreen(app.stack).heading).to.equal('Note 4');
    expect(await app.stack.dismiss()).to.equal(true);
    await expectAt(app, '[/notes/4]', ['/notes/4']);
  });

  for (const [how, fail] of Object.entries({
    throws: () => JSON.parse('{'),
    rejects: async () => JSON.parse('{'),
  })) {
    it(`that ${how} gives an error, and the stack goes on`, async () => {
      const app = await mountWith();
      app.router.navigate = fail;
      expect(await app.stack.push(trip(1))).to.equal(false);
      expect(app.errors.join()).to.match(/^<nav-stack>: router.navigate\(\) failed: /);
      delete app.router.navigate;
      await app.stack.push(trip(2));
      await expectAt(app, '/ [/trips/2]', ['trip 2']);
    });
  }

  it('that doesn’t answer gives an error, and is followed if it does later', async function () {
    this.timeout(30_000);
    const app = await mountWith();
    app.router.isLate = true;
    expect(await app.stack.push(trip(1))).to.equal(false);
    expect(app.errors).to.eql([
      '<nav-stack>: the router has not gone to /trips/1 within 5 seconds',
    ]);
    app.router.answer();
    await expectAt(app, '/ [/trips/1]', ['trip 1']);
  });

  it('that lacks a method is named', async () => {
    const { errors, stack } = await mountWith({ location() {}, navigate() {} });
    expect(errors).to.eql(['<nav-stack>: router has no function named go, listen']);
    expect(await stack.push(trip(1))).to.equal(true);
  });

  it('has the URL of tabs', async () => {
    const router = new MemoryRouter('/trips/1');
    const tabs = await fixture(`<nav-tabs style="height:500px">
      <nav-tab name="home" label="Home"><nav-stack></nav-stack></nav-tab>
      <nav-tab name="trips" label="Trips"><nav-stack>${ROOT}${DESTINATIONS}</nav-stack></nav-tab>
    </nav-tabs>`);
    tabs.router = router;
    await until(() => tabs.selected === 'trips');
    tabs.selected = 'home';
    await until(() => router.location().url === '/home');
    router.traverse(-1);
    await until(() => tabs.selected === 'trips');
    router.decide = () => false;
    tabs.selected = 'home';
    await until(() => router.calls.length === 2 && tabs.selected === 'trips');
    expect(names(tabs.querySelector('[name=trips] nav-stack'))).to.eql(['trip']);
  });
});

describe('<nav-screen current>', () => {
  const CURRENT = '<nav-screen current heading="Kyoto">From the server</nav-screen>';

  it('is the screen of the URL, if a reload brings back one without a route above it', async () => {
    const before = await mountWith(new MemoryRouter('/trips/1'));
    await before.stack.push('menu');
    before.stack.remove();
    const app = await mountWith(before.router, CURRENT + ROOT + DESTINATIONS);
    await expectAt(app, '/trips/1 [/trips/1]', ['From the server', 'menu']);
  });

  for (const [where, markup] of Object.entries({
    before: CURRENT + ROOT,
    after: ROOT + CURRENT,
    without: CURRENT,
  })) {
    it(`is the top screen of a deep link, ${where} a root`, async () => {
      const app = await mountWith(new MemoryRouter('/trips/1/days/2'), markup + DESTINATIONS);
      const current = app.stack.querySelector('[current]');
      await expectAt(app, '[/trips/1/days/2]', ['trip 1', 'From the server']);
      expect([topScreen(app.stack), current.heading, current.entry.name]).to.eql([
        current,
        'Kyoto',
        'day',
      ]);
      expect(current.getBoundingClientRect().top).to.equal(0);
      await app.stack.reload();
      expect(current.textContent).to.equal('day 1');
      await app.stack.popToRoot();
      expect(current.isConnected).to.equal(false);
      expect(app.stack.screens).to.have.length(1);
      expect(topScreen(app.stack).checkVisibility()).to.equal(true);
    });
  }
});
