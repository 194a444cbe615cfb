import { screen, within } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { html } from 'lit/html.js';
import { settled } from 'nav-stack-elements/testing.js';
import { describe, expect, it, vi } from 'vitest';
import { tabs, trips } from './app.js';

async function render(markup) {
  document.body.innerHTML = markup;
  await settled();
  return document.body.firstElementChild;
}

const headings = () => screen.queryAllByRole('heading').map(({ textContent }) => textContent);
const inShadow = (element) => within(element.shadowRoot);

async function click(role, name, queries = screen) {
  await userEvent.click(queries.getByRole(role, { name }));
  await settled();
}

describe.each(['', 'scroller="document"', 'history="hash"', 'keep="0"'])(
  'a stack %s',
  (attributes) => {
    it('shows only the top screen, as links push and pop', async () => {
      await render(trips(attributes));
      expect(headings()).toEqual(['All trips']);
      await click('link', 'Kyoto');
      expect(headings()).toEqual(['Trip to kyoto']);
      expect(screen.getByRole('region', { name: 'kyoto' }).localName).toBe('nav-screen');
      await click('button', 'Done');
      expect(headings()).toEqual(['All trips']);
      expect(screen.queryByText('Trip to kyoto')).toBeNull();
    });

    it("goes back by the bar's button", async () => {
      const stack = await render(trips(attributes));
      await stack.push({ name: 'trip', params: { id: 'oslo' } });
      await settled();
      await click('button', 'Trips', inShadow(stack.screens.at(-1).querySelector('nav-bar')));
      expect(headings()).toEqual(['All trips']);
    });

    describe.each([
      ['sheet', 'Filters'],
      ['cover', 'Map'],
    ])('with a %s', (kind, label) => {
      it.each([
        ['a link', () => click('button', 'Close')],
        ['a dialog form', () => click('button', 'Apply')],
        ['Escape', () => userEvent.keyboard('{Escape}')],
      ])('closes it by %s', async (_, close) => {
        await render(trips(attributes));
        await click('link', label);
        expect(headings()).toEqual([`In the ${kind}`]);
        await close();
        await settled();
        expect(headings()).toEqual(['All trips']);
        expect(document.querySelector('[inert]')).toBeNull();
      });

      it('pushes and types inside it', async () => {
        await render(trips(attributes));
        await click('link', label);
        await click('link', 'Lima');
        await userEvent.type(screen.getByRole('textbox'), 'Ceviche');
        expect(screen.getByRole('textbox').value).toBe('Ceviche');
        expect(headings()).toEqual(['Trip to lima']);
      });
    });
  },
);

