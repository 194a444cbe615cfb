import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeSite, held, inTab, layout, link, redirect } from './site.js';

const form = (action, fields = '', attributes = 'method="post"') =>
  `<form action="${action}" ${attributes}><input name="title">${fields}<button name="go" value="1">Save</button></form>`;
const fieldsOf = ({ body }) => Object.fromEntries(new URLSearchParams(String(body)));

/** A list, a trip and its sheet, over one value that a POST changes. */
function trips() {
  let title = 'Kyoto';
  const edit = (problem = '') => layout(`Edit${problem}`, form(''));
  return {
    '/': () =>
      layout(`Home ${title}`, `<input name="note"><div class="long"></div>${link('/trips/1')}`),
    '/trips/1': ({ headers }) => ({
      headers: { 'set-cookie': 'flash=; Max-Age=0; Path=/', 'cache-control': 'max-age=600' },
      body: layout(
        title + (headers.cookie?.includes('flash=1') ? ' saved' : ''),
        link('/trips/1/edit'),
      ),
    }),
    '/trips/1/edit'(request) {
      if (request.method !== 'POST') return edit();
      if (!fieldsOf(request).title) return { status: 422, body: edit(' failed') };
      title = fieldsOf(request).title;
      return { status: 303, headers: { location: '/trips/1?', 'set-cookie': 'flash=1; Path=/' } };
    },
  };
}

