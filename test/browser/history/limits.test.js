import { expect } from '@open-wc/testing';
import { browser, frame, until } from '../../support/browser/input.js';
import { BASE, trip, visit, withoutNavigationApi } from './site.js';

// Automation turns the browsers' rate limits off, so the page imposes one in both known styles.
function throttle({ History, DOMException }, style) {
  const limit = { left: 25 };
  for (const method of ['pushState', 'replaceState']) {
    const real = History.prototype[method];
    History.prototype[method] = function (...args) {
      if (limit.left-- > 0) real.apply(this, args);
      else if (style === 'throws') throw new DOMException('Too many calls', 'SecurityError');
    };
  }
  return limit;
}

const trips = (count) => Array.from({ length: count }, (_, index) => trip(`${index}`));
const labels = (count) => trips(count).map(({ params }) => `trip:${params.id}`);

describe("the browser's limits", () => {
  it("says so on a page that can't change its path, and still navigates", async () => {
    const site = await visit('/');
    const page = await (await fetch(`${BASE}.html`)).text();
    await site.load(() => (site.frame.srcdoc = page));
    await until(() => site.window.errors[0], 'an error');
    const errors = site.takeErrors().map(({ message }) => message);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/<nav-stack.*about:.*history="hash"/);
    await site.stack.push(trip('a'));
    expect(site.path).to.eql(['trip:a']);
  });

  for (const style of ['throws', 'ignores them']) {
    it(`catches up after 300 changes when pushState ${style}`, async () => {
      const site = await visit('/');
      const limit = throttle(site.window, style);
      // Changes during a traversal cost no writes, so a slow browser needs more of them.
      for (let change = 0; change < 300 || limit.left >= 0; change++) {
        site.stack.setPath([...trips(change % 4), trip(`top${change}`)]);
        // Five changes a frame: a pace at which the kit gets to write some, but not all.
        await (change % 5 ? null : frame());
      }
      await site.stack.setPath([trip('a'), trip('b')]);
      expect(site.address).not.to.equal('/trips/b');
      limit.left = Infinity;
      await site.sees('/trips/b', 'trip:a', 'trip:b');
      await site.go(-1);
      await site.sees('/trips/a', 'trip:a');
      await site.go(-1);
      await site.sees('/');
    });
  }

  for (const early of [undefined, withoutNavigationApi]) {
    const api = early ? ', without the Navigation API' : '';
    it(`pops to the root from deeper than the history goes${api}`, async function () {
      // Once its history overflows, WebKit loads a frame's entries into the test page itself.
      if (browser === 'webkit') this.skip();
      const site = await visit('/', { early });
      await site.stack.push(trips(30));
      await site.stack.setPath(trips(60));
      await site.sees('/trips/59', ...labels(60));
      await site.go(-1);
      await site.sees('/trips/58', ...labels(59));
      await site.stack.popToRoot();
      await site.sees('/');
      await site.stack.push(trip('a'));
      await site.go(-1);
      await site.sees('/');
    });
  }
});
