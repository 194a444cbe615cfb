import { expect } from '@open-wc/testing';
import { boxOf, drag, expectBox, touchScrolls } from '../gestures/hand.js';
import { click, press, resize, type, until } from '../../support/browser/input.js';
import { embedded, scrollerOf } from '../../support/browser/scroller.js';
import {
  destination,
  errorsOf,
  focused,
  mount,
  names,
  record,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';
import { INSTANT, LARGE, MEDIUM, atRest, dialogs, panel, parts, sheet, showing } from './app.js';

const LIVE = 'detents="medium 100px large" background-interaction="medium"';
const PLACE =
  '<input id="note" aria-label="Note" style="margin-top:40px" /><div style="height:1500px"></div>';

const mountMap = (attributes = LIVE, style = '') =>
  mount(
    `<nav-screen heading="Map">
      <div style="height:1500px">
        <nav-link id="a" to="place" param-id="a">Pin A</nav-link><br /><br />
        <nav-link id="b" to="place" param-id="b">Pin B</nav-link><br /><br />
        <nav-link id="to-page" to="page">Page</nav-link> <nav-link id="to-menu" to="menu">Menu</nav-link>
        <input id="note" class="search" aria-label="Search" /> <button>Zoom</button>
      </div>
    </nav-screen>
    ${sheet('place', attributes, PLACE)}
    ${sheet('modal', '', '<button>Behind</button> <nav-link to="place" param-id="c">Pin C</nav-link>')}
    ${sheet('menu', 'presentation="drawer"')}
    ${sheet('page', 'presentation="push"')}`,
    '',
    style,
  );

async function follow(stack, selector) {
  const changes = record(stack, 'nav-change');
  await click(stack.querySelector(selector));
  await until(() => changes.length);
  await atRest(stack);
}

async function openPlace(...settings) {
  const stack = await mountMap(...settings);
  await follow(stack, '#a');
  return stack;
}

async function goToDetent(stack, detent) {
  destination(stack, 'place').detent = detent;
  await destination(stack, 'place').updateComplete;
  await atRest(stack);
}

/** Whether a real click on the first button of a screen arrives. It may close a modal sheet. */
async function takesClick(screen) {
  const button = screen.querySelector('button');
  const clicks = record(button, 'click');
  await click(button);
  return clicks.length > 0;
}

const isInert = (screen) => !!screen.assignedSlot.closest('[inert],[aria-hidden]');
const hasBackdrop = (stack) => getComputedStyle(parts(stack, 'backdrop').at(-1)).filter === 'none';
const isPageLocked = () => getComputedStyle(document.body).overflow === 'hidden';
const stateOf = (stack) => [isInert(stack.screens[0]), hasBackdrop(stack), isPageLocked()];
const [IS_LIVE, IS_MODAL] = [
  [false, false, false],
  [true, true, true],
];
const ids = (stack) => stack.path.map(({ params }) => params.id);

shortenTransitions();

describe('a sheet with background-interaction', () => {
  it('leaves the screen beneath live up to that detent, and is modal above it', async () => {
    const stack = await openPlace();
    expect([showing(stack), stateOf(stack)]).to.eql([MEDIUM, IS_LIVE]);
    expect(await takesClick(stack.screens[0])).to.equal(true);
    await drag([300, 300], [300, 60]);
    await atRest(stack);
    expect([showing(stack), stateOf(stack)]).to.eql([LARGE, IS_MODAL]);
    expect(focused() === topScreen(stack)).to.equal(true);
    await goToDetent(stack, '100px');
    expect([names(stack), stateOf(stack)]).to.eql([['place'], IS_LIVE]);
  });

  it('takes a limit that is none of its detents, and follows a change of it', async () => {
    const stack = await openPlace('detents="medium" background-interaction="60%"');
    expect(stateOf(stack)).to.eql(IS_LIVE);
    destination(stack, 'place').backgroundInteraction = '100px';
    await until(() => isInert(stack.screens[0]));
  });

  // Only Chromium's driver scrolls by touch.
  (touchScrolls ? it : it.skip)('lets the screen beneath scroll', async () => {
    const stack = await openPlace();
    await drag([350, 220], [350, 60]);
    await until(() => scrollerOf(stack.screens[0]).scrollTop > 100);
    expect(showing(stack)).to.equal(MEDIUM);
  });

  it('lets Tab go between the screen and the sheet, and Escape close it from either', async () => {
    const stack = await openPlace();
    stack.querySelector('button').focus();
    await press('Tab');
    expect(focused()).to.equal(parts(stack, 'grabber')[0]);
    await press('Shift+Tab');
    expect(focused().localName).to.equal('button');
    await press('Escape');
    await until(() => !panel(stack));
    expect(focused().localName).to.equal('button');
  });

  it('keeps focus, text and scroll as it turns modal and live again', async () => {
    const stack = await openPlace();
    const screen = topScreen(stack);
    const input = screen.querySelector('input');
    await click(input);
    await type('ab');
    screen.scrollTop = 8;
    const blurs = record(input, 'blur');
    for (const [detent, state] of [
      ['large', IS_MODAL],
      ['medium', IS_LIVE],
    ]) {
      await goToDetent(stack, detent);
      expect(stateOf(stack)).to.eql(state);
      expect([focused(), input.value, screen.scrollTop, blurs]).to.eql([input, 'ab', 8, []]);
    }
  });

  it('keeps the ids of the screen beneath while that is in use', async () => {
    const stack = await openPlace();
    const search = stack.querySelector('.search');
    await click(search);
    await type('x');
    expect([search.value, document.getElementById('note')]).to.eql(['x', search]);
    await goToDetent(stack, 'large');
    expect(document.getElementById('note')).to.equal(topScreen(stack).querySelector('input'));
  });

  it('is at the bottom of the leading side in a wide box, where a drag still resizes it', async () => {
    await resize(800, 500);
    const stack = await openPlace(LIVE, 'width:100%');
    expectBox(panel(stack), { x: 16, width: 400, bottom: 500, height: MEDIUM });
    await drag([300, 300], [300, 60]);
    await atRest(stack);
    expect(showing(stack)).to.equal(LARGE);
    stack.style.direction = 'rtl';
    expectBox(panel(stack), { right: boxOf(dialogs(stack)[0]).right - 16 });
  });

  embedded.it('scrolls away with its stack', async () => {
    const stack = await openPlace();
    const spacer = stack.parentNode.appendChild(document.createElement('div'));
    spacer.style.height = '3000px';
    scrollTo(0, 1000);
    await until(() => boxOf(panel(stack)).bottom < 0);
    scrollTo(0, 0);
    await until(() => showing(stack) === MEDIUM);
  });

  it('frees a modal sheet beneath it, but not the page beneath that', async () => {
    const stack = await mountMap();
    await stack.push(['modal', 'place'], INSTANT);
    expect(stack.screens.map(isInert)).to.eql([true, false, false]);
    expect(await takesClick(stack.screens[1])).to.equal(true);
    await follow(stack, '[param-id=c]');
    expect(ids(stack)).to.eql([undefined, 'c']);
    expect(stack.screens.map(isInert)).to.eql([true, false, false]);
    await stack.popToRoot();
    expect([isInert(stack.screens[0]), isPageLocked()]).to.eql([false, false]);
  });

  for (const value of ['tall', 'medium large', '']) {
    it(`reports "${value}" once, and is modal`, async () => {
      const stack = await mountMap(`detents="medium" background-interaction="${value}"`);
      const errors = errorsOf(stack);
      await stack.push('place');
      expect(errors).to.eql([
        `<nav-destination name="place">: background-interaction="${value}" must be medium, large, content, or a size such as 30% or 240px`,
      ]);
      expect(stateOf(stack)).to.eql(IS_MODAL);
    });
  }
});

describe('a link in the live screen', () => {
  it('replaces the sheet and all in it, at the same detent, and gets focus back', async () => {
    const stack = await openPlace();
    await stack.push('page');
    parts(stack, 'grabber')[0].focus();
    await press('Home');
    await atRest(stack);
    await follow(stack, '#b');
    expect([ids(stack), dialogs(stack).length, showing(stack)]).to.eql([['b'], 1, 100]);
    expect([focused(), stateOf(stack)]).to.eql([topScreen(stack), IS_LIVE]);
    await press('Escape');
    await until(() => !panel(stack));
    expect(focused().id).to.equal('b');
    await stack.push('place');
    expect(showing(stack)).to.equal(MEDIUM);
  });

  it('keeps the sheet that it leads to', async () => {
    const stack = await openPlace();
    const screen = topScreen(stack);
    await stack.push('page');
    stack.querySelector('#a').click();
    await atRest(stack);
    expect([ids(stack), topScreen(stack)]).to.eql([['a'], screen]);
  });

  it('closes the sheet to push a screen', async () => {
    const stack = await openPlace();
    await follow(stack, '#to-page');
    expect([names(stack), panel(stack)]).to.eql([['page'], undefined]);
  });

  for (const [what, markup, selector] of [
    ['link', '<nav-link action="pop">Back</nav-link>', (one) => one],
    ['bar', '<nav-bar></nav-bar>', (one) => one.shadowRoot.querySelector('[part~=back]')],
  ]) {
    it(`goes back from its own screen by a ${what}, and takes the sheet with it`, async () => {
      const stack = await mountMap();
      destination(stack, 'page').querySelector('template').innerHTML = markup;
      await stack.setPath(['page', 'place'], INSTANT);
      await atRest(stack);
      const changes = record(stack, 'nav-change');
      await click(selector(stack.screens[1].firstElementChild));
      await until(() => changes.length);
      expect(names(stack)).to.eql([]);
    });
  }

  it('opens a drawer over the sheet, which is live again afterwards', async () => {
    const stack = await openPlace();
    await follow(stack, '#to-menu');
    expect(stack.screens.map(isInert)).to.eql([true, true, false]);
    await press('Escape');
    await until(() => dialogs(stack).length === 1);
    expect([names(stack), focused().id, stateOf(stack)]).to.eql([['place'], 'to-menu', IS_LIVE]);
  });
});

embedded.describe('a live sheet over columns', () => {
  it('is replaced from any column, with the columns that a push replaces', async () => {
    const stack = await mountMap(LIVE, '--nav-column-width:200px;--nav-detail-min-width:200px');
    stack.columns = 2;
    await stack.push('page');
    await until(() => stack.matches(':state(split)'));
    await follow(stack, '#a');
    await follow(stack, '#b');
    expect(ids(stack)).to.eql([undefined, 'b']);
    await follow(stack, '#to-menu');
    expect(names(stack)).to.eql(['page', 'place', 'menu']);
    await stack.pop();
    await follow(stack, '#to-page');
    expect(names(stack)).to.eql(['page']);
  });
});
