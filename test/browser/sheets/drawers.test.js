import { expect } from '@open-wc/testing';
import {
  SLOP,
  boxOf,
  cancel,
  drag,
  expectBox,
  hold,
  lift,
  toss,
  touchScrolls,
} from '../gestures/hand.js';
import {
  canEmulate,
  click,
  emulate,
  emulateSafeAreas,
  mouse,
  press,
  until,
} from '../../support/browser/input.js';
import { scrollsDocument } from '../../support/browser/scroller.js';
import {
  destination,
  errorsOf,
  focused,
  names,
  pausedIn,
  record,
  resume,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';
import { CONTENT, INSTANT, LONG, ROOM, atRest, mountSheets, opened, panel } from './app.js';

const BOX_WIDTH = scrollsDocument ? 500 : 400;
const WIDTH = 320;
const DRAWER = 'presentation="drawer"';
const openDrawer = (attributes = '', ...rest) => opened(`${DRAWER} ${attributes}`, ...rest);

shortenTransitions();

for (const [edge, direction, side] of [
  ['leading', 'ltr', -1],
  ['trailing', 'ltr', 1],
  ['leading', 'rtl', 1],
  ['trailing', 'rtl', -1],
]) {
  describe(`a ${edge} drawer, ${direction}`, () => {
    const settings = [`${DRAWER} edge="${edge}"`, CONTENT, `direction:${direction}`];
    const x = side < 0 ? 0 : BOX_WIDTH - WIDTH;

    it('slides in from its side, and rests there at full height', async () => {
      const stack = await mountSheets(...settings);
      const { transition } = await pausedIn(stack, () => stack.push('sheet'), 0.2);
      expect(transition).to.equal('drawer');
      expect((boxOf(panel(stack)).x - x) * side).to.be.within(5, WIDTH - 5);
      resume(stack);
      await atRest(stack);
      expectBox(panel(stack), { x, y: 0, width: WIDTH, height: ROOM });
    });

    it('follows a finger, springs back from a short drag and closes after a long one', async () => {
      const stack = await opened(...settings);
      const from = [x + WIDTH / 2 - side * 100, 300];
      await hold(from, [from[0] + side * 70, 300]);
      expectBox(panel(stack), { x: x + side * (70 - SLOP) });
      await lift();
      await atRest(stack);
      expectBox(panel(stack), { x });
      await drag(from, [from[0] + side * 220, 300]);
      await atRest(stack);
      expect([names(stack), panel(stack)]).to.eql([[], undefined]);
    });
  });
}

describe('a drawer', () => {
  let clicks = 0;
  const WAYS = {
    'a flick': () => toss([250, 300], [190, 300], 1200),
    'a drag with the mouse': () => drag([300, 300], [60, 300], mouse),
    Escape: () => press('Escape'),
    // Each click is on a new spot, or it would count as half of a double click.
    'a click on the backdrop': async () => {
      await mouse.down(360, 100 + clicks++ * 70);
      await mouse.up();
    },
  };

  for (const [way, close] of Object.entries(WAYS)) {
    it(`is closed by ${way}, but not with dismiss-disabled or against a guard`, async () => {
      const stack = await openDrawer('dismiss-disabled');
      const expectOpen = async () => {
        await atRest(stack);
        expect(names(stack)).to.eql(['sheet']);
        expectBox(panel(stack), { x: 0 });
      };
      await close();
      await expectOpen();
      destination(stack, 'sheet').dismissDisabled = false;
      let asked = 0;
      const unguard = stack.guard(() => !++asked);
      await close();
      await until(() => asked);
      await expectOpen();
      unguard();
      await close();
      await until(() => !panel(stack));
      expect([names(stack), focused().id]).to.eql([[], 'open']);
    });
  }

  it('comes back when its drag is cancelled', async () => {
    const stack = await openDrawer();
    await hold([300, 300], [60, 300]);
    await cancel();
    await atRest(stack);
    expectBox(panel(stack), { x: 0 });
  });

  it('is modal, and returns a result', async () => {
    const stack = await mountSheets(
      DRAWER,
      '<form method="dialog"><button value="a">A</button></form>',
    );
    const result = stack.pushForResult('sheet');
    await atRest(stack);
    stack.querySelector('#behind').focus();
    expect(focused()).to.equal(topScreen(stack));
    await click(topScreen(stack).querySelector('button'));
    expect(await result).to.equal('a');
  });

  it('leaves a vertical drag to its content', async () => {
    const stack = await openDrawer('', LONG);
    await hold([200, 200], [190, 400]);
    expectBox(panel(stack), { x: 0, y: 0 });
    await lift();
    await drag([200, 400], [190, 200]);
    if (touchScrolls) await until(() => topScreen(stack).scrollTop > 100);
    expect(names(stack)).to.eql(['sheet']);
  });

  it('leaves a swipe from its edge to a screen inside, though it closes the same way', async () => {
    const stack = await openDrawer('edge="trailing"');
    const x = BOX_WIDTH - WIDTH;
    await stack.push('page');
    expectBox(topScreen(stack), { x, width: WIDTH });
    await drag([x + 10, 300], [x + 260, 300]);
    await atRest(stack);
    expect(names(stack)).to.eql(['sheet']);
    await stack.push('page');
    await drag([x + 60, 300], [x + 300, 300]);
    await atRest(stack);
    expect(names(stack)).to.eql([]);
  });

  it('is as wide as --nav-drawer-width, but leaves some of the backdrop', async () => {
    const stack = await openDrawer('style="--nav-drawer-width:200px"');
    expectBox(panel(stack), { width: 200 });
    await stack.pop(INSTANT);
    destination(stack, 'sheet').style.cssText = '--nav-drawer-width:900px';
    await stack.push('sheet', INSTANT);
    expectBox(panel(stack), { width: BOX_WIDTH - 56 });
  });

  it('follows a change of its edge or presentation, and keeps its screen', async () => {
    const stack = await openDrawer('detents="medium"');
    const screen = topScreen(stack);
    destination(stack, 'sheet').edge = 'trailing';
    await until(() => boxOf(panel(stack)).x === BOX_WIDTH - WIDTH);
    destination(stack, 'sheet').presentation = 'sheet';
    await until(() => boxOf(panel(stack)).width === BOX_WIDTH);
    await atRest(stack);
    expectBox(panel(stack), { y: ROOM / 2 });
    expect(topScreen(stack)).to.equal(screen);
  });

  it('plays the transition that it is given, and its own in place of an unknown one', async () => {
    const stack = await mountSheets(`${DRAWER} transition="fade"`);
    const [started, errors] = [record(stack, 'nav-transition-start'), errorsOf(stack)];
    await stack.push('sheet');
    await stack.pop(INSTANT);
    await stack.push('sheet', { transition: 'sideways' });
    expect([started[0].transition, started.at(-1).transition]).to.eql(['fade', 'drawer']);
    expect(errors).to.have.length(1);
  });

  it('reports an unknown edge, and takes the leading one', async () => {
    const stack = await mountSheets(DRAWER);
    const errors = errorsOf(stack);
    destination(stack, 'sheet').edge = 'top';
    await stack.push('sheet');
    expect(errors).to.eql([
      '<nav-destination name="sheet">: edge="top" must be one of leading, trailing',
    ]);
    expectBox(panel(stack), { x: 0 });
  });

  // Only Chromium's driver can emulate these.
  (canEmulate ? describe : describe.skip)('on a device', () => {
    it('keeps its content clear of the notch', async () => {
      await emulateSafeAreas({ top: 40, left: 20, bottom: 30 });
      const stack = await openDrawer();
      expectBox(panel(stack), { x: 0, y: 0, width: WIDTH + 20 });
      expectBox(topScreen(stack), { x: 20, y: 40, width: WIDTH });
      expect(getComputedStyle(topScreen(stack)).paddingBottom).to.equal('30px');
    });

    it('fades in place under reduced motion, and a drag still closes it', async () => {
      await emulate({ reducedMotion: true });
      const stack = await mountSheets(DRAWER);
      await pausedIn(stack, () => stack.push('sheet'), 0.5);
      expectBox(panel(stack), { x: 0 });
      expect(Number(getComputedStyle(panel(stack)).opacity)).to.be.within(0.2, 0.8);
      resume(stack);
      await atRest(stack);
      await drag([300, 300], [60, 300]);
      await until(() => !panel(stack));
    });
  });
});
