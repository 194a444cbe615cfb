import { expect, fixture } from '@open-wc/testing';
import { click, press } from '../../support/browser/input.js';
import { errorsOf, mount, names } from '../../support/browser/stack.js';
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
    'href="/trips/x" rel="noopener External"',
    'href="/trips/x" data-nav=" OFF"',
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

describe('data-nav', () => {
  async function inTrip(markup) {
    const stack = await mount(
      `<nav-destination name="trip" route="/trips/:id"><template>${markup}</template></nav-destination>`,
      `transition="none" path='[{ "name": "trip", "params": { "id": "a" } }]'`,
    );
    return { stack, ids: () => stack.path.map(({ params }) => params.id) };
  }

  for (const [markup, expected] of [
    ['<p data-nav="replace"><a href="/trips/b">Go</a></p>', ['b']],
    ['<p data-nav="off"><a href="/trips/b">Go</a></p>', ['a']],
    ['<p data-nav="off"><a href="/trips/a" data-nav="push">Go</a></p>', ['a', 'a']],
    ['<nav-link href="/trips/b" rel="external">Go</nav-link>', ['a']],
  ]) {
    it(`leaves [${expected}] after ${markup}`, async () => {
      const { stack, ids } = await inTrip(markup);
      const seen = watchDefault();
      await click(stack.querySelector('a, nav-link'));
      expect([ids(), seen]).to.eql([expected, [String(expected) === 'a' ? 'left' : 'taken']]);
    });
  }

  it('is reported if it is unknown, and the link still pushes', async () => {
    const { stack, ids } = await inTrip('<a href="/trips/b" data-nav="pop">Go</a>');
    const errors = errorsOf(stack);
    await click(stack.querySelector('a'));
    expect([ids(), errors]).to.eql([
      ['a', 'b'],
      ['<nav-stack>: data-nav="pop" must be one of off, push, replace'],
    ]);
  });

  const FIELDS = '<input name="action" value="a b"><button name="go" value="1">Go</button>';
  async function submit(attributes) {
    const { stack, ids } = await inTrip(
      `<form action="/trips/b?old" ${attributes}>${FIELDS}</form>`,
    );
    // After the stack's own listener, which is added as the event passes the stack.
    const keepPage = (event) => event.preventDefault();
    const listen = () => addEventListener('submit', keepPage, { once: true });
    document.addEventListener('submit', listen, { once: true });
    stack.querySelector('input').focus();
    await press('Enter');
    return { stack, ids };
  }

  it('makes a GET form a link', async () => {
    const { stack } = await submit('data-nav="replace"');
    expect(stack.toJSON().path).to.eql([
      { name: 'trip', params: { id: 'b', action: 'a b', go: '1' } },
    ]);
  });

  it('does so when a listener stops the event', async () => {
    const { ids } = await submit('data-nav="push" onsubmit="event.stopPropagation()"');
    expect(ids()).to.eql(['a', 'b']);
  });

  it("does so in a component's shadow root, for the nearest stack", async () => {
    const { stack, ids } = await inTrip(`<nav-stack transition="none" style="height: 200px">
      <nav-screen><div></div></nav-screen>${TRIP}</nav-stack>`);
    const inner = stack.querySelector('nav-stack');
    const root = inner.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = `<form action="/trips/b" data-nav="push">${FIELDS}</form>`;
    await inner.settled;
    await click(root.querySelector('button'));
    expect([ids(), inner.params.tripId]).to.eql([['a'], 'b']);
  });

  for (const attributes of [
    '',
    'data-nav="push" method="post"',
    'data-nav="push" onsubmit="return false"',
  ]) {
    it(`leaves <form ${attributes}> to the page`, async () => {
      expect((await submit(attributes)).ids()).to.eql(['a']);
    });
  }
});
