// Links with controls in them, and params as frameworks bind them.
import { expect, oneEvent } from '@open-wc/testing';
import { click, type, until } from '../../support/browser/input.js';
import { errorsOf, focused, names } from '../../support/browser/stack.js';
import { inner, withLink } from './app.js';

// A page load would end the test run. This address only changes the hash.
async function row(content) {
  const { stack, link } = await withLink(
    `<nav-link to="trip" param-trip-id="4">${content}</nav-link>`,
    'transition="none"',
  );
  inner(link).setAttribute('href', '#loaded');
  return { stack, link, stayed: () => names(stack).length === 0 && location.hash !== '#loaded' };
}

afterEach(() => history.replaceState(null, '', location.pathname + location.search));

describe('a control in a link', () => {
  for (const [content, target, hasWorked] of [
    ['<input type="checkbox">', 'input', (link) => link.querySelector(':checked')],
    [
      '<label><b>Pin</b><input type="radio"></label>',
      'b',
      (link) => link.querySelector(':checked'),
    ],
    [
      '<details><summary>More</summary>Text</details>',
      'summary',
      (link) => link.querySelector('[open]'),
    ],
    [
      '<button popovertarget="menu">More</button><div popover id="menu">Menu</div>',
      'button',
      (link) => link.querySelector(':popover-open'),
    ],
  ]) {
    it(`works, and nothing navigates: ${content}`, async () => {
      const { link, stayed } = await row(`Row ${content}`);
      await click(link.querySelector(target));
      await until(() => hasWorked(link));
      expect(stayed()).to.equal(true);
      await until(() => inner(link).getAttribute('href') === '/trips/4');
    });
  }

  it('takes focus and keys if it is a text field', async () => {
    const { link, stayed } = await row('Row <input aria-label="Name">');
    await click(link.querySelector('input'));
    await type('a b');
    expect([focused().value, stayed()]).to.eql(['a b', true]);
  });

  for (const [where, listenerOf] of Object.entries({
    'on itself': (link) => link.querySelector('button'),
    'at the root, as React does': () => document.body,
  })) {
    it(`keeps a click that a button stops ${where}`, async () => {
      const { link, stayed } = await row('Row <button>Delete</button>');
      const stopped = oneEvent(listenerOf(link), 'click');
      listenerOf(link).addEventListener('click', (event) => event.stopPropagation(), {
        once: true,
      });
      await click(link.querySelector('button'));
      await stopped;
      expect(stayed()).to.equal(true);
    });
  }

  it('is followed in place of the link, if it is a link', async () => {
    const { stack, link } = await row('Row <a href="/trips/5">Other</a>');
    await click(link.querySelector('a'));
    expect(stack.path.map(({ params }) => params.tripId)).to.eql(['5']);
  });

  for (const content of ['<button>Open</button>', 'Row <button>Open</button>', '<b>Row</b>']) {
    it(`is only a label: ${content}`, async () => {
      const { stack, link } = await row(content);
      await click(link.firstElementChild);
      expect([names(stack), location.hash]).to.eql([['trip'], '']);
    });
  }

  it('is only a label if the click is stopped further up, by the card around the link', async () => {
    const { stack, link } = await row('Row <button>Open</button>');
    const card = Object.assign(document.createElement('div'), {
      onclick: (event) => event.stopPropagation(),
    });
    link.replaceWith(card);
    card.append(link);
    await click(link.querySelector('button'));
    expect(names(stack)).to.eql(['trip']);
  });

  it('keeps a click that the page cancels at its root, if it is an icon beside a picture', async () => {
    const { link, stayed } = await row(
      '<svg width="20" height="20"></svg><button style="padding: 9px"></button>',
    );
    document.body.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(link.querySelector('button'));
    expect(stayed()).to.equal(true);
  });

  it('loads no page if it is a text field in a plain anchor', async () => {
    const { stack } = await withLink('<a href="#/trips/4">Row <input></a>');
    await click(stack.querySelector('input'));
    await until(() => stack.querySelector('a[href]'));
    expect([location.hash, names(stack)]).to.eql(['', []]);
  });

  const stop = (event) => event.stopPropagation();
  for (const [what, clicked, stoppedAt, path] of [
    ['a button that stops its click', 'button', 'button', []],
    ["a button whose click is stopped at a framework's root", 'button', 'body', []],
    ['a button that lets its click go', 'button', 'head', ['trip']],
    ['the label, when a card around it stops the click', 'b', '.card', ['trip']],
  ]) {
    it(`loads no page in a plain anchor, for ${what}`, async () => {
      const { stack } = await withLink(
        '<p class="card"><a href="#/trips/4"><b>Row</b> <button>Delete</button></a></p>',
        'transition="none"',
      );
      const link = stack.querySelector('a');
      document.querySelector(stoppedAt).addEventListener('click', stop, { once: true });
      await click(link.querySelector(clicked));
      await until(() => link.href);
      expect([location.hash, names(stack)]).to.eql(['', path]);
    });
  }

  it('works in a plain anchor too', async () => {
    const { stack } = await withLink('<a href="/trips/4">Row <input type="checkbox"></a>');
    await click(stack.querySelector('input'));
    expect([stack.querySelector('input').checked, names(stack)]).to.eql([true, []]);
  });
});

describe("a link's params", () => {
  for (const [framework, property] of Object.entries({
    Angular: 'param-trip-id',
    Solid: 'paramTripId',
  })) {
    it(`can be properties, as ${framework} binds them`, async () => {
      const { stack } = await withLink('', 'transition="none"');
      const link = Object.assign(document.createElement('nav-link'), { to: 'trip', [property]: 4 });
      link.append('Go');
      stack.screens[0].append(link);
      await link.updateComplete;
      expect(inner(link).getAttribute('href')).to.equal('/trips/4');
      link[property] = 5;
      await link.updateComplete;
      expect(inner(link).getAttribute('href')).to.equal('/trips/5');
      await click(link);
      expect(stack.params).to.eql({ tripId: '5' });
    });
  }

  it('that lack what the route needs are reported once, and the push still happens', async () => {
    const { stack, link } = await withLink(
      '<nav-link to="trip">Go</nav-link>',
      'transition="none"',
    );
    const errors = errorsOf(stack);
    await click(link);
    await stack.settled;
    expect([names(stack), errors]).to.eql([
      ['trip'],
      ['<nav-destination name="trip">: route="/trips/:tripId" needs the param "tripId"'],
    ]);
  });
});