describeSite('forms in pages', (open) => {
  it('show an error in place, close their sheet on a redirect, and leave the pages beneath fresh', async (t) => {
    const { tab, site } = await open(t, trips());
    await tab.type('input', 'mine');
    await tab.follow('/trips/1');
    await tab.shows('/trips/1', 'Home Kyoto', 'Kyoto');
    await tab.follow('/trips/1/edit');
    await tab.shows('/trips/1/edit', 'Home Kyoto', 'Kyoto', 'Edit');
    await tab.click('button');
    await tab.shows('/trips/1/edit', '', 'Kyoto', 'Edit failed');
    await tab.type('input', 'Nara');
    await tab.press('Enter');
    await tab.shows('/trips/1', '', 'Nara saved');
    assert.deepEqual(site.posts().map(fieldsOf), [
      { title: '', go: '1' },
      { title: 'Nara', go: '1' },
    ]);

    await tab.go(-1);
    await tab.shows('/', 'Home Nara');
    assert.ok((await tab.run(({ screen }) => screen.scrollTop)) > 2000);
    assert.equal(await tab.value('input'), 'mine');
    assert.deepEqual(site.fetched(), ['/trips/1', '/trips/1/edit', '/trips/1?', '/']);
    assert.deepEqual([site.posts().length, site.loaded(), await tab.errors()], [2, ['/'], []]);
  });

  it('push the page that a redirect leads to, and Back fetches the form by GET', async (t) => {
    const { tab, site } = await open(t, {
      '/': ({ method }) => (method === 'POST' ? redirect('/done', 303) : layout('New', form('/'))),
      '/done': layout('Done'),
    });
    await tab.type('input', 'x');
    await tab.click('button');
    await tab.shows('/done', '', 'Done');
    await tab.go(-1);
    await tab.shows('/', 'New');
    assert.deepEqual([site.posts().length, await tab.value('input')], [1, '']);
  });

  it("show the answer of a redirect to their own tab's root, or to another's", async (t) => {
    let count = 0;
    const root = (name) => () => layout(`${name} ${count++}`, form('/save'), inTab(name));
    const { tab } = await open(
      t,
      {
        '/trips': root('trips'),
        '/goals': root('goals'),
        '/save': (request) => redirect(`/${fieldsOf(request).title}`, 303),
      },
      '/goals',
    );
    for (const name of ['goals', 'trips', 'goals']) {
      await tab.type('input', name);
      await tab.press('Enter');
      await tab.until(
        ({ find }, name) => !find('input').value && find('h1').textContent.startsWith(name),
        name,
      );
      await tab.shows(`/${name}`, `${name} ${count - 1}`);
    }
  });

  it('send a form in an answer to where that came from', async (t) => {
    const { tab, site } = await open(t, {
      '/': layout('Home', form('/login')),
      '/login': layout('Again', form('')),
    });
    await tab.click('button');
    await tab.shows('/', 'Again');
    await tab.click('button');
    await site.until(() => site.posts().length === 2);
    assert.deepEqual(
      site.posts().map(({ address }) => address),
      ['/login', '/login'],
    );
  });

  it('keep the text of each other form with its own row, and not their own', async (t) => {
    let rows = ['a', 'b', 'c'];
    const row = (id) =>
      form('/', `<input type="hidden" name="id" value="${id}">`, `method="post" class="${id}"`);
    const { tab } = await open(t, {
      '/'(request) {
        if (request.method !== 'POST')
          return layout(rows.join(), `${rows.map(row).join('')}<input type="password">`);
        rows = rows.filter((id) => id !== fieldsOf(request).id);
        return redirect('/', 303);
      },
    });
    await tab.type('.b input', 'two');
    await tab.type('.a input', 'one');
    await tab.press('Enter');
    await tab.shows('/', 'b,c');
    assert.deepEqual([await tab.value('.b input'), await tab.value('.c input')], ['two', '']);
  });

  it('show an error that is not HTML as text', async (t) => {
    const answer = { status: 429, headers: { 'content-type': 'text/plain' }, body: '<b>Slow down' };
    const { tab } = await open(t, { '/': layout('New', form('/save')), '/save': answer });
    await tab.click('button');
    assert.match(await tab.until(({ find }) => find('iframe').srcdoc), /429[^]*&#60;b>Slow down/);
    assert.deepEqual(await tab.errors(), [
      '<nav-stack>: the answer to the form for /save has the status 429',
    ]);
  });

  it('are links if they use GET, and replace the page whose path they have', async (t) => {
    const search = form('/search', '', '');
    const { tab } = await open(t, {
      '/': layout('Home', search),
      '/search': ({ url }) => layout(`Found ${url.searchParams.get('title')}`, search),
    });
    await tab.type('input', 'a b');
    await tab.press('Enter');
    await tab.shows('/search?title=a+b&go=1', 'Home', 'Found a b');
    await tab.type('input', 'c');
    await tab.press('Enter');
    await tab.shows('/search?title=c&go=1', 'Home', 'Found c');
    await tab.go(-1);
    await tab.shows('/', 'Home');
  });

  for (const enctype of [
    'application/x-www-form-urlencoded',
    'multipart/form-data',
    'text/plain',
  ]) {
    it(`send what the browser sends, as ${enctype}`, async (t) => {
      const fields = `<textarea name="action">a\né &amp; b</textarea><input type="file" name="method">
        <input type="checkbox" name="off"><input disabled name="no" value="1">
        <button id="other" name="then" value="2" formaction="/other?x=1" formenctype="${enctype}">Go</button>`;
      const { tab, site } = await open(t, {
        '/': layout('Home', form('/never', fields)),
        '/other': { status: 204 },
      });
      await tab.run(({ find }) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['bytes'], 'a.txt', { type: 'text/plain' }));
        find('[type=file]').files = transfer.files;
      });
      await tab.click('#other');
      await site.asked('/other?x=1');
      await tab.shows('/', 'Home');
      await tab.run(({ find }) => void (find('form').dataset.nav = 'off'));
      await tab.click('#other');
      await site.until(() => site.posts().length === 2);
      const [byKit, byBrowser] = site.posts().map(({ address, headers, body }) => {
        const [type, boundary = '\0'] = headers['content-type'].split(/;.*?(?:boundary=|$)/);
        return [address, type, String(body).replaceAll(boundary || '\0', '')];
      });
      assert.deepEqual(byKit, byBrowser);
      assert.deepEqual(
        site.posts().map(({ headers }) => headers['nav-stack']),
        ['1', undefined],
      );
    });
  }

  it('are sent once on a double submit', async (t) => {
    const save = held(redirect('/done', 303));
    const { tab, site } = await open(t, {
      '/': layout('New', form('/save')),
      '/save': save,
      '/done': layout('Done'),
    });
    await tab.click('button');
    await site.asked('/save');
    await tab.click('button');
    await tab.type('input', 'x');
    await tab.press('Enter');
    save.release();
    await tab.shows('/done', '', 'Done');
    assert.equal(site.posts().length, 1);
  });

  it('are left to a listener that cancels them', async (t) => {
    const footer = `<script>addEventListener('submit', (event) => ran.push(event.preventDefault() ?? 'mine'))</script>`;
    const { tab, site } = await open(t, { '/': layout('New', form('/save'), { footer }) });
    await tab.click('button');
    await tab.shows('/', 'New');
    assert.deepEqual([await tab.ran(), site.posts()], [['mine'], []]);
  });

  it('keep what was typed through a session that ran out', async (t) => {
    let isSignedIn = true;
    const fields =
      '<input type="checkbox" name="public"><select name="day"><option>1<option>2</select>';
    const { tab, site } = await open(
      t,
      {
        '/trips/1': layout('Kyoto', link('/trips/1/edit')),
        '/trips/1/edit': () => (isSignedIn ? layout('Edit', form('', fields)) : redirect('/login')),
        '/login'({ method }) {
          isSignedIn = method === 'POST';
          return isSignedIn
            ? redirect('/trips/1/edit')
            : layout('Sign in', form('', '<input type="password" name="secret">'));
        },
      },
      '/trips/1',
    );
    await tab.follow('/trips/1/edit');
    await tab.shows('/trips/1/edit', 'Kyoto', 'Edit');
    await tab.type('input', 'An essay');
    await tab.click('[type=checkbox]');
    await tab.press('Tab', '2');
    isSignedIn = false;
    await tab.click('button');
    await tab.shows('/login', '', 'Sign in');
    await tab.click('button');
    await tab.until(() => location.pathname === '/trips/1/edit');
    await tab.settled();
    const values = await tab.run(({ find }) => Object.fromEntries(new FormData(find('form'))));
    assert.deepEqual(values, { title: 'An essay', public: 'on', day: '2' });
    assert.deepEqual(
      site.posts().map(({ address }) => address),
      ['/trips/1/edit', '/login'],
    );
  });

  it('leave nothing private behind a sign-out', async (t) => {
    let isSignedIn = true;
    const secret = (title, content) => () =>
      isSignedIn ? layout(title, content) : redirect('/login');
    const { tab } = await open(
      t,
      {
        '/inbox': secret('Secret inbox', link('/letter')),
        '/letter': secret('Secret letter', form('/logout')),
        '/logout'() {
          isSignedIn = false;
          return redirect('/bye', 303);
        },
        '/bye': layout('Bye'),
        '/login': layout('Sign in'),
      },
      '/inbox',
    );
    await tab.follow('/letter');
    await tab.shows('/letter', 'Secret inbox', 'Secret letter');
    await tab.click('button');
    await tab.shows('/bye', '', '', 'Bye');
    await tab.go(-1);
    await tab.shows('/login', '', 'Sign in');
  });

  it('say that they may have arrived if no answer comes, and are sent again only by the user', async (t) => {
    let isUp = false;
    const { tab, site } = await open(t, {
      '/': layout('New', form('/save')),
      '/save': (_, response) => (isUp ? redirect('/done', 303) : void response.destroy()),
      '/done': layout('Done'),
    });
    await tab.type('input', 'typed');
    await tab.click('button');
    assert.match(await tab.message(), /may have arrived/);
    await tab.shows('/', 'New');
    assert.match((await tab.errors()).join(), /^<nav-stack>: .*\/save.*data-nav="off"$/);
    assert.deepEqual([await tab.value('input'), site.posts().length], ['typed', 1]);
    isUp = true;
    await tab.click('[part=retry]');
    await tab.shows('/done', '', 'Done');
    assert.deepEqual(fieldsOf(site.posts()[1]), { title: 'typed', go: '1' });
  });

  it('show an answer without the layout in a sandboxed frame', async (t) => {
    const body =
      '<title>Oops</title><h1>Server error</h1><script>parent.ran.push("frame")</script>';
    const { tab, site } = await open(t, {
      '/': layout('New', form('/save')),
      '/save': { status: 500, body },
    });
    await tab.type('input', 'typed');
    await tab.click('button');
    const frame = await tab.until(({ find }) => {
      const { srcdoc, sandbox, title } = find('[part=answer]:modal iframe');
      return {
        srcdoc,
        sandbox: sandbox.value,
        title,
        isSandboxed: find('[part=answer] [sandbox]') !== null,
      };
    });
    assert.deepEqual(frame, { srcdoc: body, sandbox: '', title: 'Oops', isSandboxed: true });
    await tab.click('[part=close]');
    await tab.until(({ find }) => !find('[part=answer]'));
    assert.deepEqual(
      [await tab.value('input'), await tab.ran(), site.posts().length],
      ['typed', [], 1],
    );
  });

  it('load the URL that a redirect leads to, if that is no page', async (t) => {
    const { tab, site } = await open(t, {
      '/': layout('New', form('/save')),
      '/save': redirect('/plain', 303),
      '/plain': '<p>Plain</p>',
    });
    await tab.click('button');
    await tab.showsPlain('Plain');
    assert.deepEqual([site.loaded(), site.posts().length], [['/', '/plain'], 1]);
  });

  it('save a file that is the answer', async (t) => {
    const headers = {
      'content-type': 'text/csv',
      'content-disposition': `attachment; filename="a.csv"; filename*=UTF-8''%C3%A9.csv`,
    };
    const { tab, site } = await open(t, {
      '/': layout('Export', form('/export')),
      '/export': { headers, body: 'a,b' },
    });
    await tab.run(() => {
      // Instead of the browser's own download, which WebKit's driver can't see.
      HTMLAnchorElement.prototype.click = async function () {
        window.ran.push([this.download, await (await fetch(this.href)).text()]);
      };
    });
    await tab.click('button');
    assert.deepEqual(await tab.until(() => window.ran[0]), ['é.csv', 'a,b']);
    await tab.shows('/', 'Export');
    assert.equal(site.posts().length, 1);
  });

  it('drop an answer that Back has overtaken, and still refresh the pages beneath', async (t) => {
    let count = 0;
    const save = held(() => {
      count++;
      return redirect('/done', 303);
    });
    const { tab, site } = await open(t, {
      '/': () => layout(`Saved ${count}`, link('/list')),
      '/list': layout('List', link('/new')),
      '/new': layout('New', form('/save')),
      '/save': save,
      '/done': layout('Done'),
    });
    await tab.follow('/list');
    await tab.shows('/list', 'Saved 0', 'List');
    await tab.follow('/new');
    await tab.shows('/new', 'Saved 0', 'List', 'New');
    await tab.click('button');
    await site.asked('/save');
    await tab.go(-1);
    await tab.shows('/list', 'Saved 0', 'List');
    save.release();
    await tab.shows('/list', '', 'List');
    await tab.go(-1);
    await tab.shows('/', 'Saved 1');
  });

  it('leave no old page for a screen that was covered before it was built', async (t) => {
    let version = 1;
    const { tab } = await open(t, {
      '/': layout('Home', link('/list')),
      '/list': () => layout(`List ${version}`),
      '/trips/1': ({ method }) => {
        if (method === 'POST') version++;
        return layout(`Trip ${version}`, '<form method="post"><button>Save</button></form>');
      },
    });
    await tab.run(({ stack }) => {
      const cover = () => stack.push({ name: 'trip', params: { id: '1' } });
      stack.addEventListener('nav-change', cover, { once: true });
    });
    await tab.follow('/list');
    await tab.shows('/trips/1', 'Home', 'Trip 1');
    await tab.click('button');
    await tab.shows('/trips/1', '', 'Trip 2');
    await tab.go(-1);
    await tab.shows('/list', '', 'List 2');
  });
});
