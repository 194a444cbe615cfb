import { expect, fixture } from '@open-wc/testing';
import { click } from '../../support/browser/input.js';
import { mount, names } from '../../support/browser/stack.js';
import { TRIP, watchDefault } from '../nav-link/app.js';

describe('a plain anchor', () => {
  it('navigates the stack if its route is known', async () => {
    const stack = await mount(
      `<nav-screen><a href="/trips/rome?day=2">Rome</a></nav-screen>${TRIP}`,
    );
    const seen = watchDefault();
    await click(stack.querySelector('a'));
    expect(seen).to.eql(['taken']);
    expect(stack.top.params).to.eql({ tripId: 'rome', day: '2' });
  });

  it('is taken before a listener that the page has put on a new stack', async () => {
    const stack = document.createElement('nav-stack');
    const seen = [];
    stack.addEventListener('click', ({ defaultPrevented }) => seen.push(defaultPrevented));
    stack.innerHTML = `<nav-screen><a href="/trips/rome">Rome</a></nav-screen>${TRIP}`;
    await fixture(stack);
    await stack.settled;
    await click(stack.querySelector('a'));
    expect(seen).to.eql([true]);
  });

  for (const attributes of [
    'href="/other"',
    'href="/"',
    'href="#part"',
    'href="/trips/x" target="_blank"',
    'href="/trips/x" download',
  ]) {
    it(`is left alone with ${attributes}`, async () => {
      const stack = await mount(`<nav-screen><a ${attributes}>Go</a></nav-screen>${TRIP}`);
      const seen = watchDefault();
      await click(stack.querySelector('a'));
      expect([seen, names(stack)]).to.eql([['left'], []]);
    });
  }
});

describe('a plain link to a known route', () => {
  async function follow(markup) {
    const stack = await mount(`
      <nav-screen>${markup}</nav-screen>
      <nav-destination name="a" route="/a"><template>A</template></nav-destination>`);
    document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    stack.querySelector('a').click();
    return names(stack);
  }

  it('is followed', async () => {
    expect(await follow('<a href="/a">A</a>')).to.eql(['a']);
  });

  it('is left to the browser under a <base> with a target, unless it has its own', async () => {
    const base = '<base target="_blank">';
    expect(await follow(`${base}<a href="/a">A</a>`)).to.eql([]);
    expect(await follow(`${base}<a href="/a" target="_SELF">A</a>`)).to.eql(['a']);
  });

  it('is not followed while it is being edited', async () => {
    expect(await follow('<div contenteditable><a href="/a">A</a></div>')).to.eql([]);
  });
});