describe('a stack', () => {
  it('finds the new screen without settled()', async () => {
    document.body.innerHTML = trips();
    await userEvent.click(await screen.findByText('Kyoto'));
    expect(await screen.findByRole('heading', { name: 'Trip to kyoto' })).toBeTruthy();
  });

  it('hides a root that has no screen element', async () => {
    await render(`
      <nav-stack>
        <h2>Home</h2>
        <nav-link>About<template><h2>About us</h2></template></nav-link>
      </nav-stack>`);
    await click('link', /^About/);
    expect(headings()).toEqual(['About us']);
  });

  it('moves focus to the new screen, and tabs past the covered one', async () => {
    const stack = await render(trips());
    await click('link', 'Kyoto');
    expect(document.activeElement).toBe(stack.screens.at(-1));
    await userEvent.tab();
    expect(document.activeElement).toBe(screen.getByRole('textbox'));
    await userEvent.tab({ shift: true });
    expect(stack.screens[0].contains(document.activeElement)).toBe(false);
  });

  it('fires the events of a transition, which takes no time', async () => {
    const stack = await render(trips());
    const seen = [];
    for (const type of ['nav-transition-start', 'nav-transition-end'])
      stack.addEventListener(type, ({ engine }) => seen.push([type, engine]));
    await click('link', 'Kyoto');
    expect(seen).toEqual([
      ['nav-transition-start', 'none'],
      ['nav-transition-end', 'none'],
    ]);
  });

  it('obeys a guard', async () => {
    const stack = await render(trips());
    const removeGuard = stack.guard(async () => false);
    await click('link', 'Kyoto');
    expect(headings()).toEqual(['All trips']);
    removeGuard();
    await click('link', 'Kyoto');
    expect(headings()).toEqual(['Trip to kyoto']);
  });

  it('changes the detent of a sheet', async () => {
    const stack = await render(trips());
    await click('link', 'Filters');
    const destination = stack.querySelector('[name=sheet]');
    expect(destination.detent).toBe('medium');
    await click('slider', 'Sheet height', inShadow(stack));
    expect(destination.detent).toBe('large');
  });

  it('works in a shadow root', async () => {
    const host = await render('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = trips();
    await settled(host);
    await click('link', 'Kyoto', inShadow(host));
    expect(inShadow(host).getByRole('heading').textContent).toBe('Trip to kyoto');
  });

  it('runs withTransition', async () => {
    const { withTransition } = await import('nav-stack-elements');
    await render(
      `<nav-stack><matched-geometry match="a"><h2>Small</h2></matched-geometry></nav-stack>`,
    );
    await withTransition(() => {
      document.querySelector('matched-geometry').outerHTML =
        '<matched-geometry match="a"><h2>Large</h2></matched-geometry>';
    });
    expect(headings()).toEqual(['Large']);
  });
});

describe('a destination', () => {
  const heading = (textContent) => Object.assign(document.createElement('h2'), { textContent });

  customElements.define(
    'trip-page',
    class extends HTMLElement {
      connectedCallback() {
        this.replaceChildren(heading(this.params.id));
      }
    },
  );

  it.each([
    ['a component', { component: 'trip-page' }],
    ['a renderer', { renderer: ({ params }) => heading(params.id) }],
    ['a Lit template', { renderer: ({ params }) => html`<h2>${params.id}</h2>` }],
    [
      'a loader',
      { loader: async ({ params }) => params.id, renderer: (_, { data }) => heading(data) },
    ],
  ])('shows %s', async (_, properties) => {
    const stack = await render(trips());
    Object.assign(stack.querySelector('[name=trip]'), properties);
    await click('link', 'Kyoto');
    expect(headings()).toEqual(['kyoto']);
  });
});

describe('history and storage', () => {
  it('opens a deep link', async () => {
    history.replaceState(null, '', '/trips/oslo');
    await render(trips('history="path"'));
    expect(headings()).toEqual(['Trip to oslo']);
  });

  it.each(['path', 'hash'])('follows Back and Forward, with history="%s"', async (mode) => {
    await render(trips(`history="${mode}"`));
    await click('link', 'Kyoto');
    expect(location.href).toMatch(/\/trips\/kyoto$/);
    history.back();
    await settled();
    expect(headings()).toEqual(['All trips']);
    history.forward();
    await settled();
    expect(headings()).toEqual(['Trip to kyoto']);
    await click('button', 'Done');
    expect(location.href).not.toMatch(/kyoto/);
  });

  it('opens a link with a fragment', async () => {
    history.replaceState(null, '', '/trips/oslo#title');
    const stack = await render(trips('history="path"'));
    expect(stack.screens.at(-1).url.hash).toBe('#title');
  });

  it('follows a plain link to a route', async () => {
    await render(trips('history="path"'));
    await click('link', 'Oslo');
    expect(headings()).toEqual(['Trip to oslo']);
  });

  it('restores a stored path', async () => {
    await render(trips('persist="trips"'));
    await click('link', 'Kyoto');
    await render('');
    await render(trips('persist="trips"'));
    expect(headings()).toEqual(['Trip to kyoto']);
  });
});

describe.each(['', 'scroller="document"', 'history="hash"'])('tabs %s', (attributes) => {
  it('show only the selected tab, and keep its stack', async () => {
    const bar = inShadow(await render(tabs(attributes)));
    await click('link', 'Kyoto');
    await click('tab', 'Profile', bar);
    expect(headings()).toEqual(['Your profile']);
    expect(bar.getByRole('tab', { selected: true }).textContent).toBe('Profile');
    await click('tab', 'Trips', bar);
    expect(headings()).toEqual(['Trip to kyoto']);
    await click('tab', 'Trips', bar);
    expect(headings()).toEqual(['All trips']);
    await click('tab', 'Trips', bar);
    await click('link', 'Filters');
    expect(headings()).toEqual(['In the sheet']);
  });
});

it('drops a timer that comes due after the DOM has been removed', async () => {
  const callback = vi.fn();
  setTimeout(callback);
  vi.stubGlobal('document', undefined);
  await new Promise((resolve) => setTimeout(resolve));
  vi.unstubAllGlobals();
  expect(callback).not.toHaveBeenCalled();
});

describe('settled()', () => {
  it('waits for a stack that appears meanwhile, and for its loader', async () => {
    const stack = await render(trips());
    let answer;
    stack.querySelector('[name=trip]').renderer = (_, page) => {
      page.innerHTML = trips();
      const inner = page.querySelector('nav-stack');
      inner.querySelector('[name=trip]').loader = () =>
        new Promise((resolve) => (answer = resolve));
      inner.path = [{ name: 'trip', params: { id: 'inner' } }];
    };
    void stack.push({ name: 'trip', params: { id: 'outer' } });
    const done = vi.fn();
    const waiting = settled(stack).then(done);
    await vi.waitUntil(() => answer);
    // An element with no stack takes as long as any wait that nothing holds up.
    await settled(document.head);
    expect(done).not.toHaveBeenCalled();
    answer();
    await waiting;
    expect(headings()).toEqual(['Trip to inner']);
  });

  it('works under fake timers', async () => {
    vi.useFakeTimers();
    const user = userEvent.setup({ delay: null });
    await render(trips('history="path"'));
    await user.click(screen.getByRole('link', { name: 'Kyoto' }));
    await settled();
    expect(headings()).toEqual(['Trip to kyoto']);
    history.back();
    await settled();
    expect(headings()).toEqual(['All trips']);
  });
});
