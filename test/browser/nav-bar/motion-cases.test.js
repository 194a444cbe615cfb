import { expect } from '@open-wc/testing';
import { defineTransition } from '../../../src/index.js';
import { expectBox, land } from '../../support/browser/geometry.js';
import { canEmulate, click, emulate, press, type, until } from '../../support/browser/input.js';
import { embedded } from '../../support/browser/scroller.js';
import { focused, pauseAt } from '../../support/browser/stack.js';
import { part, topBar } from './app.js';
import {
  EDIT,
  copiesOf,
  lettersOf,
  mountBars,
  overlaysOf,
  pausedAt,
  showsRealBars,
} from './slide.js';

function expectNoOverlay(stack) {
  expect([overlaysOf(stack).length, showsRealBars(stack)]).to.eql([0, true]);
}

describe('a bar moves with its screen', () => {
  const cases = {
    'if the upper screen has none': { upper: '' },
    'if the lower screen has none': { lower: '' },
    'if the other is hidden': { upper: '<nav-bar hidden></nav-bar>' },
    'if the other is further down': { upper: '<p>Banner</p><nav-bar></nav-bar>' },
    'if the other belongs to a nested stack': {
      upper: '<nav-stack><nav-screen heading="Inner"><nav-bar></nav-bar></nav-screen></nav-stack>',
    },
    "if it holds something that can't be copied": {
      upper: '<nav-bar><iframe slot="trailing" width="20" height="20"></iframe></nav-bar>',
    },
    'in a fade': { attributes: 'transition="fade"' },
    'in a slide-up': { attributes: 'transition="slide-up"' },
  };
  for (const [name, options] of Object.entries(cases)) {
    it(name, async () => {
      const stack = await mountBars(options);
      await pausedAt(stack, 0.5);
      expectNoOverlay(stack);
    });
  }

  it('as a sheet opens, even by a slide', async () => {
    const stack = await mountBars();
    await pausedAt(stack, 0.5, () => stack.push('sheet', {}, { transition: 'slide' }));
    expectNoOverlay(stack);
  });

  // Only Chromium can be told to prefer reduced motion.
  (canEmulate ? it : it.skip)('under reduced motion', async () => {
    await emulate({ reducedMotion: 'reduce' });
    const stack = await mountBars();
    await pausedAt(stack, 0.5);
    expectNoOverlay(stack);
  });
});

