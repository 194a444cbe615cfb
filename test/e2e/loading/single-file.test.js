// The built files have short names of their own, so each feature is used here as it is shipped.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { pkg, root } from '../../../scripts/package.js';
import { DESKTOP, settled, transitionOf, useSite } from '../../support/site.js';

const SINGLE = `./${pkg.name}.min.js`;
const AUTO = `./auto/${pkg.name}.js`;
/** Some of the npm modules, which have all their names. */
const MODULES = {
  'stack.js': ['nav-stack', 'nav-tabs'],
  'links.js': ['nav-link', 'nav-destination', 'nav-tab', 'nav-bar', 'matched-geometry'],
};

/** Scripts in the order of loading. The first to have a tag or a feature supplies it. */
const PAGES = {
  'the single file': [SINGLE],
  'the single file, after modules that define the stack': ['./stack.js', SINGLE],
  'the single file, after modules that define the links': ['./links.js', SINGLE],
  'the single file, after the auto entry': [AUTO, SINGLE],
  'the auto entry, after modules that define the links': ['./links.js', AUTO],
};

const pageWith = (scripts) => `<!doctype html><title>Trips</title>
  <style>body { margin: 0; --nav-duration: 60ms } nav-tabs { height: 100dvh }</style>
  <script type="module">
    for (const script of ${JSON.stringify(scripts)}) window.kit = await import(script);
    document.body.append(document.querySelector('template').content);
    window.isReady = true;
  </script>
  <body><template>
  <nav-tabs history="hash" persist="trips">
    <nav-tab name="travel" label="Travel">
      <nav-stack>
        <nav-screen heading="Trips">
          <nav-bar></nav-bar>
          <nav-link id="kyoto" to="trip" param-id="kyoto"><matched-source match="kyoto">Kyoto</matched-source></nav-link>
          <matched-geometry match="title" style="display: block">Title</matched-geometry>
          <a id="plain" href="#/days/2">Day 2</a>
          <nav-link id="early" to="early">Early</nav-link>
          <input id="note">
        </nav-screen>
        <nav-destination name="trip" route="/trips/:id" heading="{{params.id}}" transition="zoom">
          <template>
            <nav-bar></nav-bar>
            <matched-geometry match="title">Title</matched-geometry>
            <nav-link id="book" to="book">Book</nav-link>
          </template>
        </nav-destination>
        <nav-destination name="day" route="/days/:day" heading="Day {{params.day}}">
          <template><label for="note">Note</label><input id="note"></template>
        </nav-destination>
        <nav-destination name="book" heading="Book" presentation="sheet" detents="medium large">
          <template>Book</template>
        </nav-destination>
        <nav-destination name="early" preload><template><b id="built">Early</b></template></nav-destination>
        <nav-destination name="lit"></nav-destination>
      </nav-stack>
    </nav-tab>
    <nav-tab name="mail" label="Mail">Mail</nav-tab>
  </nav-tabs>
  </template>`;

async function writeSite(folder) {
  for (const name of [SINGLE, 'auto'])
    cpSync(join(root, 'dist', name), join(folder, name), { recursive: true });
  for (const [name, tags] of Object.entries(MODULES)) {
    const contents = tags.map((tag) => `import '${pkg.exports[`./${tag}.js`]}';`).join('');
    const stdin = { contents, resolveDir: root };
    await build({ stdin, bundle: true, format: 'esm', outfile: join(folder, name) });
  }
  Object.values(PAGES).forEach((scripts, index) =>
    writeFileSync(join(folder, `${index}.html`), pageWith(scripts)),
  );
  writeFileSync(join(folder, 'index.html'), '<!doctype html>');
}

async function ready(page) {
  await page.waitForFunction(
    () => window.isReady && document.querySelector('nav-stack').screens[0],
  );
  await page.evaluate(() => customElements.whenDefined('nav-tabs').then(() => {}));
  await settled(page);
}

/** Waits until the stack is at rest with these headings. */
async function showing(page, ...headings) {
  const isShown = (wanted) =>
    document
      .querySelector('nav-stack')
      .screens.map(({ heading }) => heading)
      .join() === wanted;
  await page.waitForFunction(isShown, {}, headings.join());
  await settled(page);
}

const click = (page, selector) => page.$eval(selector, (element) => element.click());

async function swipeBack(page) {
  await page.touchscreen.touchStart(4, 400);
  for (let x = 40; x <= 360; x += 40) await page.touchscreen.touchMove(x, 400);
  await page.touchscreen.touchEnd();
}

