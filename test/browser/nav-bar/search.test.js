import { expect } from '@open-wc/testing';
import { click, press, type, until } from '../../support/browser/input.js';
import { scrollerOf } from '../../support/browser/scroller.js';
import { sizesReported } from '../../support/browser/signals.js';
import { box, mount, part, scrollTo, topBar } from './app.js';

const INPUT = '<input type="search" aria-label="Search" slot="search">';
const FORM = '<form slot="search"><input type="search" aria-label="Search"></form>';

async function mountSearch(field, display = 'large') {
  const stack = await mount({
    root: `<nav-bar display="${display}"><button slot="trailing">Edit</button>${field}</nav-bar>`,
  });
  const bar = topBar(stack);
  return { stack, bar, input: bar.querySelector('input'), row: part(bar, 'bar') };
}

for (const [name, field] of Object.entries({ 'an input': INPUT, 'a form': FORM })) {
  describe(`${name} in the search slot`, () => {
    it('is a rounded field across the bar, under the large title', async () => {
      const { bar, input } = await mountSearch(field);
      expect(box(input).top).to.be.at.least(box(part(bar, 'large-title')).bottom);
      expect(box(input).width).to.be.closeTo(box(bar).width - 32, 1);
      expect(box(input).height).to.equal(36);
      expect(getComputedStyle(input).borderTopLeftRadius).to.equal('10px');
    });

    it('takes its colour from --nav-search-background', async () => {
      const { stack, input } = await mountSearch(field);
      stack.style.setProperty('--nav-search-background', 'rgb(1, 2, 3)');
      expect(getComputedStyle(input).backgroundColor).to.equal('rgb(1, 2, 3)');
    });

    it('scrolls away with a large title', async () => {
      const { stack, bar, row } = await mountSearch(field);
      await scrollTo(stack, 1000);
      expect(box(bar).bottom).to.be.closeTo(box(row).bottom, 1);
    });

    it('stays under the row while it has focus', async () => {
      const { stack, bar, input, row } = await mountSearch(field);
      await click(input);
      await scrollTo(stack, 1000);
      expect(bar.matches(':state(searching)')).to.equal(true);
      expect(box(part(bar, 'search')).top).to.be.closeTo(box(row).bottom, 1);
      await press('Shift+Tab');
      await until(() => !bar.matches(':state(searching)'));
      expect(box(bar).bottom).to.be.closeTo(box(row).bottom, 1);
    });

    for (const display of ['large', 'inline']) {
      it(`takes Tab and typing without scrolling the content, when ${display}`, async () => {
        const { stack, bar, input, row } = await mountSearch(field, display);
        bar.querySelector('button').focus();
        await scrollTo(stack, 1000);
        await press('Tab');
        await type('kyo');
        await until(() => input.value === 'kyo');
        await sizesReported();
        expect(scrollerOf(stack.screens[0]).scrollTop).to.equal(1000);
        expect(box(input).top).to.be.at.least(box(row).bottom);
      });
    }

    it("gives way to the page's own styles", async () => {
      const { input } = await mountSearch(`${field}<style>input { border-radius: 3px }</style>`);
      expect(getComputedStyle(input).borderTopLeftRadius).to.equal('3px');
    });
  });
}

describe('a search field', () => {
  it('stays in view under an inline title, and anchors stop below it', async () => {
    const stack = await mount({
      root: `<nav-bar>${INPUT}</nav-bar><p style="margin-top: 900px">Here</p>`,
    });
    const search = part(topBar(stack), 'search');
    await sizesReported();
    stack.querySelector('p').scrollIntoView();
    expect(box(search).top).to.be.closeTo(box(part(topBar(stack), 'bar')).bottom, 1);
    expect(box(stack.querySelector('p')).top).to.be.closeTo(box(search).bottom, 1.5);
  });

  it('takes no room once it is removed, even with focus', async () => {
    const { bar, input } = await mountSearch(INPUT);
    await click(input);
    input.remove();
    await until(() => !part(bar, 'search').checkVisibility());
    expect(bar.matches(':state(searching)')).to.equal(false);
    expect(box(bar).bottom).to.equal(box(part(bar, 'large-title')).bottom);
  });
});
