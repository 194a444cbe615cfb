import { expect, fixture } from '@open-wc/testing';
import { click, press, resize, type, until } from '../../support/browser/input.js';
import { SCROLLER, scrollerOf } from '../../support/browser/scroller.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { box, part } from './app.js';

const ITEMS = '<button slot="bottom">Filter</button><button slot="bottom">Compose</button>';
const content = (items = ITEMS) => `
  <nav-bar>${items}</nav-bar>
  <div style="height: 2000px"></div>
  <a id="middle" href="#middle" style="display: block">Middle</a>
  <div style="height: 2000px"></div>
  <div id="end">End</div>`;
const screens = (items) => `
  <nav-screen heading="Mail">${content(items)}</nav-screen>
  <nav-destination name="sheet" heading="Draft" presentation="sheet">
    <template>${content(items)}</template>
  </nav-destination>
  <nav-destination name="letter" heading="Letter" hide-tab-bar>
    <template>${content(items)}</template>
  </nav-destination>`;
const STYLE = 'position: absolute; top: 0; left: 20px; width: 400px; height: 100%';

const isAt = (read, expected) => until(() => Math.abs(read() - expected()) <= 1, `${read}`);
const toolbarIn = (screen) => part(screen.querySelector('nav-bar'), 'bottom');

async function mount(markup) {
  const element = await fixture(markup);
  element.style.cssText = `${STYLE}; --nav-inset-bottom: 30px`;
  await updatesComplete(element);
  await (element.querySelector('nav-stack') ?? element).settled;
  return element;
}

const mountStack = (items) => mount(`<nav-stack ${SCROLLER}>${screens(items)}</nav-stack>`);
const mountTabs = (inner) =>
  mount(`<nav-tabs ${SCROLLER}><nav-tab name="a" label="Mail">${inner}</nav-tab></nav-tabs>`);

/** Waits until the content, scrolled to its end, stops at the toolbar. */
function endsAtToolbar(screen, scroller = scrollerOf(screen)) {
  const end = () => {
    scroller.scrollTop = 10_000;
    return box(screen.querySelector('#end')).bottom;
  };
  return isAt(end, () => box(toolbarIn(screen)).top);
}

function showKeyboard(height) {
  const value = innerHeight - height;
  Object.defineProperty(visualViewport, 'height', { value, configurable: true });
  visualViewport.dispatchEvent(new Event('resize'));
}

shortenTransitions();

