import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { boxOf, expectBox } from '../../support/browser/geometry.js';
import { click, press, resize, type, until } from '../../support/browser/input.js';
import { scrollerOf, scrollsDocument } from '../../support/browser/scroller.js';
import { sizesReported, updatesComplete } from '../../support/browser/signals.js';
import { focused } from '../../support/browser/stack.js';
import { buttons, mount, part, tab } from './app.js';

const hasSidebar = (tabs) => tabs.matches(':state(sidebar)');

/** Tabs at the top of the page, of that width. */
async function mountAt(width, attributes = 'sidebar', content = undefined) {
  await resize(1000, 600);
  const app = await mount(attributes, content);
  app.box.style.cssText = 'position: absolute; left: 0; top: 0';
  await setWidth(app.tabs, width);
  return app;
}

async function setWidth(tabs, width) {
  tabs.style.width = `${width}px`;
  await until(() => hasSidebar(tabs) === (width >= 900 && !!tabs.sidebar));
  await updatesComplete(tabs);
}

function expectIconsInButtons(tabs, inset) {
  for (const [index, button] of buttons(tabs).entries()) {
    const icon = boxOf(part(tabs.children[index], 'icon'));
    const row = boxOf(button);
    expect(icon.y + icon.height / 2, `icon ${index}`).to.be.closeTo(row.y + row.height / 2, 1);
    expect(icon.x - row.x, `icon ${index}`).to.be.closeTo(inset, 1);
  }
}

describe('tabs with a sidebar', () => {
  it('have their bar at the leading edge from 900 px', async () => {
    const { tabs, stacks } = await mountAt(899);
    expectBox(boxOf(part(tabs, 'bar')), { x: 0, width: 899 });
    await setWidth(tabs, 900);
    expectBox(boxOf(part(tabs, 'bar')), { x: 0, y: 0, width: 240 });
    expectBox(boxOf(stacks[0]), { x: 240, y: 0, width: 660 });
    expect(boxOf(stacks[0]).height).to.be.closeTo(boxOf(tabs).height, 1);
    expectIconsInButtons(tabs, 12);
  });

  it('have it on the right in a right-to-left page, as wide as they are told', async () => {
    const { tabs, stacks } = await mountAt(900, 'sidebar dir="rtl"');
    tabs.style.setProperty('--nav-sidebar-width', '200px');
    tabs.style.setProperty('--nav-sidebar-top', '60px');
    expectBox(boxOf(buttons(tabs)[0]), { y: 60 });
    expectBox(boxOf(part(tabs, 'bar')), { x: 700, width: 200 });
    expectBox(boxOf(stacks[0]), { x: 0, width: 700 });
    expectIconsInButtons(tabs, boxOf(buttons(tabs)[0]).width - 12 - 22);
  });

  it('keep it in sight while the content scrolls', async () => {
    const { tabs, stacks } = await mountAt(900);
    scrollerOf(stacks[0].screens[0]).scrollTop = 1000;
    expect(boxOf(stacks[0].querySelector('input')).y).to.be.below(-900);
    expectBox(boxOf(part(tabs, 'bar')), { y: 0, height: scrollsDocument ? 600 : 400 });
    expectIconsInButtons(tabs, 12);
  });

  it('take and give up the sidebar with the attribute', async () => {
    const { tabs } = await mountAt(950, '');
    expectBox(boxOf(part(tabs, 'bar')), { width: 950 });
    for (const [isOn, width] of [
      [true, 240],
      [false, 950],
    ]) {
      tabs.sidebar = isOn;
      await updatesComplete(tabs);
      expectBox(boxOf(part(tabs, 'bar')), { width });
    }
  });

  it('place a tab that is added later', async () => {
    const { tabs } = await mountAt(900);
    tabs.insertAdjacentHTML('afterbegin', tab('new'));
    await updatesComplete(tabs);
    expect(buttons(tabs)).to.have.length(4);
    expectIconsInButtons(tabs, 12);
  });

  it('are chosen by a click, and by the up and down arrows', async () => {
    const { tabs, changes } = await mountAt(900);
    expect(part(tabs, 'bar').ariaOrientation).to.equal('vertical');
    await click(part(tabs.children[1], 'icon'));
    buttons(tabs)[1].focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await press(key);
    expect(changes).to.eql(['a>b', 'b>c', 'c>a', 'a>c']);
  });

  it('keep scroll, focus and typed text through a resize', async () => {
    const { tabs, stacks, changes } = await mountAt(700);
    const field = stacks[0].querySelector('input');
    await click(field);
    await type('kept');
    // Firefox scrolls to the caret in the next frame.
    await sizesReported();
    scrollerOf(stacks[0].screens[0]).scrollTop = 500;
    for (const width of [950, 700]) {
      await setWidth(tabs, width);
      expect(scrollerOf(stacks[0].screens[0]).scrollTop).to.equal(500);
      expect([focused() === field, field.value, changes]).to.eql([true, 'kept', []]);
    }
  });

  it("leave a bar's search field its look", async () => {
    const bar = '<nav-bar><input slot="search" type="search" aria-label="Search"></nav-bar>';
    const { tabs } = await mountAt(700, 'sidebar', tab('a').replace('<input', `${bar}$&`));
    const look = () => getComputedStyle(tabs.querySelector('[slot=search]')).backgroundImage;
    const narrow = look();
    await setWidth(tabs, 900);
    expect(narrow).to.include('gradient');
    expect(look()).to.equal(narrow);
  });

  it('leave the rest of their width to columns', async () => {
    const content = tab('a').replace(
      '<nav-stack',
      '$& columns="2" style="--nav-column-width: 250px"',
    );
    const { tabs, stacks } = await mountAt(890, 'sidebar', content);
    const isSplit = () => stacks[0].matches(':state(split)');
    await until(isSplit);
    await setWidth(tabs, 900);
    await until(() => !isSplit());
    await setWidth(tabs, 960);
    await until(isSplit);
    await stacks[0].push('detail');
    const height = scrollsDocument ? 600 : 400;
    expectBox(boxOf(stacks[0].screens[1]), { x: 490, y: 0, width: 470, height });
  });

  for (const scheme of ['light', 'dark']) {
    it(`pass axe in ${scheme}`, async () => {
      const { tabs } = await mountAt(900, 'sidebar label="Main"', tab('a', 'badge="3"') + tab('b'));
      tabs.style.colorScheme = scheme;
      const { violations, passes } = await window.axe.run(tabs);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      expect(passes.map(({ id }) => id)).to.include('color-contrast');
    });
  }
});
