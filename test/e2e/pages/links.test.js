import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SHEET, TRIP, describeSite, held, inTab, layout, link, redirect } from './site.js';

const LONG = '<div class="long"></div>';
const trips = (options) => ({
  '/': layout(
    'Home',
    `<input name="note">${link('/about')}${link('/trips/1')}${LONG}${link('/end')}`,
    options,
  ),
  '/about': layout('About', link('/') + link('/about') + link('/trips/1'), options),
  '/end': layout('End', '', options),
  '/trips/1': layout('Kyoto', link('/trips/1/edit') + link('/about') + link('/'), options),
  '/trips/1/edit': layout('Edit', link('/about') + link('/trips/1'), options),
});

describeSite('links between pages', (open) => {
  for (const scroller of ['screen', 'document']) {
    it(`push a page, and Back shows the old one alive, scrolled by its ${scroller}`, async (t) => {
      const { tab, site } = await open(t, trips({ stack: `scroller="${scroller}"` }));
      const offset = () => tab.run(({ screen }) => screen.scrollTop + scrollY);
      await tab.type('input', 'hello');
      await tab.run(({ screen }) => void (window.first = screen));
      await tab.pointAt('a[href="/end"]');
      const scrolled = await offset();
      await tab.follow('/end');
      await tab.shows('/end', 'Home', 'End');
      assert.deepEqual(
        await tab.run(({ stack }) => [
          stack.top.name,
          stack.top.params,
          document.title,
          window.played,
        ]),
        ['*', { address: '/end' }, 'End', ['slide']],
      );
      assert.equal(await offset(), 0);

      await tab.go(-1);
      await tab.shows('/', 'Home');
      assert.equal(
        await tab.run(({ screen }) => screen === window.first && document.title),
        'Home',
      );
      assert.ok(scrolled > 2000);
      assert.deepEqual([await offset(), await tab.value('input')], [scrolled, 'hello']);
      assert.deepEqual([site.loaded(), site.fetched()], [['/'], ['/end']]);

      await tab.go(1);
      await tab.shows('/end', 'Home', 'End');
      assert.deepEqual(await tab.errors(), []);
    });
  }

  it('replace the pages after their column', async (t) => {
    const stack = 'columns="2" style="--nav-column-width: 200px; --nav-detail-min-width: 200px"';
    const { tab } = await open(t, {
      '/': layout('Home', link('/about') + link('/end'), { stack }),
      '/about': layout('About', link('/trips/1'), { stack }),
      '/trips/1': layout('Kyoto', '', { stack }),
      '/end': layout('End', '', { stack }),
    });
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'About');
    await tab.follow('/trips/1');
    await tab.shows('/trips/1', 'Home', 'About', 'Kyoto');
    await tab.run(() => document.querySelector('a[href="/end"]').click());
    await tab.shows('/end', 'Home', 'End');
    assert.equal(await tab.run(() => document.querySelector('[aria-current]').pathname), '/end');
    await tab.go(-1);
    await tab.shows('/', 'Home');
    assert.deepEqual(await tab.errors(), []);
  });

  it('go back by a swipe', async (t) => {
    const { tab, site } = await open(t, trips());
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'About');
    const moves = [30, 100, 200, 300, 400].map((x) => ({ type: 'move', x, y: 400 }));
    await tab.mouse({ type: 'move', x: 5, y: 400 }, { type: 'down', x: 5, y: 400 }, ...moves, {
      type: 'up',
      x: 400,
      y: 400,
    });
    await tab.shows('/', 'Home');
    assert.deepEqual(site.fetched(), ['/about']);
  });

  it('adopt the page that was opened, and fetch what is beneath it only when that is needed', async (t) => {
    const routes = trips();
    routes['/trips/1'] = layout('Kyoto', '<nav-bar></nav-bar><iframe src="/frame"></iframe>');
    routes['/frame'] = 'Frame';
    const { tab, site } = await open(t, routes, '/trips/1?day=2');
    await tab.shows('/trips/1?day=2', 'Kyoto');
    assert.deepEqual(
      await tab.run(({ screen }) => [screen.entry.params, screen.heading, screen.url.search]),
      [{ id: '1', day: '2' }, 'Kyoto', '?day=2'],
    );
    assert.deepEqual(
      site.log.map(({ address }) => address),
      ['/trips/1?day=2', '/frame'],
    );
    await tab.run(({ stack }) => stack.pop());
    await tab.shows('/', 'Home');
    assert.deepEqual([site.fetched(), await tab.errors()], [['/'], []]);
  });

  it('fetch the parent behind a sheet that was opened cold', async (t) => {
    const { tab, site } = await open(t, trips(), '/trips/1/edit');
    await tab.shows('/trips/1/edit', 'Kyoto', 'Edit');
    assert.ok(await tab.run(({ screen }) => !!screen.assignedSlot.closest('dialog')));
    await tab.press('Escape');
    await tab.shows('/trips/1', 'Kyoto');
    assert.deepEqual([site.fetched(), await tab.errors()], [['/trips/1'], []]);
  });

  it('pop to a screen beneath, reload the present one, and close a sheet first', async (t) => {
    const { tab, site } = await open(t, trips());
    await tab.follow('/trips/1');
    await tab.shows('/trips/1', 'Home', 'Kyoto');
    await tab.follow('/trips/1/edit');
    await tab.shows('/trips/1/edit', 'Home', 'Kyoto', 'Edit');
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'Kyoto', 'About');
    await tab.run(({ screen }) => screen.querySelector('h1').append('!'));
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'Kyoto', 'About');
    await tab.go(-1);
    await tab.shows('/trips/1', 'Home', 'Kyoto');
    await tab.follow('/');
    await tab.shows('/', 'Home');
    assert.deepEqual(site.fetched(), ['/trips/1', '/trips/1/edit', '/about', '/about']);
  });

  it('keep five covered pages, and fetch a deeper one as it is returned to', async (t) => {
    const numbers = [1, 2, 3, 4, 5, 6, 7];
    const routes = Object.fromEntries(
      numbers.map((n) => [
        `/${n}`,
        layout(`${n}`, `<input name="note">${LONG}${link(`/${n + 1}`)}`),
      ]),
    );
    const { tab, site } = await open(t, routes, '/1');
    await tab.type('input', 'kept');
    for (const n of numbers.slice(1)) {
      await tab.follow(`/${n}`);
      await tab.shows(`/${n}`, ...numbers.slice(Math.max(n - 6, 0), n).map(String));
    }
    await tab.go(-5);
    await tab.shows('/2', '2');
    assert.equal(site.fetched().length, 6);
    await tab.go(-1);
    await tab.shows('/1', '1');
    assert.ok((await tab.run(({ screen }) => screen.scrollTop)) > 2000);
    assert.deepEqual([await tab.value('input'), await tab.errors()], ['kept', []]);
  });

  it('have the whole stack again after a reload, and fetch none of it', async (t) => {
    const { tab, site } = await open(t, trips());
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'About');
    await tab.follow('/trips/1');
    await tab.shows('/trips/1', 'Home', 'About', 'Kyoto');
    await tab.run(() => location.reload());
    await tab.shows('/trips/1', 'Kyoto');
    assert.equal(site.fetched().length, 2);
    await tab.go(-1);
    await tab.shows('/about', 'About');
    assert.deepEqual(site.loaded(), ['/', '/trips/1']);
  });

  it('show the URL that the server ended on, with the fragment, and scroll to that', async (t) => {
    const { tab } = await open(t, {
      '/': layout('Home', link('/a#end')),
      '/a': redirect('/b'),
      '/b': redirect('/trips/1/?x=1&x=a%20b+c', 301),
      '/trips/1/': layout('Kyoto', `${LONG}<p id="end">End</p>${LONG}${link('/index.html')}`),
    });
    await tab.follow('/a#end');
    await tab.shows('/trips/1/?x=1&x=a%20b+c#end', 'Home', 'Kyoto');
    assert.ok(Math.abs(await tab.run(({ find }) => find('#end').getBoundingClientRect().top)) < 1);
    await tab.follow('/index.html');
    await tab.shows('/index.html', 'Home');
  });

  it("push the root's path with another query, and go to the root without one", async (t) => {
    const page = ({ url }) =>
      layout(`Page ${url.searchParams.get('p') ?? 1}`, link('/?p=3') + link('/'));
    const { tab } = await open(t, { '/': page }, '/?p=2');
    await tab.follow('/?p=3');
    await tab.shows('/?p=3', 'Page 2', 'Page 3');
    await tab.run(
      ({ stack }) => void (window.allow = stack.guard(() => !window.ran.push('asked'))),
    );
    await tab.follow('/');
    await tab.until(() => window.ran.length);
    await tab.shows('/?p=3', 'Page 2', 'Page 3');
    await tab.run(() => window.allow());
    await tab.go(-1);
    await tab.shows('/?p=2', 'Page 2');
    await tab.follow('/');
    await tab.shows('/', 'Page 1');
    await tab.go(-1);
    await tab.shows('/?p=2', 'Page 2');
  });

  it("give way to the root when Back reaches the page's own entry there", async (t) => {
    const head = `<script>history.pushState({}, '', '/')</script>`;
    const { tab } = await open(t, {
      '/': ({ address }) => layout(address, link('/?p=2'), { head }),
    });
    await tab.follow('/?p=2');
    await tab.shows('/?p=2', '/', '/?p=2');
    await tab.go(-2);
    await tab.shows('/', '/');
  });

  it("fetch the root again when Back reaches the page's own entry without its query", async (t) => {
    const head = `<script>for (const url of ['/', location.href]) history.pushState({}, '', url)</script>`;
    const { tab } = await open(t, { '/': ({ address }) => layout(address, '', { head }) }, '/?p=2');
    await tab.go(-1);
    await tab.shows('/', '/');
  });

  it('keep their page when its script adds to the query, or changes it before a jump', async (t) => {
    const { tab, site } = await open(t, { '/': ({ address }) => layout(address, link('/?p=2')) });
    await tab.follow('/?p=2');
    await tab.shows('/?p=2', '/', '/?p=2');
    await tab.run(() =>
      ['a', 'b'].forEach((view) => history.pushState({}, '', `?p=2&view=${view}`)),
    );
    await tab.go(-1);
    await tab.shows('/?p=2&view=a', '/', '/?p=2');
    await tab.run(() => {
      history.replaceState(history.state, '', '?p=3');
      location.hash = 'end';
    });
    await tab.shows('/?p=2#end', '/', '/?p=2');
    assert.deepEqual(site.fetched(), ['/?p=2']);
  });

  it('are followed if their click is stopped on its way', async (t) => {
    const { tab } = await open(t, {
      ...trips(),
      '/': layout('Home', `<div onclick="event.stopPropagation()">${link('/about')}</div>`),
    });
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'About');
  });

  it('are followed from the header too, unless the page keeps them or opts them out', async (t) => {
    const header =
      link('/about') + link('/end', 'class="kept"') + link('/trips/1', 'data-nav="off"');
    const footer = `<script>document.addEventListener('click', (event) => {
      if (!event.target.matches('.kept')) return;
      event.preventDefault();
      ran.push('kept');
    })</script>`;
    const routes = trips({ header, footer });
    routes['/about'] = layout('About', link('/end', 'class="kept"'), { header, footer });
    const { tab, site } = await open(t, routes);
    await tab.click('body > p > a[href="/about"]');
    await tab.shows('/about', 'Home', 'About');
    await tab.click('.kept');
    await tab.click('body > p > .kept');
    assert.deepEqual(await tab.ran(), ['kept', 'kept']);
    await tab.follow('/trips/1');
    await tab.shows('/trips/1', 'Kyoto');
    assert.deepEqual([site.loaded(), site.fetched()], [['/', '/trips/1'], ['/about']]);
  });

  it('stay under base', async (t) => {
    const options = { stack: 'base="/app/"' };
    const { tab, site } = await open(
      t,
      {
        '/app/': layout('Home', link('a'), options),
        '/app/a': layout('A', link('/other'), options),
        '/other': '<p>Other</p>',
      },
      '/app/',
    );
    await tab.follow('/app/a');
    await tab.shows('/app/a', 'Home', 'A');
    await tab.follow('/other');
    await tab.showsPlain('Other');
    assert.deepEqual(site.fetched(), ['/app/a']);
  });

  it('work beside destinations that have content, and by code', async (t) => {
    const destinations = `${TRIP}${SHEET}
      <nav-destination name="help" route="/help"><template><h1>Help</h1>${link('/about')}</template></nav-destination>
      <nav-destination name="*"><template><h1>Unknown</h1></template></nav-destination>`;
    const routes = trips({ destinations });
    routes['/'] = layout('Home', link('/help'), { destinations });
    routes['/trips/2'] = redirect('/trips/1');
    const { tab, site } = await open(t, routes);
    await tab.follow('/help');
    await tab.shows('/help', 'Home', 'Help');
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'Help', 'About');
    await tab.run(({ stack }) => stack.push({ name: 'trip', params: { id: 2 } }));
    await tab.shows('/trips/1', 'Home', 'Help', 'About', 'Kyoto');
    assert.equal(await tab.run(({ stack }) => stack.reload()), true);
    assert.deepEqual(
      [site.fetched(), await tab.errors()],
      [['/about', '/trips/2', '/trips/1', '/trips/1'], []],
    );
  });

  it('zoom a card into the next page, and back', async (t) => {
    const options = {
      destinations:
        '<nav-destination name="trip" route="/trips/:id" transition="zoom"></nav-destination>',
    };
    const card =
      '<a href="/trips/1"><matched-source match="1" style="height: 80px">Kyoto</matched-source></a>';
    const { tab } = await open(t, { ...trips(options), '/': layout('Home', card, options) });
    await tab.follow('/trips/1');
    await tab.shows('/trips/1', 'Home', 'Kyoto');
    await tab.go(-1);
    await tab.shows('/', 'Home');
    assert.deepEqual(await tab.run(() => window.played), ['zoom', 'zoom']);
  });

  it('ask the guards, and leave the URL if they refuse', async (t) => {
    const { tab } = await open(t, trips());
    await tab.run(({ stack }) => void stack.guard(({ cause }) => !window.ran.push(cause)));
    await tab.follow('/about');
    await tab.until(() => window.ran.length);
    await tab.shows('/', 'Home');
    assert.deepEqual(await tab.ran(), ['link']);
  });

  it('show a progress bar while an answer is slow', async (t) => {
    const routes = trips();
    routes['/about'] = held(routes['/about']);
    const { tab } = await open(t, routes);
    const state = () =>
      tab.run(({ stack, find }) => [stack.ariaBusy, !!find('[part=progress]'), location.pathname]);
    await tab.follow('/about');
    await tab.until(({ find }) => find('[part=progress]').checkVisibility());
    assert.deepEqual(await state(), ['true', true, '/']);
    routes['/about'].release();
    await tab.shows('/about', 'Home', 'About');
    assert.deepEqual(await state(), [null, false, '/about']);
  });

  for (const [where, options] of [
    ['the stack', { stack: 'preload' }],
    [
      'a destination',
      {
        destinations: '<nav-destination name="trip" route="/trips/:id" preload></nav-destination>',
      },
    ],
  ]) {
    it(`are fetched once, on hover, with preload on ${where}`, async (t) => {
      const { tab, site } = await open(t, trips(options));
      await tab.hover('a[href="/trips/1"]');
      await site.asked('/trips/1');
      await tab.follow('/trips/1');
      await tab.shows('/trips/1', 'Home', 'Kyoto');
      assert.deepEqual(site.fetched(), ['/trips/1']);
    });
  }

  it('fire nav-request and nav-response, which can add a header or cancel', async (t) => {
    const { tab, site } = await open(t, trips());
    await tab.run(({ stack }) => {
      stack.addEventListener('nav-request', (event) => {
        event.request.headers.set('X-Token', 'secret');
        if (event.request.url.endsWith('/end')) event.preventDefault();
        window.ran.push('request');
      });
      stack.addEventListener('nav-response', (event) => {
        if (event.response.url.endsWith('/trips/1')) event.preventDefault();
        window.ran.push(event.response.status);
      });
    });
    for (const href of ['/end', '/trips/1']) {
      await tab.follow(href);
      await tab.shows('/', 'Home');
    }
    await tab.follow('/about');
    await tab.shows('/about', 'Home', 'About');
    assert.deepEqual(await tab.ran(), ['request', 'request', 200, 'request', 200]);
    const { headers } = site.log.at(-1);
    assert.deepEqual(
      [site.fetched(), headers['x-token'], headers['nav-stack']],
      [['/trips/1', '/about'], 'secret', '1'],
    );
  });

  it('lead within a tab, or to another, whose root is fetched when it is first shown', async (t) => {
    const { tab, site } = await open(
      t,
      {
        '/trips': layout('Trips', link('/goals/1'), inTab('trips')),
        '/goals': layout('Goals', link('/goals/2'), inTab('goals')),
        '/goals/1': layout('Run', link('/goals/2'), inTab('goals')),
        '/goals/2': layout('Swim', link('/trips'), inTab('goals')),
      },
      '/goals/1',
    );
    await tab.shows('/goals/1', 'Run');
    await tab.follow('/goals/2');
    await tab.shows('/goals/2', 'Run', 'Swim');
    assert.deepEqual(site.fetched(), ['/goals/2']);
    await tab.follow('/trips');
    await tab.shows('/trips', 'Trips');
    await tab.go(-1);
    await tab.shows('/goals/2', 'Run', 'Swim');
    assert.deepEqual(
      [site.fetched(), site.loaded(), await tab.errors()],
      [['/goals/2', '/trips'], ['/goals/1'], []],
    );
  });
});