describe('a bottom toolbar', () => {
  beforeEach(() => resize(500, 600));
  afterEach(() => delete visualViewport.height);

  it('spans the bottom of its screen, with its items above the safe area', async () => {
    const stack = await mountStack();
    const [screen] = stack.screens;
    const toolbar = toolbarIn(screen);
    const bar = box(stack.querySelector('nav-bar'));
    await isAt(
      () => box(toolbar).width,
      () => bar.width,
    );
    await endsAtToolbar(screen);
    expect([box(toolbar).left, box(toolbar).bottom]).to.eql([bar.left, innerHeight]);
    const [first, last] = [...screen.querySelectorAll('button')].map(box);
    expect([first.left - bar.left, bar.right - last.right]).to.eql([16, 16]);
    expect(first.bottom).to.equal(innerHeight - 30);
  });

  it('mirrors right-to-left', async () => {
    const stack = await mountStack();
    stack.dir = 'rtl';
    const bar = stack.querySelector('nav-bar');
    await isAt(
      () => box(part(bar, 'bottom')).left,
      () => box(bar).left,
    );
    expect(box(bar.firstElementChild).right).to.be.closeTo(box(bar).right - 16, 1);
  });

  it('follows the height of its items, and gives the room back when they are removed', async () => {
    const [screen] = (await mountStack()).screens;
    screen.querySelector('button').style.height = '90px';
    await endsAtToolbar(screen);

    screen.querySelector('nav-bar').replaceChildren();
    await until(() => !toolbarIn(screen).checkVisibility());
    expect(getComputedStyle(screen).paddingBottom).to.equal('0px');
    expect(getComputedStyle(scrollerOf(screen)).scrollPaddingBottom).to.equal('auto');
  });

  it('is cleared by what scrolls into view', async () => {
    const [screen] = (await mountStack()).screens;
    const middle = screen.querySelector('#middle');
    const reveal = () => {
      middle.scrollIntoView({ block: 'end' });
      return box(middle).bottom;
    };
    await isAt(reveal, () => box(toolbarIn(screen)).top);
  });

  it('takes clicks, Tab and typing without scrolling the content', async () => {
    const stack = await mountStack(
      '<button slot="bottom">Add</button><form slot="bottom"><input></form>',
    );
    const [screen] = stack.screens;
    scrollerOf(screen).scrollTop = 500;
    await click(screen.querySelector('input'));
    await press('Shift+Tab');
    await press('Tab');
    await type('hi');
    await until(() => screen.querySelector('input').value === 'hi');
    expect(scrollerOf(screen).scrollTop).to.equal(500);
  });

  it('rides on the keyboard, with no room for the safe area', async () => {
    const [screen] = (await mountStack()).screens;
    const button = screen.querySelector('button');
    showKeyboard(250);
    await isAt(
      () => box(button).bottom,
      () => innerHeight - 250,
    );
    showKeyboard(0);
    await isAt(
      () => box(button).bottom,
      () => innerHeight - 30,
    );
  });

  it('is at the bottom of a sheet, also above the keyboard', async () => {
    const tabs = await mountTabs(`<nav-stack>${screens()}</nav-stack>`);
    const stack = tabs.querySelector('nav-stack');
    await stack.push('sheet');
    const screen = stack.screens[1];
    const button = screen.querySelector('button');
    await endsAtToolbar(screen);
    expect(box(button).bottom).to.be.closeTo(innerHeight - 30, 1);
    showKeyboard(250);
    await isAt(
      () => box(toolbarIn(screen)).bottom,
      () => innerHeight - 250,
    );
    await endsAtToolbar(screen);
  });

  it('is within a sheet that floats as a card', async () => {
    await resize(900, 600);
    const stack = await mountStack();
    stack.style.width = '860px';
    await stack.push('sheet');
    const screen = stack.screens[1];
    await endsAtToolbar(screen);
    expect(box(screen.querySelector('button')).bottom).to.be.closeTo(box(screen).bottom, 1);
    expect(box(toolbarIn(screen)).left).to.be.closeTo(box(screen).left, 1);
  });

  it('takes the place of a tab bar that its screen hides', async () => {
    const stack = (await mountTabs(`<nav-stack>${screens()}</nav-stack>`)).querySelector(
      'nav-stack',
    );
    await stack.push('letter');
    const screen = stack.screens[1];
    scrollerOf(screen).scrollTop = 10_000;
    expect(box(screen.querySelector('#end')).bottom).to.be.at.most(box(toolbarIn(screen)).top + 1);
    expect(box(screen.querySelector('button')).bottom).to.be.closeTo(innerHeight - 30, 1);
  });

  it('keeps above the safe area beside a sidebar', async () => {
    await resize(1100, 600);
    const tabs = await mountTabs(`<nav-stack>${screens()}</nav-stack>`);
    tabs.style.width = '1060px';
    tabs.setAttribute('sidebar', '');
    await isAt(
      () => box(tabs.querySelector('button')).bottom,
      () => innerHeight - 30,
    );
    await isAt(
      () => box(toolbarIn(tabs)).width,
      () => box(tabs.querySelector('nav-bar')).width,
    );
    expect(box(toolbarIn(tabs)).left).to.be.closeTo(box(part(tabs, 'bar')).right, 1);
  });

  for (const [name, inner] of Object.entries({
    'with a stack': `<nav-stack>${screens()}</nav-stack>`,
    'without a stack': content(),
  })) {
    it(`stands directly on the tab bar, in a tab ${name}`, async () => {
      const tabs = await mountTabs(inner);
      const tab = tabs.querySelector('nav-tab');
      const screen = tab.querySelector('nav-screen');
      await isAt(
        () => box(tab.querySelector('button')).bottom,
        () => box(part(tabs, 'bar')).top,
      );
      await endsAtToolbar(tab, scrollerOf(screen ?? tab.shadowRoot.querySelector('.panel')));
    });
  }
});
