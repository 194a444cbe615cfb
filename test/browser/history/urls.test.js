// Fragments, queries and the page's own changes of the URL, with real history.
import { expect } from '@open-wc/testing';
import { until } from '../../support/browser/input.js';
import { scrollerOf } from '../../support/browser/scroller.js';
import { BASE, KEY, tabsMarkup, visit } from './site.js';

const ARTICLE = `
  <a class="link">Link</a> <nav-link class="nav-link">Link</nav-link>
  <div style="height: 2000px"></div><h2 id="sources">Sources</h2><div style="height: 2000px"></div>`;

const markupFor = (mode, attributes = 'transition="none"') => `
  <nav-stack history="${mode}" base="${BASE}" ${attributes}>
    <nav-screen>
      <a class="link">Link</a><div style="height: 2000px"></div>
      <h2 id="index">Index</h2><div style="height: 2000px"></div>
    </nav-screen>
    <nav-destination name="note" route="/notes/:id"><template>${ARTICLE}</template></nav-destination>
    <nav-destination name="confirm" transient><template><a class="link">Sure?</a></template></nav-destination>
  </nav-stack>`;

const open = (address, { mode = 'path', attributes, ...options } = {}) =>
  visit(address, { mode, markup: markupFor(mode, attributes), ...options });

const note = (id, more) => ({ name: 'note', params: { id, ...more } });
const topOf = (site) => site.stack.screens.at(-1);
const isAtHeading = (site) =>
  Math.abs(topOf(site).querySelector('h2').getBoundingClientRect().y) < 2;

/** Clicks a link to an address, or to a bare fragment. */
async function follow(site, address, selector = '.link') {
  const link = topOf(site).querySelector(selector);
  link.setAttribute('href', address.startsWith('#') ? address : hrefOf(site, address));
  link.style.cssText = 'position: sticky; top: 100px';
  await site.click(selector);
}

const hrefOf = (site, address) => (site.mode === 'hash' ? `#${address}` : BASE + address);

const slowLoader = ({ document, setTimeout }) => {
  document.querySelector('nav-destination').loader = (_, { url }) =>
    new Promise((resolve) => setTimeout(resolve)).then(() => url.href);
};

for (const mode of ['path', 'hash']) {
  describe(`URLs with history="${mode}"`, () => {
    it('opens at a fragment after a loader, and a reload keeps where the user has scrolled since', async () => {
      const site = await open('/notes/4#sources', { mode, setup: slowLoader });
      await site.sees('/notes/4#sources', 'note:4');
      expect(isAtHeading(site)).to.equal(true);
      expect(new URL(topOf(site).data).hash).to.equal('#sources');
      await until(() => site.history.state[KEY].scrolls[1][1] > 0);
      scrollerOf(topOf(site)).scrollTop = 0;
      await until(() => site.history.state[KEY].scrolls[1][1] === 0);
      await site.reload();
      await site.sees('/notes/4#sources', 'note:4');
      expect(scrollerOf(topOf(site)).scrollTop).to.equal(0);
    });

    it('jumps to a fragment of the screen, in a URL that can be copied, and Back returns', async () => {
      const site = await open('/notes/4', { mode });
      for (const selector of ['.link', '.nav-link']) {
        await follow(site, '#sources', selector);
        await site.sees('/notes/4#sources', 'note:4');
        if (selector === '.link') await follow(site, '#sources');
        expect([isAtHeading(site), topOf(site).url.hash]).to.eql([true, '#sources']);
        await site.go(-1);
        await site.sees('/notes/4', 'note:4');
        await until(() => scrollerOf(topOf(site)).scrollTop === 0);
      }
    });

    it('keeps a URL as the link wrote it, through setParams, Back, Forward and a reload', async () => {
      const site = await open('/', { mode });
      await follow(site, '/notes/4/?label=red&label=blue#sources');
      await site.sees('/notes/4/?label=red&label=blue#sources', 'note:blue:4');
      await site.stack.setParams({ page: 2 });
      const address = '/notes/4/?label=red&label=blue&page=2#sources';
      await site.sees(address, 'note:blue:4:2');
      await site.go(-1);
      await site.go(1);
      await site.reload();
      await site.sees(address, 'note:blue:4:2');
      expect(topOf(site).url.searchParams.getAll('label')).to.eql(['red', 'blue']);
      expect(site.stack.hrefFor(site.stack.top)).to.equal(hrefOf(site, address));
      await site.stack.setParams({ label: null });
      await site.stack.setParams({ label: 'blue' });
      await site.sees('/notes/4/?page=2&label=blue#sources', 'note:4:2:blue');
    });

    it('follows a link to another query of the root, and Back returns to the first', async () => {
      const site = await open('/?page=1', { mode });
      const pages = [site.stack.params.page];
      topOf(site).addEventListener('nav-params-change', () => pages.push(site.stack.params.page));
      scrollerOf(topOf(site)).scrollTop = 300;
      await follow(site, '/?page=2');
      await site.sees('/?page=2');
      expect([scrollerOf(topOf(site)).scrollTop, topOf(site).url.search]).to.eql([0, '?page=2']);
      await site.go(-1);
      await site.sees('/?page=1');
      await until(() => scrollerOf(topOf(site)).scrollTop === 300);
      expect(pages).to.eql(['1', '2', '1']);
    });

    it("keeps the root's query beneath other screens, and in one history entry", async () => {
      const site = await open('/', { mode });
      for (const q of ['t', 'tea']) await site.stack.setParams({ q, page: 2 });
      await site.sees('/?q=tea&page=2');
      await site.stack.push(note('4'));
      await site.sees('/notes/4', 'note:4');
      await site.reload();
      await site.stack.pop();
      await site.sees('/?q=tea&page=2');
      expect({ ...site.stack.params }).to.eql({ q: 'tea', page: 2 });
      await site.expectBackToLeave();
    });

    it('pushes nothing for a link to the present URL', async () => {
      const site = await open('/', { mode });
      await site.stack.push(note(4));
      const screen = topOf(site);
      await follow(site, '/notes/4');
      await follow(site, '/notes/4', '.nav-link');
      await site.sees('/notes/4', 'note:4');
      await follow(site, '/notes/4#sources');
      await site.sees('/notes/4#sources', 'note:4');
      expect([topOf(site) === screen, isAtHeading(site)]).to.eql([true, true]);
      await site.go(-2);
      await site.sees('/');
    });
  });
}

