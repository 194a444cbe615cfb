import { expect } from '@open-wc/testing';
import { boxOf, expectBox, land, pauseAtProgress } from '../../support/browser/geometry.js';
import { canEmulate, click, emulate, finger, resize, until } from '../../support/browser/input.js';
import { embedded, scrollerOf } from '../../support/browser/scroller.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { focused, pausedIn } from '../../support/browser/stack.js';
import { buttons, mount, names, part, tab, visible } from './app.js';

const FULL = `
  <nav-destination name="full" heading="Full" hide-tab-bar>
    <template><button style="position: absolute; bottom: 0">Send</button></template>
  </nav-destination>
  <nav-destination name="sheet" presentation="sheet" hide-tab-bar><template>Sheet</template></nav-destination>`;

async function mountApp(attributes = '') {
  const app = await mount(attributes, tab('a') + tab('b') + FULL);
  app.box.style.cssText = 'position: absolute; left: 0; top: 0; width: 400px';
  const bar = part(app.tabs, 'bar');
  return { ...app, bar, icon: part(app.tabs.children[0], 'icon'), stack: app.stacks[0] };
}

const INSTANT = { animate: false };

describe('hide-tab-bar', () => {
  it('hides the bar for its screen and those above it', async () => {
    const { stack, bar, icon } = await mountApp();
    const seen = [];
    for (const path of [['detail'], ['detail', 'full'], ['full', 'detail'], []]) {
      await stack.setPath(path, INSTANT);
      seen.push([visible(bar), visible(icon)].join());
    }
    expect(seen).to.eql(['true,true', 'false,false', 'false,false', 'true,true']);
  });

  embedded.it('gives the screen the room of the bar, which takes no clicks there', async () => {
    const { tabs, stack, changes } = await mountApp();
    await stack.push('full', INSTANT);
    expectBox(boxOf(stack.screens[1]), boxOf(tabs));
    const send = stack.screens[1].querySelector('button');
    send.style.right = '100px';
    let clicks = 0;
    send.onclick = () => clicks++;
    await click(send);
    expect([clicks, changes]).to.eql([1, []]);
  });

  embedded.it('leaves the screen beneath its size and its place at the end', async () => {
    const { stack } = await mountApp();
    const [root] = stack.screens;
    root.scrollTop = 1e5;
    const before = [boxOf(root).height, root.scrollTop];
    await pausedIn(stack, () => stack.push('full'), 0.2);
    expect([boxOf(root).height, root.scrollTop]).to.eql(before);
    await land(stack);
    await stack.pop(INSTANT);
    expect([boxOf(root).height, root.scrollTop]).to.eql(before);
  });

  for (const [dir, side, transition] of [
    ['ltr', -1, 'slide'],
    ['rtl', 1, 'platform'],
  ]) {
    it(`moves the bar out ahead of a ${transition}, ${dir}`, async () => {
      const { stack, bar, icon } = await mountApp(`dir="${dir}"`);
      const atRest = boxOf(icon).x;
      await pausedIn(stack, () => stack.push('full', { transition }));
      pauseAtProgress(stack, 0.25);
      expect([visible(bar), visible(icon)]).to.eql([true, true]);
      expectBox(boxOf(bar), { x: side * 100 }, 2);
      expectBox(boxOf(icon), { x: atRest + side * 100 }, 2);
      expectBox(boxOf(stack.screens[1]), { x: -side * 300 }, 2);
      await land(stack);
      expect(visible(bar)).to.equal(false);
    });
  }

  it('fades the bar in any other transition', async () => {
    const { stack, bar } = await mountApp();
    await pausedIn(stack, () => stack.push('full', { transition: 'scale' }));
    pauseAtProgress(stack, 0.5);
    expect(Number(getComputedStyle(bar).opacity)).to.be.closeTo(0.5, 0.02);
    await land(stack);
  });

  it('brings the bar back under a swipe, and takes it away again if that is given up', async () => {
    const { stack, bar } = await mountApp();
    await stack.push('full', INSTANT);
    await finger.down(5, 200);
    await finger.move(150, 200, 4);
    expect(visible(bar)).to.equal(true);
    expect(boxOf(stack.screens[1]).x).to.be.above(100);
    expect(boxOf(bar).x + 400).to.be.closeTo(boxOf(stack.screens[1]).x, 1);
    await finger.move(5, 200, 3);
    await finger.up();
    await stack.settled;
    expect([names(stack), visible(bar)]).to.eql([['full'], false]);
  });

  it('lets a toolbar sit at the very bottom, clear of the home indicator', async () => {
    const { tabs, stack } = await mountApp();
    tabs.style.setProperty('--nav-inset-bottom', '20px');
    tabs.querySelector('[name=full] template').innerHTML =
      '<nav-bar><button slot="bottom">Send</button></nav-bar>';
    await stack.push('full', INSTANT);
    await updatesComplete(stack);
    const toolbar = part(stack.screens[1].querySelector('nav-bar'), 'bottom');
    await until(() => Math.abs(toolbar.getBoundingClientRect().bottom - boxOf(tabs).height) < 1);
    expect(getComputedStyle(toolbar).paddingBottom).to.equal('20px');
  });

  it('goes by the selected tab', async () => {
    const { tabs, stack, stacks, bar } = await mountApp();
    const before = boxOf(stacks[1].screens[0]).height;
    await stack.push('full', INSTANT);
    await tabs.select('b');
    expect(visible(bar)).to.equal(true);
    if (scrollerOf(stacks[1].screens[0]) === stacks[1].screens[0])
      expect(boxOf(stacks[1].screens[0]).height).to.equal(before);
    await tabs.select('a');
    expect(visible(bar)).to.equal(false);
  });

  it('moves focus out of the bar as that goes', async () => {
    const { tabs, stack } = await mountApp();
    buttons(tabs)[0].focus();
    await stack.push('full', INSTANT);
    await until(() => focused().heading === 'Full');
    expect(visible(buttons(tabs)[0])).to.equal(false);
  });

  it('follows the attribute while its screen is shown', async () => {
    const { tabs, stack, bar } = await mountApp();
    await stack.push('full', INSTANT);
    expect(visible(bar)).to.equal(false);
    tabs.querySelector('[name=full]').hideTabBar = false;
    await until(() => visible(bar));
  });

  it('does nothing on a sheet, beside columns, or to a sidebar', async () => {
    await resize(1000, 600);
    const { box, tabs, stack, bar } = await mountApp('sidebar');
    await stack.push('sheet', INSTANT);
    expect(visible(bar)).to.equal(true);
    await stack.setPath(['full'], INSTANT);
    expect(visible(bar)).to.equal(false);
    box.style.width = '950px';
    await until(() => visible(bar));
    expectBox(boxOf(stack.screens[1]), { x: 240, width: 710 });
    box.style.width = '800px';
    await until(() => !visible(bar));
    stack.columns = 2;
    await updatesComplete(tabs);
    expect(visible(bar)).to.equal(true);
  });

  // Only Chromium's driver can emulate the preference.
  (canEmulate ? it : it.skip)('moves nothing with reduced motion', async () => {
    await emulate({ reducedMotion: true });
    const { stack, bar } = await mountApp();
    await pausedIn(stack, () => stack.push('full'), 0.5);
    expectBox(boxOf(bar), { x: 0 });
    await land(stack);
    expect(visible(bar)).to.equal(false);
  });
});