describe('a bar that stays in place', () => {
  it('does so in a slide by another name', async () => {
    defineTransition('glide', {
      front: { transform: ['translateX(100%)', 'translateX(0%)'] },
      back: { transform: ['translateX(0%)', 'translateX(-30%)'] },
    });
    const stack = await mountBars({ attributes: 'transition="glide"' });
    await pausedAt(stack, 0.5);
    expect(copiesOf(stack, 'Kyoto')).to.have.length(1);
  });

  it('does so within a sheet', async () => {
    const stack = await mountBars();
    await stack.push('sheet');
    const close = lettersOf(part(topBar(stack), 'back-label'));
    await pausedAt(stack, 0.001);
    expectBox(copiesOf(stack, 'Close')[0], close);
    expect(copiesOf(stack, 'Sheet')).to.have.length(2);
  });

  embedded.it('does so in a stack that is narrow, off the corner and scaled', async () => {
    const stack = await mountBars({ style: 'left: 150px; top: 40px; width: 280px; scale: 0.8' });
    const edit = lettersOf(stack.querySelector('#edit'));
    await pausedAt(stack, 0.5);
    expectBox(copiesOf(stack, 'Edit')[0], edit);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`does so within its own column, whose first screen has no back button, ${dir}`, async () => {
      const stack = await mountBars({
        attributes: `columns="2" dir="${dir}"`,
        style: 'width: 500px; --nav-column-width: 200px; --nav-detail-min-width: 250px',
      });
      await stack.push('kyoto');
      const share = lettersOf(stack.querySelector('#share'));
      await pausedAt(stack, 0.5, () => stack.push('day'));
      expectBox(copiesOf(stack, 'Share')[0], share);
      expect(copiesOf(stack, 'Kyoto')).to.have.length(2);
      expect([...copiesOf(stack, 'Trips'), ...copiesOf(stack, 'Edit')]).to.eql([]);
    });
  }

  it('slides the old title out if there is no back button', async () => {
    const stack = await mountBars({ upper: '<nav-bar back-hidden></nav-bar>' });
    const title = lettersOf(part(topBar(stack), 'title'));
    await pausedAt(stack, 0.25);
    const copies = copiesOf(stack, 'Trips');
    expect(copies).to.have.length(1);
    expectBox(copies[0], { ...title, x: title.x - 30 }, 2);
  });

  it('leaves a large title on its screen if there is no back button', async () => {
    const stack = await mountBars({
      lower: '<nav-bar display="large"></nav-bar>',
      upper: '<nav-bar back-hidden></nav-bar>',
    });
    const largeTitle = part(topBar(stack), 'large-title');
    await pausedAt(stack, 0.5);
    expect([overlaysOf(stack).length, getComputedStyle(largeTitle).opacity]).to.eql([1, '1']);
  });

  it("doesn't take a replaced screen's title into the back button", async () => {
    const stack = await mountBars();
    await stack.push('kyoto');
    const label = lettersOf(part(topBar(stack), 'back-label'));
    await pausedAt(stack, 0.5, () => stack.replace('day'));
    const copies = copiesOf(stack, 'Trips');
    expect(copies).to.not.be.empty;
    for (const copy of copies) expectBox(copy, label);
  });

  it("carries the page's own titles, and one that it has decorated", async () => {
    const stack = await mountBars({
      lower: `<nav-bar display="large"><b slot="large-title">Hello</b></nav-bar>`,
      upper: `<nav-bar></nav-bar><style>nav-bar::part(title) { padding-left: 40px }</style>`,
    });
    const hello = lettersOf(stack.querySelector('b'));
    await pausedAt(stack, 0.001);
    expectBox(copiesOf(stack, 'Hello')[0], hello);
    pauseAt(stack, 1);
    const [title] = copiesOf(stack, 'Kyoto');
    await land(stack);
    expectBox(title, lettersOf(part(topBar(stack), 'title')));
  });

  it('leaves a matched element in it to fly by itself', async () => {
    const mark = (slot) => `<matched-geometry slot="${slot}" match="me">Me</matched-geometry>`;
    const stack = await mountBars({
      lower: `<nav-bar>${mark('trailing')}</nav-bar>`,
      upper: `<nav-bar>${mark('leading')}</nav-bar>`,
    });
    await pausedAt(stack, 0.5);
    expect(copiesOf(stack, 'Kyoto')).to.have.length(1);
    expect(copiesOf(stack, 'Me')).to.eql([]);
  });

  it('keeps typed text, ids and the way that focus returns', async () => {
    const stack = await mountBars({
      lower: `<nav-bar><input slot="leading" id="field" size="5">
        <nav-link slot="trailing" to="kyoto">Go</nav-link>${EDIT}</nav-bar>`,
    });
    const field = stack.querySelector('#field');
    await click(field);
    await type('abc');
    await press('Tab');
    await pausedAt(stack, 0.5, () => press('Enter'));
    expect(overlaysOf(stack)).to.have.length(1);
    expect([...document.querySelectorAll('#field')]).to.eql([field]);
    expect(stack.screens[1].contains(document.activeElement)).to.equal(true);
    await land(stack);
    await press('Tab');
    await until(() => focused() === part(topBar(stack), 'back'));
    await pausedAt(stack, 0.5, () => press('Enter'));
    await land(stack);
    expect([field.value, focused().localName]).to.eql(['abc', 'nav-link']);
  });

  it('leaves nothing behind in a stack that is moved meanwhile', async () => {
    const stack = await mountBars();
    const { parentNode } = stack;
    await pausedAt(stack, 0.5);
    stack.remove();
    parentNode.append(stack);
    await land(stack);
    expectNoOverlay(stack);
  });
});
