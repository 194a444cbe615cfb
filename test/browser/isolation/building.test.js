import { expect } from '@open-wc/testing';
import { click, hover, mouse, until } from '../../support/browser/input.js';
import { PLAYERS, focused, shortenTransitions, topScreen } from '../../support/browser/stack.js';
import { mount as mountTabs } from '../nav-tabs/app.js';
import { STILL, inTop, notes, onConnect, preloaded } from './app.js';

shortenTransitions();
afterEach(() => mouse.move(700, 550));

const LONG =
  '<div style="height:2000px"></div><input value="text"><div style="height:2000px"></div>';

function setUp(element) {
  const input = element.querySelector('input');
  input.onblur = () => input.classList.add('touched');
  input.focus({ preventScroll: true });
  input.select();
  input.scrollIntoView();
}
const SETS_UP = onConnect(LONG, setUp);

function expectScrolled(screen) {
  const { top } = screen.querySelector('input').getBoundingClientRect();
  expect(top).to.be.closeTo(screen.getBoundingClientRect().top, 2);
}

function expectSetUp(screen) {
  const input = screen.querySelector('input');
  expectScrolled(screen);
  expect([focused() === input, input.selectionEnd, input.className]).to.eql([true, 4, '']);
}

function testBuilding() {
  for (const engine of PLAYERS) {
    it(`arrives that way, and the link gets focus back (${engine})`, async () => {
      const stack = await notes(SETS_UP, `engine="${engine}"`);
      const link = inTop(stack, '.next');
      await click(link);
      await stack.settled;
      expectSetUp(topScreen(stack));
      await stack.pop();
      expect(focused()).to.equal(link);
    });
  }

  it('stops beneath a bar', async () => {
    const stack = await notes(`<nav-bar></nav-bar>${SETS_UP}`);
    await stack.push('note');
    const bar = inTop(stack, 'nav-bar').shadowRoot.querySelector('[part=bar]');
    const { top } = inTop(stack, 'input').getBoundingClientRect();
    expect(top).to.be.closeTo(bar.getBoundingClientRect().bottom, 2);
  });

  it('does after a loader, and in a sheet', async () => {
    const stack = await notes(SETS_UP);
    // Meanwhile the empty screen is laid out covered.
    stack.querySelector('[name=note]').loader = () =>
      new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    for (const name of ['note', 'sheet']) {
      await stack.push(name);
      expectSetUp(topScreen(stack));
    }
  });

  it('is scrolled beneath the top of a path that was set at once', async () => {
    const stack = await notes(SETS_UP);
    await stack.push(['note', 'plain'], STILL);
    expect(topScreen(stack).contains(focused())).to.equal(true);
    await stack.pop(STILL);
    expectSetUp(topScreen(stack));
  });

  for (const [who, render] of Object.entries({
    'a component': undefined,
    "a framework's effect": (entry, screen) => {
      screen.innerHTML = LONG;
      requestAnimationFrame(() => setUp(screen));
    },
  })) {
    it(`takes nothing from the page while ${who} is preloaded`, async () => {
      const stack = await notes(SETS_UP, '', '<textarea></textarea>');
      stack.querySelector('[name=eager]').renderer = render;
      stack.style.marginBlock = '40px 2000px';
      const field = inTop(stack, 'textarea');
      field.focus();
      let blurs = 0;
      field.onblur = () => blurs++;
      await hover(inTop(stack, '.eager'));
      await until(() => preloaded(stack)?.checkVisibility() === false);
      expect([focused() === field, blurs, scrollY]).to.eql([true, 0, 0]);
      await click(inTop(stack, '.eager'));
      await stack.settled;
      expectSetUp(topScreen(stack));
    });
  }

  it('arrives that way in a tab, selected or not', async () => {
    const tab = (name) => `<nav-tab name="${name}"><nav-stack><nav-screen>${SETS_UP}</nav-screen>
      <nav-destination name="note"><template>${SETS_UP}</template></nav-destination></nav-stack></nav-tab>`;
    const { tabs, stacks } = await mountTabs('', tab('a') + tab('b'));
    expectSetUp(topScreen(stacks[0]));
    await tabs.select('b');
    expectSetUp(topScreen(stacks[1]));
    await tabs.select('a', ['note']);
    expectSetUp(topScreen(stacks[0]));
  });

  it('gives way to the position that a screen had before `keep` removed it', async () => {
    const stack = await notes(SETS_UP, 'keep="0"');
    await stack.push('note', STILL);
    topScreen(stack).scrollTop = 0;
    await stack.push('plain', STILL);
    await until(() => !stack.querySelector('input'));
    await stack.pop(STILL);
    expect(topScreen(stack).scrollTop).to.equal(0);
  });
}

describe('a component that scrolls and focuses as it is connected', testBuilding);

describe('the same in a window in the background, which gets no focus events', () => {
  const listening = new AbortController();
  before(() => {
    const options = { capture: true, signal: listening.signal };
    for (const type of ['focus', 'blur', 'focusin', 'focusout'])
      addEventListener(type, (event) => event.stopImmediatePropagation(), options);
  });
  after(() => listening.abort());
  testBuilding();
});
