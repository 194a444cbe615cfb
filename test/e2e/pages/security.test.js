import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeSite, layout, link, redirect } from './site.js';

let count = 0;

/** A page with a new nonce for each response. `content` is given that. */
const under = (policy, title, content) => () => {
  const nonce = `n${++count}`;
  return {
    headers: { 'content-security-policy': policy.replaceAll('NONCE', `'nonce-${nonce}'`) },
    body: layout(title, content(nonce), { nonce }),
  };
};

const script = (name, attributes = '') => `<script ${attributes}>ran.push('${name}')</script>`;

describeSite('pages under a Content-Security-Policy', (open) => {
  const STRICT = "script-src NONCE 'strict-dynamic'; style-src NONCE; object-src 'none'";
  for (const policy of [
    "default-src 'self' data: NONCE",
    STRICT,
    `${STRICT}; require-trusted-types-for 'script'; trusted-types nav-stack-elements`,
  ]) {
    it(`run the scripts that a page load runs, and no other, under ${policy}`, async (t) => {
      let firstNonce;
      const { tab, site } = await open(t, {
        '/': under(policy, 'Home', (nonce) => {
          firstNonce ??= nonce;
          return link('/a');
        }),
        '/a': under(
          policy,
          'A',
          (nonce) => `
          ${script('right', `nonce="${nonce}"`)}
          ${script('none')}${script('wrong', 'nonce="guess"')}${script('old', `nonce="${firstNonce}"`)}
          <script src="file.js"></script>
          <img src="data:," onerror="ran.push('handler')">
          <style nonce="${nonce}">h1 { color: rgb(0, 128, 0) }</style>
          <style>h1 { color: red }</style>
          ${script('last', `nonce="${nonce}"`)}`,
        ),
        '/file.js': "ran.push('file')",
      });
      const outcome = async () => {
        await tab.until(() => window.ran.includes('last'));
        return tab.run(({ find }) => [
          window.ran,
          getComputedStyle(find('h1')).color,
          window.errors,
        ]);
      };
      await tab.follow('/a');
      await tab.shows('/a', 'Home', 'A');
      const byKit = await outcome();
      assert.deepEqual(site.loaded(), ['/']);
      assert.deepEqual(
        byKit[0].filter((name) => name !== 'file'),
        ['right', 'last'],
      );
      await tab.goto(`${site.origin}/a?plain`);
      assert.deepEqual(byKit, await outcome());
    });
  }

  for (const [what, injected] of Object.entries({
    "a style's nonce": script('style', 'nonce="style"'),
    'a dangling tag': '<script src="/file.js" ',
    'a dangling tag whose attribute is repeated': '<script src="/file.js" a=">" a=',
  })) {
    it(`run no script that a page load blocks, by ${what}`, async (t) => {
      const policy = "script-src NONCE 'strict-dynamic'; style-src 'nonce-style' NONCE";
      const content = (nonce) =>
        injected + script('next', `nonce="${nonce}"`) + script('last', `nonce="${nonce}"`);
      const { tab, site } = await open(t, {
        '/': under(policy, 'Home', () => link('/a')),
        '/a': under(policy, 'A', content),
        '/file.js': "ran.push('file')",
      });
      const outcome = () => tab.until(() => window.ran.includes('last') && window.ran);
      await tab.follow('/a');
      const byKit = await outcome();
      await tab.goto(`${site.origin}/a?plain`);
      assert.deepEqual(byKit, await outcome());
    });
  }

  it("take no other page's policy for their own", async (t) => {
    const { tab } = await open(t, {
      '/': ({ method }) =>
        method === 'HEAD' ? redirect('/login') : layout('Home', link('/login')),
      '/login': under('script-src NONCE', 'Sign in', () => script('blocked')),
    });
    await tab.follow('/login');
    await tab.shows('/login', 'Sign in');
    assert.deepEqual(await tab.ran(), []);
  });

  for (const [what, answer] of Object.entries({
    header: under('script-src NONCE', 'A', () => script('blocked')),
    '<meta>': layout('A', script('blocked'), {
      head: `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`,
    }),
  })) {
    it(`are loaded by the browser if their ${what} has another policy`, async (t) => {
      const { tab, site } = await open(t, { '/': layout('Home', link('/a')), '/a': answer });
      await tab.follow('/a');
      await tab.shows('/a', 'A');
      assert.deepEqual([site.loaded(), await tab.ran()], [['/', '/a'], []]);
    });
  }

  it('ask for their own policy once', async (t) => {
    const { tab, site } = await open(t, {
      '/': layout('Home', link('/a')),
      '/a': layout('A', link('/b')),
    });
    await tab.follow('/a');
    await tab.shows('/a', 'Home', 'A');
    await tab.follow('/b');
    await tab.shows('/b', 'Home', 'A', 'Not found');
    assert.deepEqual(
      site.log.filter(({ method }) => method === 'HEAD').map(({ address }) => address),
      ['/'],
    );
  });

  it("are loaded by the browser where the kit's Trusted Types policy is refused", async (t) => {
    const policy = "require-trusted-types-for 'script'; trusted-types other";
    const { tab, site } = await open(
      t,
      {
        '/trips/1': under(policy, 'Kyoto', () => link('/trips/2')),
        '/trips/2': under(policy, 'Nara', () => ''),
      },
      '/trips/1',
    );
    if (!(await tab.run(() => 'trustedTypes' in window))) return t.skip('It has no Trusted Types');
    await tab.follow('/trips/2');
    await tab.shows('/trips/2', 'Nara');
    assert.deepEqual([site.loaded(), site.fetched()], [['/trips/1', '/trips/2'], []]);
  });
});
