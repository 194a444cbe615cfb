import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeSite, held, layout, link } from './site.js';

const SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const say = (name) => `ran.push('${name}');`;
const colorOf = (tab) => tab.run(({ find }) => getComputedStyle(find('h1')).color);
const [BLACK, GREEN] = ['rgb(0, 0, 0)', 'rgb(0, 128, 0)'];

/** A tenth of a second of silence. */
function silence() {
  const wave = Buffer.alloc(844, 128);
  wave.write(
    'RIFF\x44\x03\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x20\x03\0\0',
    'latin1',
  );
  return { headers: { 'content-type': 'audio/wav' }, body: wave };
}

describeSite("a page's content", (open, browser) => {
  it('has its relative URLs resolved against its own address, also on the first page', async (t) => {
    const content = `<a href="../other/b?x#y">B</a><a id="here" href="#here">Here</a>
      <img src="one.svg"><img srcset="two,2.svg 1x,three.svg 2x"><form action="save"><button formaction="?drop"></button></form>
      <p style="background: url('four.svg')">Four</p>`;
    const routes = {
      '/x/y/a': layout('A', content),
      '/x/other/b': layout('B', content + link('/c')),
    };
    const files = ['/x/y/', '/x/other/'].flatMap((folder) =>
      ['one', 'two,2', 'four'].map((name) => `${folder}${name}.svg`),
    );
    for (const file of files) routes[file] = SQUARE;
    const { tab, site } = await open(t, routes, '/x/y/a');
    await tab.click('a');
    await tab.shows('/x/other/b?x#y', 'A', 'B');
    await Promise.all(files.map(site.asked));
    await tab.follow('/c');
    await tab.shows('/c', 'A', 'B', 'Not found');
    const urls = await tab.run(({ stack }) =>
      stack.screens
        .slice(0, 2)
        .map((screen) =>
          [...screen.querySelectorAll('a,img,form,button')]
            .slice(0, 6)
            .map((element) => element.attributes[element.attributes.length - 1].value),
        ),
    );
    assert.deepEqual(urls, [
      [
        '/x/other/b?x#y',
        '#here',
        '/x/y/one.svg',
        '/x/y/two,2.svg 1x,/x/y/three.svg 2x',
        '/x/y/save',
        '/x/y/a?drop',
      ],
      [
        '/x/other/b?x#y',
        '#here',
        '/x/other/one.svg',
        '/x/other/two,2.svg 1x,/x/other/three.svg 2x',
        '/x/other/save',
        '/x/other/b?drop',
      ],
    ]);
  });

  for (const where of ['head', 'screen']) {
    it(`waits for a new style sheet in its ${where}, which then applies to it alone`, async (t) => {
      const sheet = '<link rel="stylesheet" href="a.css">';
      const css = held('h1 { color: green }');
      const { tab, site } = await open(t, {
        '/': layout('Home', link('/a')),
        '/a':
          where === 'head'
            ? layout('A', link('/b'), { head: sheet })
            : layout('A', sheet + link('/b')),
        '/a.css': css,
      });
      await tab.follow('/a');
      await site.asked('/a.css');
      assert.equal(await tab.run(({ stack }) => stack.screens.length), 1);
      css.release();
      await tab.shows('/a', 'Home', 'A');
      assert.equal(await colorOf(tab), GREEN);
      await tab.follow('/b');
      await tab.shows('/b', 'Home', 'A', 'Not found');
      assert.equal(await colorOf(tab), BLACK);
      await tab.go(-1);
      await tab.shows('/a', 'Home', 'A');
      assert.equal(await colorOf(tab), GREEN);
      await tab.go(-1);
      await tab.shows('/', 'Home');
      assert.equal(await colorOf(tab), BLACK);
    });
  }

  it('is shown if a style sheet fails, keeps one whose import fails, and tries again', async (t) => {
    let isThere = false;
    const options = { head: '<link rel="stylesheet" href="/a.css">' };
    const { tab } = await open(t, {
      '/': layout('Home', link('/a')),
      '/a': layout('A', link('/b'), options),
      '/b': layout('B', '', options),
      '/a.css': () => (isThere ? '@import "/missing.css"; h1 { color: green }' : { status: 503 }),
    });
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    isThere = true;
    await tab.follow('/b');
    await tab.shows('/b', 'Home', 'A', 'B');
    assert.equal(await colorOf(tab), GREEN);
  });

  it('leaves a style sheet off that a script has turned off', async (t) => {
    const head = `<link id="dark" rel="stylesheet" href="/dark.css"><script>dark.media = 'not all'</script>`;
    const { tab } = await open(t, {
      '/': layout('Home', link('/a'), { head }),
      '/a': layout('A', '', { head }),
      '/dark.css': 'h1 { color: green }',
    });
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    assert.equal(await colorOf(tab), BLACK);
  });

  it('sets the title, lang, dir, meta tags and body classes while it is on top', async (t) => {
    const headOf = (name) =>
      `<meta name="description" content="${name}"><link rel="canonical" href="/${name}">`;
    const { tab } = await open(t, {
      '/': layout('Home', link('/a'), {
        html: 'lang="en"',
        body: 'class="site home"',
        head: headOf('home'),
      }),
      '/a': layout('A', '', {
        html: 'lang="ar" dir="rtl"',
        body: 'class="site a"',
        head: `<noscript><img src="/pixel"></noscript>${headOf('a')}`,
        screen: 'heading="Short" class="wide"',
      }),
    });
    const state = () =>
      tab.run(({ screen }) => {
        const { title, documentElement: html, body } = document;
        const tags = [...document.querySelectorAll('[name=description],[rel=canonical]')];
        return [
          title,
          screen.heading,
          screen.className,
          html.lang,
          html.dir,
          [...body.classList].sort().join(' '),
          ...tags.map((tag) => tag.content ?? tag.getAttribute('href')),
        ];
      });
    await tab.run(() => document.body.classList.add('dark'));
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    assert.deepEqual(await state(), ['A', 'Short', 'wide', 'ar', 'rtl', 'a dark site', 'a', '/a']);
    await tab.go(-1);
    await tab.shows('/', 'Home');
    assert.deepEqual(await state(), [
      'Home',
      'Home',
      '',
      'en',
      '',
      'dark home site',
      'home',
      '/home',
    ]);
  });

  it('runs its scripts in the order of a page load, those outside the screen only once', async (t) => {
    const head = '<script src="/site.js"></script>';
    const content = `<script src="/deferred.js" defer></script><script src="/first.js"></script>
      <script>ran.push(location.pathname + ' ' + document.querySelector('h1').textContent);
        document.addEventListener('DOMContentLoaded', () => ran.push('ready'));
        addEventListener('load', () => ran.push('load'));
        document.write('<b>written</b>');</script>
      <script type="application/json">{}</script><script nomodule>${say('old')}</script>
      <noscript><img src="/never"></noscript>${link('/b')}`;
    const { tab, site } = await open(t, {
      '/': layout('Home', link('/a'), { head }),
      '/a': layout('A', content, { head: `${head}<script src="/new.js"></script>` }),
      ...Object.fromEntries(
        ['site', 'new', 'first', 'deferred'].map((name) => [`/${name}.js`, say(name)]),
      ),
    });
    const own = ['first', '/a A', 'deferred', 'ready', 'load'];
    await tab.follow('/a');
    await tab.until(() => window.ran.includes('load'));
    await tab.shows('/a', 'Home', 'A');
    assert.deepEqual(await tab.run(() => window.ran.splice(0)), ['site', 'new', ...own]);
    assert.equal(await tab.run(({ find }) => find('b').textContent), 'written');

    await tab.follow('/b');
    await tab.shows('/b', 'Home', 'A', 'Not found');
    await tab.go(-2);
    await tab.shows('/', 'Home');
    assert.deepEqual(await tab.ran(), []);
    await tab.go(1);
    await tab.until(() => window.ran.includes('load'));
    assert.deepEqual([await tab.ran(), await tab.errors()], [own, []]);
    assert.ok(!site.log.some(({ address }) => address === '/never'));
  });

  it('is all that its scripts find as they start', async (t) => {
    const content = `<script>addEventListener('DOMContentLoaded', () => {
      for (const heading of document.querySelectorAll('h1')) heading.append('!');
      for (const heading of document.getElementsByTagName('h1')) heading.append('?');
    })</script>${link('/a')}`;
    const { tab } = await open(t, { '/': layout('Home', content), '/a': layout('A', content) });
    await tab.follow('/a');
    await tab.shows('/a', 'Home!?', 'A!?');
    await tab.until(() => document.querySelectorAll('h1').length === 2);
  });

  it('may declare the same globals as an earlier page', async (t) => {
    const content = (name) =>
      `<script>const title = '${name}'; ran.push(title) // The end</script>${link('/a')}`;
    const { tab } = await open(t, {
      '/': layout('Home', content('home')),
      '/a': layout('A', content('a')),
    });
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    assert.deepEqual([await tab.ran(), await tab.errors()], [['home', 'a'], []]);
  });

  it('has the ids and radio groups that a covered page has too', async (t) => {
    const content = `<input type="radio" name="size" checked><input type="checkbox" id="pin"><label for="pin">Pin</label>${link('/a')}`;
    const { tab } = await open(t, { '/': layout('Home', content), '/a': layout('A', content) });
    const checked = () =>
      tab.run(({ screen }) => [...screen.querySelectorAll('input')].map((input) => input.checked));
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    await tab.click('label');
    assert.deepEqual(await checked(), [true, true]);
    await tab.go(-1);
    await tab.shows('/', 'Home');
    assert.deepEqual(await checked(), [true, false]);
  });

  it('keeps its declarative shadow roots, and takes focus where it asks', async (t) => {
    const content = `<div id="host"><template shadowrootmode="open"><img src="one.svg"><script>${say('shadow')}</script></template></div><input autofocus>`;
    const { tab, site } = await open(t, {
      '/': layout('Home', link('/x/a')),
      '/x/a': layout('A', content),
      '/x/one.svg': SQUARE,
    });
    await tab.follow('/x/a');
    await tab.shows('/x/a', 'Home', 'A');
    await site.asked('/x/one.svg');
    const state = await tab.run(({ find }) => [
      find('#host').shadowRoot.firstChild.getAttribute('src'),
      document.activeElement.localName,
      window.ran,
    ]);
    assert.deepEqual(state, ['/x/one.svg', 'input', ['shadow']]);
  });

  // WebKitGTK has no decoders unless GStreamer's plugins are installed.
  it('loads its media', { skip: browser === 'webkit' }, async (t) => {
    const content = '<audio preload="auto"><source src="a.wav"></audio>';
    const { tab } = await open(t, {
      '/': layout('Home', link('/x/a')),
      '/x/a': layout('A', content),
      '/x/a.wav': silence(),
    });
    await tab.follow('/x/a');
    assert.equal(await tab.until(({ find }) => find('audio').duration), 0.1);
  });
});