describe('the built files', () => {
  const open = useSite(writeSite);

  Object.keys(PAGES).forEach((what, index) => {
    it(`have every feature working, with ${what}`, async (t) => {
      const page = await open(t);
      await page.goto(new URL(`${index}.html`, page.url()).href);
      await ready(page);

      const zoom = await transitionOf(page, () => click(page, '#kyoto'));
      assert.equal(zoom.transition, 'zoom');
      await page.waitForFunction(() => location.hash === '#/trips/kyoto');
      await click(page, '#book');
      await showing(page, 'Trips', 'kyoto', 'Book');
      await page.$eval('[name=book]', (destination) => (destination.detent = 'large'));
      await page.keyboard.press('Escape');
      await showing(page, 'Trips', 'kyoto');
      await page.waitForFunction(() => history.state['nav-stack-elements'].path.length === 1);

      await page.reload();
      await ready(page);
      await showing(page, 'Trips', 'kyoto');
      await page.evaluate(() => history.back());
      await showing(page, 'Trips');

      await click(page, '#plain');
      await showing(page, 'Trips', 'Day 2');
      const ownsLabel = (label) => label.parentElement.contains(label.control);
      assert.ok(await page.$eval('label', ownsLabel));
      await swipeBack(page);
      await showing(page, 'Trips');

      await page.focus('#early');
      await page.hover('#early');
      await page.waitForSelector('#built');

      const hasMoved = await page.$eval('matched-geometry', async (title) => {
        let isDone = false;
        const move = () => void (title.style.marginLeft = '90px');
        void window.kit.withTransition(move, { engine: 'flip' }).then(() => (isDone = true));
        while (!isDone && title.getAnimations().length === 0)
          await new Promise(requestAnimationFrame);
        return !isDone;
      });
      assert.ok(hasMoved);

      const rendered = await page.$eval('nav-stack', async (stack) => {
        stack.navigator = window.kit.createNavigator();
        stack.querySelector('[name=lit]').renderer = () => ['by ', 'lit-html'];
        await stack.updateComplete;
        await stack.push('lit');
        return stack.screens.at(-1).textContent;
      });
      assert.equal(rendered, 'by lit-html');

      await page.locator('::-p-aria([name="Mail"][role="tab"])').click();
      await page.waitForFunction(() => document.querySelector('nav-tabs').selected === 'mail');
    });
  });

  for (const script of [SINGLE, AUTO]) {
    it(`follow a router, and open its state again, with ${script}`, async (t) => {
      const page = await open(t);
      const shown = await page.evaluate(async (script) => {
        await import(script);
        let place = { url: '/' };
        let listener;
        const router = {
          location: () => ({ ...place, screen: { heading: 'Trip' } }),
          navigate(url, { state }) {
            place = { url, state: structuredClone(state) };
            listener({ action: 'push' });
          },
          go: () => false,
          listen: (next) => void (listener = next),
        };
        async function mount() {
          document.body.innerHTML = `<nav-stack style="height: 400px">
            <nav-destination name="*"></nav-destination><nav-destination name="menu" heading="Menu"></nav-destination>
          </nav-stack>`;
          const stack = Object.assign(document.querySelector('nav-stack'), { router });
          listener = undefined;
          while (!listener) await new Promise(requestAnimationFrame);
          await stack.settled;
          return stack;
        }
        const first = await mount();
        await first.push({ name: '*', params: { address: '/trips/1' } });
        await first.push('menu');
        const { screens } = await mount();
        return [place.url, ...screens.slice(1).map(({ heading }) => heading)];
      }, script);
      assert.deepEqual(shown, ['/trips/1', 'Trip', 'Menu']);
    });
  }

  for (const script of [SINGLE, AUTO]) {
    it(`have a sidebar, columns, a popover and a drawer, with ${script}`, async (t) => {
      const page = await open(t, '/', { viewport: DESKTOP });
      await page.evaluate(async (script) => {
        await import(script);
        document.body.style.margin = 0;
        document.body.innerHTML = `<nav-tabs sidebar style="height: 100dvh">
          <nav-tab name="a"><nav-stack columns="2" transition="shared-axis">
            <nav-screen heading="Root"><nav-link to="trip">Trip</nav-link></nav-screen>
          </nav-stack></nav-tab>
          <nav-destination name="trip" heading="Trip">
            <template><nav-link id="share" to="share" style="margin: 200px 300px">Share</nav-link></template>
          </nav-destination>
          <nav-destination name="share" heading="Share" presentation="popover"><template>To</template></nav-destination>
          <nav-destination name="menu" heading="Menu" presentation="drawer"><template>Menu</template></nav-destination>
        </nav-tabs>`;
      }, script);
      const boxOf = async (selector) => (await page.$(selector)).boundingBox();
      await page.waitForSelector(':state(sidebar) :state(split)');
      await click(page, 'nav-link');
      await showing(page, 'Root', 'Trip');
      assert.equal((await boxOf('nav-screen[slot]')).x, 560);
      await click(page, '#share');
      await showing(page, 'Root', 'Trip', 'Share');
      const [link, popover] = [await boxOf('#share'), await boxOf('>>> [part=sheet]')];
      assert.ok(Math.abs(popover.y - link.y - link.height - 8) <= 1, JSON.stringify(popover));
      await page.$eval('nav-stack', (stack) => stack.replace('menu'));
      assert.deepEqual(await boxOf('>>> [part=sheet]'), { x: 0, y: 0, width: 320, height: 800 });
    });
  }

  it('read stored data of format 1, and write it back alike, with the single file', async (t) => {
    const sample = join(root, 'test', 'browser', 'storage', 'stack.v1.json');
    const stored = JSON.parse(readFileSync(sample, 'utf8'));
    const page = await open(t);
    const written = await page.evaluate(
      async (stored, script) => {
        sessionStorage.setItem('trips', JSON.stringify(stored));
        await import(script);
        const destinations = ['home', 'trip', 'day'].map(
          (name) => `<nav-destination name="${name}" heading="${name}"><template>
            <div style="height: 3000px"></div></template></nav-destination>`,
        );
        document.body.innerHTML = `<nav-stack persist="trips" style="height: 400px">${destinations.join('')}</nav-stack>`;
        const stack = document.querySelector('nav-stack');
        const frame = () => new Promise(requestAnimationFrame);
        const read = () => JSON.parse(sessionStorage.getItem('trips'));
        while (stack.screens.length < 3) await frame();
        await stack.pop();
        while (read().path.length > 1) await frame();
        return read();
      },
      stored,
      SINGLE,
    );
    const { path, scrolls } = stored;
    assert.deepEqual(written, { ...stored, path: path.slice(0, 1), scrolls: scrolls.slice(0, 2) });
  });
});