describe("a screen stays where the user has scrolled it, away from its URL's fragment", () => {
  const RETURNS = {
    'after a pop': async (site) => {
      await site.stack.push(note('5'));
      await site.stack.pop();
    },
    'after Back': async (site) => {
      await site.stack.push(note('5'));
      await site.sees('/notes/5', 'note:4', 'note:5');
      await site.go(-1);
    },
    'after Back and Forward': async (site) => {
      await site.go(-1);
      await site.sees('/');
      await site.go(1);
    },
    'after a Back that a guard refuses': async (site) => {
      site.stack.guard(() => false);
      await site.go(-1);
    },
  };

  async function paintedOffset(site) {
    await new Promise(site.window.requestAnimationFrame);
    return scrollerOf(topOf(site)).scrollTop;
  }

  async function openScrolled() {
    const site = await open('/');
    await follow(site, '/notes/4#sources');
    await site.sees('/notes/4#sources', 'note:4');
    scrollerOf(topOf(site)).scrollTop = 300;
    await until(() => site.history.state[KEY].scrolls[1][1] === 300);
    return site;
  }

  for (const [name, leaveAndReturn] of Object.entries(RETURNS)) {
    it(name, async () => {
      const site = await openScrolled();
      await leaveAndReturn(site);
      await site.sees('/notes/4#sources', 'note:4');
      expect(await paintedOffset(site)).to.equal(300);
    });
  }

  it('and so does the screen above it, when the kit rewrites that entry', async () => {
    const site = await openScrolled();
    await site.stack.push(note('5'));
    scrollerOf(topOf(site)).scrollTop = 600;
    await site.stack.setParams({ q: 1 }, { at: 0 });
    await until(() => site.history.state[KEY].path[0]?.params.q === 1);
    await site.sees('/notes/5', 'note:4:1', 'note:5');
    expect(await paintedOffset(site)).to.equal(600);
  });
});

