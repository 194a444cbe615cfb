import { expect } from '@open-wc/testing';
import { boxOf, drag, expectBox } from '../gestures/hand.js';
import {
  canEmulate,
  centerOf,
  click,
  emulate,
  frame,
  mouse,
  press,
  resize,
  type,
  until,
} from '../../support/browser/input.js';
import { scrollerOf } from '../../support/browser/scroller.js';
import {
  focused,
  mount,
  names,
  pausedIn,
  record,
  resume,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';
import { INSTANT, atRest, panel, sheet } from './app.js';

const [WIDTH, HEIGHT, GAP, MARGIN] = [320, 120, 8, 12];
const SHORT = `<div style="height:${HEIGHT}px"><input aria-label="Name" /></div>`;
const TALL = '<input aria-label="Name" style="margin-top:40px" /><div style="height:1500px"></div>';

const at = (left, top) => `position:absolute;left:${left};top:${top}px;width:60px;height:30px`;
const linkAt = (left, top, attributes = 'id="open"') =>
  `<nav-link ${attributes} to="menu" style="${at(left, top)}">Open</nav-link>`;

/** A stack that fills a window of 800 by 600 px. */
async function mountPopover(
  root = linkAt('300px', 60),
  content = SHORT,
  attributes = '',
  style = '',
) {
  await resize(800, 600);
  return mount(
    `<nav-screen heading="Root"><div style="position:relative;height:590px">${root}</div></nav-screen>
    ${sheet('menu', `presentation="popover" ${attributes}`, content)}
    ${sheet('page', 'presentation="push"', '<div style="height:200px"></div>')}`,
    '',
    `width:100%;height:100vh;${style}`,
  );
}

async function openPopover(...settings) {
  const stack = await mountPopover(...settings);
  await click(stack.querySelector('#open'));
  await until(() => panel(stack));
  await atRest(stack);
  return stack;
}

function isBelow(stack, anchor) {
  const [own, other] = [boxOf(panel(stack)), boxOf(anchor)];
  const offCentre = own.x + own.width / 2 - (other.x + other.width / 2);
  return Math.abs(offCentre) < 1.5 && Math.abs(own.top - other.bottom - GAP) < 1.5;
}

const expectBelow = (stack, selector) =>
  until(() => isBelow(stack, stack.querySelector(selector)), `the popover to be below ${selector}`);

shortenTransitions();

describe('a popover', () => {
  for (const direction of ['ltr', 'rtl']) {
    it(`is below its link, and as high as its content, ${direction}`, async () => {
      const stack = await openPopover(undefined, SHORT, '', `direction:${direction}`);
      await expectBelow(stack, '#open');
      expectBox(panel(stack), { width: WIDTH, height: HEIGHT });
    });
  }

  it('is as wide as --nav-popover-width', async () => {
    const stack = await openPopover(undefined, SHORT, '', '--nav-popover-width:200px');
    await expectBelow(stack, '#open');
    expectBox(panel(stack), { width: 200 });
  });

  it('grows out of its link', async () => {
    const stack = await mountPopover();
    const { transition } = await pausedIn(stack, () => stack.querySelector('#open').click(), 0.2);
    await frame();
    const { x, y, width } = boxOf(panel(stack));
    expect(transition).to.equal('popover');
    expect(width).to.be.below(WIDTH - 5);
    expectBox(
      { x: x + width / 2, y },
      { x: boxOf(stack.querySelector('#open')).x + 30, y: 90 + GAP },
    );
    resume(stack);
  });

  it('zooms from its source if it is asked to', async () => {
    const source = `<nav-link id="open" to="menu" style="${at('300px', 60)}">
      <matched-source match="a" style="display:block;height:30px">Open</matched-source></nav-link>`;
    const stack = await mountPopover(source, SHORT, 'transition="zoom"');
    const ends = record(stack, 'nav-transition-end');
    await pausedIn(stack, () => stack.querySelector('#open').click());
    expectBox(centerOf(panel(stack)), centerOf(stack.querySelector('#open')), 3);
    resume(stack);
    await atRest(stack);
    await expectBelow(stack, '#open');
    expect(ends.map(({ transition }) => transition)).to.eql(['zoom']);
  });

  it('goes above a link in the bottom corner, and stays in view', async () => {
    const stack = await openPopover(linkAt('0px', 550));
    expectBox(panel(stack), { x: MARGIN, bottom: 550 - GAP });
  });

  it('scrolls content that has no room', async () => {
    const stack = await openPopover(undefined, TALL);
    expectBox(panel(stack), { y: 90 + GAP, bottom: 600 - MARGIN });
    expect(topScreen(stack).scrollHeight).to.be.above(1500);
  });

  it('follows its link through a resize and a scroll, and stays in view without it', async () => {
    const stack = await openPopover(`${linkAt('50%', 200)}<div style="height:2000px"></div>`);
    await resize(720, 600);
    await expectBelow(stack, '#open');
    const scroller = scrollerOf(stack.screens[0]);
    scroller.scrollTop = 100;
    await until(() => Math.abs(boxOf(panel(stack)).y - 130 - GAP) < 1.5);
    scroller.scrollTop = 900;
    await until(() => Math.abs(boxOf(panel(stack)).y - MARGIN) < 1.5);
  });

  it('is a sheet under 700 px, and keeps its text, focus and scroll both ways', async () => {
    const stack = await openPopover(undefined, TALL);
    const screen = topScreen(stack);
    const input = screen.querySelector('input');
    await click(input);
    await type('ab');
    screen.scrollTop = 10;
    const expectKept = () =>
      expect([topScreen(stack), focused(), input.value, screen.scrollTop]).to.eql([
        screen,
        input,
        'ab',
        10,
      ]);
    await resize(600, 600);
    await until(() => boxOf(panel(stack)).width > 500);
    await atRest(stack);
    expectBox(panel(stack), { x: 0, bottom: 600 });
    expectKept();
    await resize(800, 600);
    await expectBelow(stack, '#open');
    expectKept();
  });

  it('rises as a sheet of its content under 700 px, which a drag closes', async () => {
    const stack = await mountPopover(undefined, SHORT, 'detents="large"');
    await resize(600, 600);
    const started = record(stack, 'nav-transition-start');
    await stack.push('menu');
    expect(started[0].transition).to.equal('slide-up');
    expectBox(panel(stack), { height: HEIGHT, bottom: 600 });
    await drag([400, 490], [400, 595]);
    await until(() => !panel(stack));
  });

  it('is not dragged while it is anchored', async () => {
    const stack = await openPopover();
    await drag([330, 170], [330, 500]);
    await atRest(stack);
    await expectBelow(stack, '#open');
  });

  it('has later entries slide inside it', async () => {
    const stack = await openPopover();
    await stack.push('page');
    await atRest(stack);
    await expectBelow(stack, '#open');
    expectBox(topScreen(stack), { width: WIDTH, height: 200 });
  });

  it('closes on a click outside, which reaches nothing else', async () => {
    const stack = await openPopover(
      `${linkAt('300px', 60)}<button style="${at('0px', 400)}">B</button>`,
    );
    const clicks = record(stack.querySelector('button'), 'click');
    await mouse.down(30, 415);
    await mouse.up();
    await until(() => !panel(stack));
    expect([names(stack), focused().id, clicks]).to.eql([[], 'open', []]);
  });

  it('opens and closes by keyboard, unless a guard refuses', async () => {
    const stack = await mountPopover();
    stack.querySelector('#open').focus();
    await press('Enter');
    await until(() => panel(stack));
    await atRest(stack);
    await press('Tab');
    expect(focused().localName).to.equal('input');
    const unguard = stack.guard(() => false);
    await press('Escape');
    expect(names(stack)).to.eql(['menu']);
    unguard();
    await press('Escape');
    await until(() => !panel(stack));
    expect(focused().id).to.equal('open');
  });

  // Only Chromium's driver can emulate it.
  (canEmulate ? it : it.skip)('fades in its place under reduced motion', async () => {
    await emulate({ reducedMotion: true });
    const stack = await mountPopover();
    await pausedIn(stack, () => stack.querySelector('#open').click(), 0.5);
    await expectBelow(stack, '#open');
    expectBox(panel(stack), { width: WIDTH });
    resume(stack);
  });
});

describe('a popover that no link has opened', () => {
  const LINKS =
    linkAt('200px', 60, 'id="a" param-id="a"') + linkAt('400px', 160, 'id="b" param-id="b"');

  it('finds the link that leads there, and returns focus to it', async () => {
    const stack = await mountPopover(LINKS);
    await stack.setPath([{ name: 'menu', params: { id: 'b' } }], INSTANT);
    await expectBelow(stack, '#b');
    await stack.dismiss();
    expect(focused().id).to.equal('b');
  });

  it('finds a plain link to its route, also in a shadow root', async () => {
    const stack = await mountPopover(
      `<div id="host" style="${at('400px', 100)}"></div>`,
      SHORT,
      'route="/menu"',
    );
    const href = stack.hrefFor('menu');
    stack.querySelector('#host').attachShadow({ mode: 'open' }).innerHTML =
      `<a href="${href}" style="display:block;height:30px">Menu</a>`;
    await stack.push('menu');
    await expectBelow(stack, '#host');
  });

  it('takes the source, as an element or a match', async () => {
    const stack = await mountPopover(
      `${linkAt('200px', 60)}<button style="${at('400px', 100)}">B</button>
      <matched-source match="m" style="${at('300px', 200)}">M</matched-source>`,
    );
    await stack.push('menu', { source: stack.querySelector('button') });
    await expectBelow(stack, 'button');
    await stack.pop();
    await stack.push('menu', { source: 'm' });
    await expectBelow(stack, 'matched-source');
  });

  it('is centred if nothing leads there, as it is once its link has gone', async () => {
    const stack = await openPopover();
    stack.querySelector('#open').remove();
    const isCentred = () => Math.abs(boxOf(panel(stack)).y - (600 - HEIGHT) / 2) < 1.5;
    await until(isCentred);
    await stack.pop();
    await stack.push('menu');
    expectBox(panel(stack), { x: (800 - WIDTH) / 2, y: (600 - HEIGHT) / 2 });
  });
});
