import { expect, fixture } from '@open-wc/testing';
import { click, press, until } from '../../support/browser/input.js';
import { focused, mount, pausedIn, resume, topScreen } from '../../support/browser/stack.js';
import { buttons, mount as mountTabs } from '../nav-tabs/app.js';
import { notes } from './app.js';

const LONG = '<div style="height:3000px"></div>';

describe('the scroll keys, with focus on nothing', () => {
  it('scroll the top screen of a deep link, and leave focus alone', async () => {
    const first = await fixture('<button>First</button>');
    const stack = await mount(
      `<nav-destination name="a"><template><button>In</button>${LONG}</template></nav-destination>`,
      `path='["a"]'`,
    );
    const screen = topScreen(stack);
    await press('ArrowDown');
    await until(() => screen.scrollTop >= 40);
    await press('PageDown');
    await until(() => screen.scrollTop > 400);
    expect(focused()).to.equal(document.body);
    await press('Tab');
    expect(focused()).to.equal(first);
  });

  it('scroll the selected tab, also from its button', async () => {
    const { tabs, stacks } = await mountTabs();
    await press('Space');
    await until(() => topScreen(stacks[0]).scrollTop > 250);
    await click(buttons(tabs)[1]);
    await press('PageDown');
    await until(() => topScreen(stacks[1]).scrollTop > 250);
  });

  it('are left to a page that scrolls', async () => {
    const stack = await mount(LONG);
    await fixture(LONG);
    await press('PageDown');
    await until(() => scrollY > 0);
    expect(topScreen(stack).scrollTop).to.equal(0);
  });
});

describe('a counter that the page resets', () => {
  it('counts through each screen, from the start, also in a transition', async () => {
    // As a counter's value can't be read, each is drawn as that many letters.
    await fixture(`<style>
      @counter-style tally { system: symbolic; symbols: x }
      body { counter-reset: n }
      h2 { counter-increment: n; width: fit-content }
      h2::before { content: counter(n, tally) }
    </style>`);
    const headings = '<section><h2></h2></section>'.repeat(3);
    const stack = await notes(headings, 'engine="flip"', headings);
    const { done } = await pausedIn(stack, () => stack.push('note'), 0.5);
    const widths = [...stack.querySelectorAll('h2')].map(({ offsetWidth }) => offsetWidth);
    expect(widths.map((width) => Math.round(width / widths[0]))).to.eql([1, 2, 3, 1, 2, 3]);
    resume(stack);
    await done;
  });
});