describe('URLs', () => {
  for (const engine of ['view-transition', 'flip']) {
    it(`a screen arrives scrolled to its fragment (${engine})`, async () => {
      const attributes = `engine="${engine}" style="--nav-duration: 60ms"`;
      const site = await open('/', { attributes, setup: slowLoader });
      let offset;
      site.stack.addEventListener(
        'nav-transition-start',
        () => (offset = scrollerOf(topOf(site)).scrollTop),
      );
      await follow(site, '/notes/4#sources');
      await site.sees('/notes/4#sources', 'note:4');
      expect([isAtHeading(site), offset]).to.eql([true, scrollerOf(topOf(site)).scrollTop]);
    });
  }

  for (const [when, defer] of Object.entries({
    'in a microtask, as Lit does': (render) => queueMicrotask(render),
    'in a later task, as React does': (render) => setTimeout(render),
  })) {
    it(`opens at a fragment that a component renders ${when}`, async () => {
      const early = ({ customElements, HTMLElement }) => {
        class LateNote extends HTMLElement {
          connectedCallback() {
            defer(() => (this.attachShadow({ mode: 'open' }).innerHTML = ARTICLE));
          }
        }
        customElements.define('late-note', LateNote);
      };
      const markup = markupFor('path').replace(ARTICLE, '<late-note></late-note>');
      const site = await visit('/notes/4#sources', { markup, early });
      const { shadowRoot } = await until(
        () => site.find('late-note')?.shadowRoot && site.find('late-note'),
      );
      await until(() => Math.abs(shadowRoot.querySelector('h2').getBoundingClientRect().y) < 2);
    });
  }

  it('tells the root of a query that differs only in a repeated key, also on Back', async () => {
    const site = await open('/?label=blue');
    const seen = [];
    const root = topOf(site);
    root.addEventListener('nav-params-change', () => seen.push(root.url.search));
    await follow(site, '/?label=red&label=blue');
    await follow(site, '/?label=red&label=blue#index');
    await site.sees('/?label=red&label=blue#index');
    await site.go(-2);
    await site.sees('/?label=blue');
    expect(seen).to.eql(['?label=red&label=blue', '?label=blue']);
  });

  for (const address of ['/?sort=name', '/']) {
    it(`a link to ${address} at the root closes its menu`, async () => {
      const site = await open('/');
      topOf(site).innerHTML = `<div popover><a href="${BASE + address}">Sort</a></div>`;
      const menu = topOf(site).firstChild;
      menu.showPopover();
      await site.click('a');
      await site.sees(address);
      await until(() => !menu.matches(':popover-open'));
    });
  }

  it('a link to a fragment of the root pops and scrolls, and href="#" goes to the top', async () => {
    const site = await open('/notes/4');
    await follow(site, '/#index');
    await site.sees('/#index');
    expect(isAtHeading(site)).to.equal(true);
    await follow(site, '#');
    await until(() => scrollerOf(topOf(site)).scrollTop === 0);
  });

  it('Forward keeps a screen whose params have changed since it was covered', async () => {
    const site = await open('/');
    await site.stack.push([note('1', { q: 'a' }), note('2')]);
    await site.go(-1);
    await site.sees('/notes/1?q=a', 'note:1:a');
    const screen = topOf(site);
    await site.stack.setParams({ q: 'b' });
    await site.go(1);
    await site.sees('/notes/2', 'note:1:b', 'note:2');
    await site.stack.setParams({ q: 'c' }, { at: 0 });
    await until(
      () => site.history.state[KEY].path[1] && site.history.state[KEY].path[0].params.q === 'c',
    );
    await site.go(-1);
    await site.sees('/notes/1?q=c', 'note:1:c');
    expect(topOf(site) === screen).to.equal(true);
  });

  it('Back from a fragment keeps the screen, although its params have changed since', async () => {
    const site = await open('/notes/4?label=red&label=blue');
    const screen = topOf(site);
    await follow(site, '#sources');
    await site.stack.setParams({ label: 'blue' });
    await site.stack.setParams({ q: 'a' });
    await site.sees('/notes/4?label=blue&q=a#sources', 'note:blue:4:a');
    await site.go(-1);
    await site.sees('/notes/4?label=red&label=blue', 'note:blue:4');
    expect(topOf(site) === screen).to.equal(true);
  });

  it('a pop stands, although the page jumps to its fragment again while history follows', async () => {
    const site = await open('/');
    await site.stack.push([note('1'), note('2')]);
    await site.sees('/notes/2', 'note:1', 'note:2');
    await follow(site, '#sources');
    await until(() => site.history.state?.[KEY]);
    const { document, navigation, history } = site.window;
    const link = Object.assign(document.createElement('a'), { href: '#sources' });
    document.body.append(link);
    const [owner, method] = navigation?.currentEntry ? [navigation, 'traverseTo'] : [history, 'go'];
    owner[method] = (where) => {
      delete owner[method];
      queueMicrotask(() => link.click());
      return owner[method](where);
    };
    const causes = [];
    site.stack.addEventListener('nav-change', ({ cause }) => causes.push(cause));
    await site.stack.popToRoot();
    await site.sees('/');
    expect(causes).to.eql(['code']);
  });

  it('a link to the URL beneath a screen that has none pops to it', async () => {
    const site = await open('/notes/4');
    await site.stack.push('confirm');
    await follow(site, '/notes/4#sources');
    await site.sees('/notes/4#sources', 'note:4');
    expect(isAtHeading(site)).to.equal(true);
  });

  it("a link to another param of the root's own route pushes", async () => {
    const site = await open('/');
    site.find('nav-destination').route = '/notes/:id?';
    await site.stack.setRoot('note');
    await follow(site, '/notes/4');
    await site.sees('/notes/4', 'note:4');
  });

  it('a transient entry is closed by Back, and neither Forward nor a reload brings it back', async () => {
    const site = await open('/notes/4', { attributes: 'transition="none" persist="transient"' });
    await site.stack.push('confirm');
    await site.sees('/notes/4', 'note:4', 'confirm');
    expect(JSON.parse(site.window.sessionStorage.getItem('transient')).path).to.eql([note('4')]);
    await site.go(-1);
    await site.sees('/notes/4', 'note:4');
    const paths = [];
    site.stack.subscribe((path) => paths.push(path));
    await site.go(1);
    await site.sees('/notes/4', 'note:4');
    expect(paths).to.eql([]);
    await site.stack.push('confirm');
    await site.reload();
    await site.sees('/notes/4', 'note:4');
    await site.stack.push(['confirm', note('5')]);
    await site.reload();
    await site.sees('/notes/5', 'note:4', 'note:5');
    await site.go(-1);
    await site.sees('/notes/4', 'note:4');
    await site.expectBackToLeave();
    sessionStorage.removeItem('transient');
  });

  it("storage keeps an entry's URL and the root's query", async () => {
    const site = await open('/?q=tea', { attributes: 'transition="none" persist="urls"' });
    await follow(site, '/notes/4?label=red&label=blue');
    await site.enter('/');
    await site.sees('/notes/4?label=red&label=blue', 'note:blue:4');
    await site.stack.pop();
    await site.sees('/?q=tea');
    site.frame.remove();
    sessionStorage.removeItem('urls');
  });

  it('guards and events are told of Back and of the URL that the page opens with', async () => {
    const causes = [];
    const setup = ({ document }) =>
      document.querySelector('nav-stack').guard(({ cause }) => void causes.push(cause));
    const site = await open('/notes/4', { setup });
    site.stack.addEventListener('nav-change', ({ cause }) => causes.push(`${cause}!`));
    await follow(site, '/notes/5');
    await site.go(-1);
    expect(causes).to.eql(['restore', 'link', 'link!', 'history', 'history!']);
  });

  it('the URL follows a later history or base at once, in older entries too', async () => {
    const site = await open('/');
    await site.stack.push([note('4'), note('5')]);
    const href = () => site.window.location.href.replace(location.origin + BASE, '');
    site.stack.base = `${BASE}/v2`;
    await until(() => href() === '/v2/notes/5');
    site.stack.history = 'hash';
    await until(() => href() === '/v2/#/notes/5');
    Object.assign(site.stack, { history: 'path', base: `${BASE}/v3` });
    await until(() => href() === '/v3/notes/5');
    await site.go(-1);
    await site.sees('/v3/notes/4', 'note:4');
  });

  it('a base that comes late opens the URL that was waiting for it', async () => {
    const site = await open('/app/notes/4');
    expect(site.takeErrors()).to.have.length(1);
    site.stack.base = `${BASE}/app`;
    await site.sees('/app/notes/4', 'note:4');
  });

  it('each tab has a query of its own, and a link to where it is adds nothing', async () => {
    const site = await visit('/mail?q=a', { markup: tabsMarkup(`history="path" base="${BASE}"`) });
    expect([site.stack.params.q, site.stackOf('travel').params.q]).to.eql(['a', undefined]);
    await follow(site, '/mail?q=b', 'a');
    await site.sees('/mail?q=b');
    await follow(site, '/?q=b', 'a');
    await site.tabs.select('travel');
    await site.sees('/travel');
    await site.go(-2);
    await site.sees('/mail?q=a');
    expect(site.stack.params.q).to.equal('a');
  });

  it('a bare history means path', async () => {
    const site = await visit('/notes/4', { markup: markupFor('') });
    await site.sees('/notes/4', 'note:4');
  });
});

describe("the page's own writes to the history", () => {
  before(function () {
    // Only the Navigation API tells of them, and WebKitGTK 2.50 lacks it.
    if (!window.navigation) this.skip();
  });

  it('move the stack when the pathname names another entry', async () => {
    const site = await open('/');
    site.history.pushState(null, '', `${BASE}/notes/9`);
    await site.sees('/notes/9', 'note:9');
    site.history.replaceState(site.history.state, '', `${BASE}/notes/8#sources`);
    await site.sees('/notes/8#sources', 'note:8');
    await site.go(-1);
    await site.sees('/');
  });

  it('are undone if a guard refuses', async () => {
    const site = await open('/notes/4');
    site.stack.guard(() => false);
    site.history.pushState(null, '', `${BASE}/notes/9`);
    await site.sees('/notes/4', 'note:4');
  });

  it("change the root's query, and outlive setParams on any other screen", async () => {
    const site = await open('/');
    site.history.replaceState(null, '', '?page=3');
    await until(() => site.stack.params.page === '3');
    await site.stack.push(note('4'));
    site.history.replaceState(site.history.state, '', '?sort=date');
    await site.stack.setParams({ q: 'a' });
    await site.sees('/notes/4?q=a&sort=date', 'note:4:a');
  });
});
