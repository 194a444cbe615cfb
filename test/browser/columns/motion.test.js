import { expect } from '@open-wc/testing';
import {
  boxOf,
  expectBox,
  land,
  onEachPlayer,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { finger, flick, until } from '../../support/browser/input.js';
import { animationsOf, pausedIn } from '../../support/browser/stack.js';
import { WIDTHS, columnsOf, folder, letter, mount, pathOf, setWidth } from './app.js';

/** The left edge of the box that is animated: a live one, or the snapshots of a column. */
function movingAreas(stack) {
  return animationsOf(stack).map(({ effect: { target, pseudoElement } }) => {
    if (!pseudoElement || target !== document.documentElement) {
      const host =
        target.getRootNode() === stack.shadowRoot
          ? target
          : target.closest('nav-screen').assignedSlot;
      return boxOf(host.closest('.pane')).x;
    }
    return new DOMMatrix(getComputedStyle(target, '::view-transition-group(nav-screens)').transform)
      .e;
  });
}

onEachPlayer('a push within a column', (engine) => {
  it('moves only that column', async () => {
    // The bars have a motion of their own.
    const stack = await mount(`columns="3" engine="${engine}"`);
    for (const holder of [
      stack,
      ...[...stack.querySelectorAll('template')].map((one) => one.content),
    ])
      holder.querySelector('nav-bar')?.remove();
    await stack.setPath([folder(), letter()]);
    const played = await pausedIn(stack, () => stack.push('file'));
    pauseAtProgress(stack, 0.5);
    expect(played.engine).to.equal(engine);
    expect([...new Set(movingAreas(stack))]).to.eql([400]);
    expectBox(boxOf(stack.screens[0]), { x: 0, width: 200 });
    expectBox(boxOf(stack.screens[1]), { x: 200, width: 200 });
    await land(stack);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'Folder inbox 200+200', 'File 400+380']);
  });

  for (const [from, to, expected] of [
    [1, 3, ['Folders 0+200', 'Folder inbox 200+200', 'Letter 1 400+380']],
    [2, 1, ['Letter 1 0+440']],
  ]) {
    it(`lands when ${from} columns become ${to} midway`, async () => {
      const stack = await mount(`columns="3" engine="${engine}"`, { width: WIDTHS[from] });
      await stack.push(folder(), { animate: false });
      const { done } = await pausedIn(stack, () => stack.push(letter()), 0.2);
      await setWidth(stack, WIDTHS[to]);
      expect(await done).to.equal(true);
      expect([columnsOf(stack), animationsOf(stack)]).to.eql([expected, []]);
    });
  }
});

describe('a swipe in columns', () => {
  const swipeFrom = (x) => flick([0, 40, 120, 240, 340].map((step) => [x + step, 300]));

  it("pops from the edge of the last column, down to that column's first screen", async () => {
    const stack = await mount('columns="2"');
    await stack.setPath([folder(), letter()], { animate: false });
    await swipeFrom(205);
    await until(() => stack.path.length === 1);
    await stack.settled;
    await swipeFrom(205);
    await stack.settled;
    expect(pathOf(stack)).to.eql(['folder:inbox']);
  });

  it('does nothing from the edge of an earlier column', async () => {
    const stack = await mount('columns="2"');
    await stack.setPath([folder(), letter()], { animate: false });
    await swipeFrom(5);
    await stack.settled;
    expect(pathOf(stack)).to.eql(['folder:inbox', 'letter:1']);
  });

  it('pops through every screen while the stack is narrow', async () => {
    const stack = await mount('columns="3"', { width: WIDTHS[1] });
    await stack.setPath([folder(), letter()], { animate: false });
    for (const length of [1, 0]) {
      await swipeFrom(5);
      await until(() => stack.path.length === length);
      await stack.settled;
    }
    expect(columnsOf(stack)).to.eql(['Folders 0+440']);
  });

  it('is called off by a resize, and changes no path', async () => {
    const stack = await mount('columns="2"', { width: WIDTHS[1] });
    await stack.push(folder(), { animate: false });
    stack.screens[1].scrollTop = 150;
    await finger.down(5, 300);
    await finger.move(300, 300, 4);
    expect(boxOf(stack.screens[1]).x).to.be.above(250);
    await setWidth(stack, WIDTHS[2]);
    await finger.move(430, 300, 2);
    await finger.up();
    await stack.settled;
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'Folder inbox 200+400']);
    expect([pathOf(stack), stack.screens[1].scrollTop]).to.eql([['folder:inbox'], 150]);
  });
});
