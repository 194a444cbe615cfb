import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeSite, held, layout, link, redirect, serve } from './site.js';

const home = (options) => layout('Home', `<input name="note">${link('/a')}${link('/b')}`, options);

describeSite('a link whose answer is not as usual', (open, browser) => {
  /** Types into the first page, and follows its link to an answer. */
  async function follow(t, answer, more) {
    const opened = await open(t, { '/': home(), '/a': answer, '/b': layout('B'), ...more });
    await opened.tab.type('input', 'typed');
    await opened.tab.follow('/a');
    return opened;
  }

  async function expectStays(tab) {
    await tab.shows('/', 'Home');
    assert.equal(await tab.value('input'), 'typed');
  }

  for (const status of [404, 500]) {
    it(`shows a ${status} that has the layout as a screen`, async (t) => {
      const { tab } = await follow(t, { status, body: layout('Sorry') });
      await tab.shows('/a', 'Home', 'Sorry');
      await tab.go(-1);
      await expectStays(tab);
    });

    it(`leaves a ${status} without the layout to the browser`, async (t) => {
      const { tab } = await follow(t, { status, body: '<p>Sorry</p>' });
      await tab.showsPlain('Sorry');
      assert.equal(await tab.run(() => location.pathname), '/a');
      await tab.go(-1);
      await expectStays(tab);
    });
  }

  it('stays on a 204', async (t) => {
    const { tab, site } = await follow(t, { status: 204 });
    await site.asked('/a');
    await expectStays(tab);
    assert.deepEqual([site.loaded(), await tab.errors()], [['/'], []]);
  });

  it('leaves a redirect loop to the browser, which says what is wrong', async (t) => {
    const { site } = await follow(t, redirect('/a'));
    await site.until(() => site.loaded().includes('/a'));
  });

  it('leaves a redirect to another origin to the browser, and fetches nothing there', async (t) => {
    const other = await serve(t, { '/in': '<link rel="icon" href="data:,"><p>Elsewhere</p>' });
    const { tab } = await follow(t, redirect(`${other.origin}/in`));
    await tab.showsPlain('Elsewhere');
    assert.deepEqual(
      other.log.map(({ headers }) => headers['sec-fetch-dest']),
      ['document'],
    );
  });

  const download = {
    headers: { 'content-disposition': 'attachment; filename=a.html' },
    body: layout('File'),
  };
  // WebKit's driver waits for ever for a navigation that has turned into a download.
  const skip = browser === 'webkit';
  it('leaves a download to the browser, and stays', { skip }, async (t) => {
    const { tab, site } = await follow(t, download);
    await site.until(() => site.loaded().includes('/a'));
    await expectStays(tab);
  });

  it('rolls back a push by code that leads to a download', { skip }, async (t) => {
    const { tab, site } = await open(t, { '/': home(), '/trips/1': download });
    assert.equal(
      await tab.run(({ stack }) => stack.push({ name: 'trip', params: { id: 1 } })),
      false,
    );
    await site.until(() => site.loaded().includes('/trips/1'));
    await tab.shows('/', 'Home');
  });

  it('leaves what is not HTML to the browser', async (t) => {
    const { tab } = await follow(t, {
      headers: { 'content-type': 'text/plain' },
      body: 'Just text',
    });
    await tab.showsPlain('Just text');
  });

  const japanese = Buffer.from([0x93, 0xfa, 0x96, 0x7b]);
  const inShiftJis = (charset) => {
    const [before, after] = layout('T', '<p>@</p><form action="/b"><input name="q"></form>', {
      charset,
    }).split('@');
    return Buffer.concat([Buffer.from(before), japanese, Buffer.from(after)]);
  };
  for (const [where, answer] of Object.entries({
    header: {
      headers: { 'content-type': 'text/html; charset="Shift_JIS"' },
      body: inShiftJis('utf-8'),
    },
    '<meta>': {
      headers: { 'content-type': 'text/html; charset=nonsense' },
      body: inShiftJis('shift_jis'),
    },
  })) {
    it(`reads a page in the charset of its ${where}, and its form is sent in that`, async (t) => {
      const { tab } = await follow(t, answer);
      await tab.shows('/a', 'Home', 'T');
      assert.equal(await tab.run(({ find }) => find('p').textContent), '日本');
      await tab.run(({ find }) => void (find('input').value = '日本'));
      await tab.click('input');
      await tab.press('Enter');
      await tab.until(() => location.search === '?q=%93%FA%96%7B');
    });
  }

  it('drops a slow answer that another link has overtaken', async (t) => {
    const slow = held(layout('A'));
    const { tab, site } = await follow(t, slow);
    await site.asked('/a');
    await tab.follow('/b');
    await tab.shows('/b', 'Home', 'B');
    slow.release();
    await tab.run(() => fetch('/a').then((response) => response.text()));
    await tab.shows('/b', 'Home', 'B');
    assert.deepEqual(await tab.errors(), []);
  });

  it('drops a slow answer that Back has overtaken', async (t) => {
    const slow = held(layout('B'));
    const { tab, site } = await follow(t, layout('A', link('/b')), { '/b': slow });
    await tab.shows('/a', 'Home', 'A');
    await tab.follow('/b');
    await site.asked('/b');
    await tab.go(-1);
    await expectStays(tab);
    slow.release();
    await tab.run(() => fetch('/b').then((response) => response.text()));
    await expectStays(tab);
    assert.equal(await tab.run(({ stack }) => stack.ariaBusy), undefined);
  });

  it('shows nothing of a page whose connection is cut, and offers to try again', async (t) => {
    let isCut = true;
    const { tab } = await follow(t, (_, response) => {
      const body = layout('A');
      if (!isCut) return body;
      response.writeHead(200, { 'content-type': 'text/html', 'content-length': body.length + 100 });
      return void response.write(body, () => response.destroy());
    });
    assert.match(await tab.message(), /couldn’t be loaded/);
    await expectStays(tab);
    assert.match((await tab.errors()).join(), /^<nav-stack>: could not fetch \/a: /);
    isCut = false;
    await tab.click('[part=retry]');
    await tab.shows('/a', 'Home', 'A');
    assert.equal(await tab.run(({ find }) => find('[part=message]')), undefined);
  });

  it('offers to try again when offline, also from a sheet and for a push by code', async (t) => {
    const { tab, site } = await open(
      t,
      {
        '/trips/1': layout('Kyoto'),
        '/trips/2': layout('Nara'),
        '/trips/1/edit': layout('Edit', link('/a')),
        '/a': layout('A'),
      },
      '/trips/1/edit',
    );
    await tab.shows('/trips/1/edit', 'Kyoto', 'Edit');
    site.isOffline = true;
    await tab.follow('/a');
    await tab.message();
    site.isOffline = false;
    await tab.click('[part=retry]');
    await tab.shows('/a', 'Kyoto', 'A');

    site.isOffline = true;
    assert.equal(
      await tab.run(({ stack }) => stack.push({ name: 'trip', params: { id: 2 } })),
      false,
    );
    await tab.message();
    await tab.shows('/a', 'Kyoto', 'A');
    site.isOffline = false;
    await tab.click('[part=retry]');
    await tab.shows('/trips/2', 'Kyoto', 'A', 'Nara');
    assert.deepEqual([site.loaded().length, (await tab.errors()).length], [1, 2]);
  });

  it('goes back when offline, to an empty screen that can be tried again', async (t) => {
    const { tab, site } = await open(t, { '/': home(), '/a': layout('A') }, '/a');
    site.isOffline = true;
    await tab.run(({ stack }) => stack.pop());
    await tab.message();
    await tab.shows('/', '');
    site.isOffline = false;
    await tab.click('[part=retry]');
    await tab.shows('/', 'Home');
    assert.equal((await tab.errors()).length, 1);
  });

  it('settles when a page covers an empty screen, which is fetched again on the way back', async (t) => {
    const { tab, site } = await open(
      t,
      { '/': home(), '/a': layout('A'), '/trips/1': layout('Kyoto') },
      '/a',
    );
    site.isOffline = true;
    await tab.run(({ stack }) => stack.pop());
    await tab.message();
    site.isOffline = false;
    await tab.run(({ stack }) => void stack.push({ name: 'trip', params: { id: '1' } }));
    await tab.settled();
    await tab.shows('/trips/1', '', 'Kyoto');
    await tab.go(-1);
    await tab.shows('/', 'Home');
  });

  it('shows the sign-in page when the session has run out', async (t) => {
    const { tab } = await follow(t, redirect('/login?next=/a'), { '/login': layout('Sign in') });
    await tab.shows('/login?next=/a', 'Home', 'Sign in');
    await tab.go(-1);
    await expectStays(tab);
  });

  it('loads the page that the root redirects to', async (t) => {
    const { tab } = await open(
      t,
      { '/': redirect('/login'), '/a': layout('A'), '/login': layout('Sign in') },
      '/a',
    );
    await tab.run(({ stack }) => void stack.pop());
    await tab.shows('/login', 'Sign in');
  });

  it('leaves a page with a changed tracked asset to the browser', async (t) => {
    const at = (version) => ({
      head: `<link rel="stylesheet" href="/app.css?${version}" data-nav-track>`,
    });
    const { tab, site } = await open(t, {
      '/': home(at(1)),
      '/a': layout('A', link('/b'), at(1)),
      '/b': layout('B', '', at(2)),
      '/app.css': '',
    });
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    await tab.follow('/b');
    await tab.shows('/b', 'B');
    assert.deepEqual(site.loaded(), ['/', '/b']);
  });

  it('leaves an answer past 20 MB to the browser', async (t) => {
    const { site } = await follow(t, ({ headers }) =>
      headers['nav-stack'] ? layout('A', `<!--${' '.repeat(20_000_000)}-->`) : layout('A'),
    );
    await site.until(() => site.loaded().includes('/a'));
  });

  it('fetches the page behind a sheet if the code for routes comes last', async (t) => {
    /** In the page: tells the server once all else that the stack starts with has arrived. */
    function watchChunks() {
      const awaited = ['pages', 'history', 'sync', 'addresses', 'isolation', 'helpers'];
      new PerformanceObserver((_, observer) => {
        const names = performance.getEntriesByType('resource').map(({ name }) => name);
        if (!awaited.every((chunk) => names.some((name) => name.includes(`/${chunk}-`)))) return;
        observer.disconnect();
        fetch('/arrived');
      }).observe({ type: 'resource' });
    }
    const gate = held();
    const pages = {
      '/trips/1': layout('Kyoto'),
      '/trips/1/edit': layout('Edit', '', { head: `<script>(${watchChunks})()</script>` }),
      '/arrived'() {
        gate.release();
        return { status: 204 };
      },
      hold: (path) => path.includes('/routes-') && gate(),
    };
    const { tab, site } = await open(t, pages, '/trips/1/edit');
    await tab.shows('/trips/1/edit', 'Kyoto', 'Edit');
    assert.deepEqual([await tab.errors(), site.fetched()], [[], ['/trips/1']]);
  });

  it('is an ordinary site if the code for pages fails to load', async (t) => {
    const { tab, site } = await open(
      t,
      {
        '/trips/1': layout('Kyoto', link('/trips/2')),
        '/trips/2': layout('Nara'),
        missing: /pages-/,
      },
      '/trips/1',
    );
    await tab.shows('/trips/1', 'Kyoto');
    assert.match((await tab.errors()).join(), /could not load pages/);
    await tab.follow('/trips/2');
    await tab.shows('/trips/2', 'Nara');
    assert.deepEqual(site.loaded(), ['/trips/1', '/trips/2']);
  });
});
