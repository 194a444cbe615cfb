import { expect, fixture } from '@open-wc/testing';
import {
  centerOf,
  click,
  finger,
  flick,
  mouse,
  press,
  until,
} from '../../support/browser/input.js';
import {
  BASIC,
  PLAYERS,
  destination,
  mount,
  names,
  pauseAt,
  record,
  resume,
  topScreen,
} from '../../support/browser/stack.js';
import { inner, withLink } from './app.js';

describe('a link', () => {
  it('pushes its params, from attributes and from the property', async () => {
    const { stack, link } = await withLink(
      '<nav-link to="trip" param-trip-id="kyoto">Go</nav-link>',
    );
    link.params = { days: [1, 2] };
    await click(link);
    expect(stack.top).to.deep.include({ name: 'trip', params: { tripId: 'kyoto', days: [1, 2] } });
  });

  it('takes its own template as its destination', async () => {
    const { stack, link } = await withLink(
      '<nav-link param-n="3">About <template><p>Number {{params.n}}</p></template></nav-link>',
    );
    expect(stack.querySelector('p')).to.be.null;
    await click(link);
    await stack.settled;
    expect(topScreen(stack).textContent).to.equal('Number 3');
    expect(topScreen(stack).heading).to.equal('About');
    const snapshot = stack.toJSON();
    await stack.popToRoot({ animate: false });
    expect(await stack.restore(snapshot)).to.be.true;
  });

  for (const [attributes, left] of [
    ['action="pop"', ['a', 'b', 'c']],
    ['action="pop-to" to="a"', ['a']],
    ['action="pop-to-root"', []],
    ['action="replace" to="a"', ['a', 'b', 'c', 'a']],
  ]) {
    it(`with ${attributes} leaves [${left}]`, async () => {
      const stack = await mount(
        `${BASIC}<nav-destination name="d"><template><nav-link ${attributes}>Go</nav-link></template></nav-destination>`,
        `path='["a","b","c","d"]'`,
      );
      const link = topScreen(stack).querySelector('nav-link');
      await click(link);
      expect(names(stack)).to.eql(left);
      expect(inner(link).localName).to.equal(attributes.includes('replace') ? 'a' : 'button');
    });
  }

  it('names its own transition', async () => {
    const { stack, link } = await withLink(
      '<nav-link to="trip" param-trip-id="x" transition="fade">Go</nav-link>',
    );
    const starts = record(stack, 'nav-transition-start');
    await click(link);
    await stack.settled;
    await stack.pop();
    expect(starts.map(({ transition }) => transition)).to.eql(['fade', 'fade']);
  });

  it('is disabled when told so, or with no target or no stack', async () => {
    const { stack } = await withLink(
      '<nav-link to="trip" disabled>One</nav-link><nav-link>Two</nav-link><button>End</button>',
    );
    const stray = await fixture('<nav-link to="trip">Three</nav-link>');
    const links = [...stack.querySelectorAll('nav-link'), stray];
    expect(links.map((link) => inner(link).ariaDisabled)).to.eql(['true', 'true', 'true']);
    await click(links[0]);
    expect(names(stack)).to.eql([]);
    links[0].disabled = false;
    await until(() => !inner(links[0]).ariaDisabled);
    links[0].focus();
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('End');
  });

  it('reaches a named stack from outside, whichever came first', async () => {
    const link = await fixture(
      '<nav-link stack="main" to="a" style="position:absolute;left:500px">Go</nav-link>',
    );
    const stack = await mount(BASIC, 'name="main"');
    await until(() => !inner(link).ariaDisabled);
    await click(link);
    expect(names(stack)).to.eql(['a']);
  });

  it('drives the nearest stack, or the outer one that it names', async () => {
    const outer = await mount(
      `<nav-screen><nav-stack>${BASIC}</nav-stack></nav-screen><nav-destination name="b"></nav-destination>`,
      'name="outer"',
    );
    const nested = outer.querySelector('nav-stack');
    const link = nested.querySelector('#to-b');
    link.stack = 'outer';
    link.click();
    await outer.settled;
    expect([names(outer), names(nested)]).to.eql([['b'], []]);
    await outer.pop();
    await click(nested.querySelector('#to-a'));
    expect([names(outer), names(nested)]).to.eql([[], ['a']]);
  });

  it('is laid out as the page styles it', async () => {
    const { link } = await withLink(
      '<nav-link to="trip" style="display:flex;justify-content:space-between;width:200px;padding:10px"><b>A</b><b>B</b></nav-link>',
    );
    const [a, b] = [...link.children].map((child) => child.getBoundingClientRect());
    expect([a.left, Math.round(b.right), a.top]).to.eql([10, 210, b.top]);
  });
});

for (const engine of PLAYERS) {
  describe(`two quick taps (${engine})`, () => {
    async function tapTwice(stack, element, pointer) {
      // Held just after its start, as it would be 60 ms in, however slow the machine.
      stack.addEventListener('nav-transition-start', () => pauseAt(stack, 0.02), { once: true });
      const [x, y] = Object.values(centerOf(element));
      for (let tap = 0; tap < 2; tap++) {
        await flick([[x, y]], { pointer });
        await until(() => stack.top);
      }
      await until(
        () => (
          resume(stack),
          stack.querySelectorAll(':scope > nav-screen').length === stack.path.length + 1
        ),
      );
    }

    for (const [kind, pointer] of Object.entries({ mouse, finger })) {
      it(`of a ${kind} on a link make one screen`, async () => {
        const stack = await mount(BASIC, `engine="${engine}"`);
        await tapTwice(stack, stack.querySelector('#to-a'), pointer);
        expect(names(stack)).to.eql(['a']);
      });

      it(`of a ${kind} on a slow link make one screen`, async () => {
        const stack = await mount(BASIC, `engine="${engine}"`);
        const loads = [];
        destination(stack, 'a').loader = () => new Promise((resolve) => loads.push(resolve));
        await tapTwice(stack, stack.querySelector('#to-a'), pointer);
        expect([names(stack), loads.length]).to.eql([['a'], 1]);
      });
    }

    it('on a back button make one pop, though the next one lies beneath it', async () => {
      const stack = await mount(BASIC, `engine="${engine}" transition="none" path='["a","b"]'`);
      const clicks = record(stack, 'click');
      await click(topScreen(stack).querySelector('.back'), { count: 2 });
      await stack.settled;
      expect(clicks.length).to.be.above(0);
      expect(names(stack)).to.eql(['a']);
    });
  });
}

describe('a second link, used while the first still loads', () => {
  it('takes its place', async () => {
    const stack = await mount();
    let signal;
    destination(stack, 'a').loader = (entry, options) =>
      new Promise(() => (signal = options.signal));
    await click(stack.querySelector('#to-a'));
    await click(stack.querySelector('#to-b'));
    await stack.settled;
    expect([names(stack), signal.aborted]).to.eql([['b'], true]);
  });
});
