import { expect } from '@open-wc/testing';
import { updatesComplete } from '../../support/browser/signals.js';
import { SLOP, cancel, drag, hold, lift, toss } from '../gestures/hand.js';
import { click, finger, mouse, pen, press, until } from '../../support/browser/input.js';
import { destination, names, pausedIn, record, topScreen } from '../../support/browser/stack.js';
import { CONTENT, MEDIUM, atRest, dialogs, mountSheets, opened, showing } from './app.js';

async function clickAt(x, y) {
  await mouse.down(x, y);
  await mouse.up();
}

/** For tests that let each transition end before they go on. */
const openQuickSheet = () => opened('detents="medium"', CONTENT, '--nav-duration:60ms');

let clicks = 0;
const WAYS = {
  'a drag down': () => drag([200, 270], [200, 480]),
  'a flick down': () => toss([200, 350], [200, 410], 1200),
  Escape: () => press('Escape'),
  // Each click is on a new spot, or it would count as half of a double click.
  'the backdrop': () => clickAt(50 + ((clicks++ * 70) % 280), 100),
  // Android's Back is a close request, as is an Escape that the dialog's content doesn't hear.
  'a close request': async () => {
    addEventListener('keydown', (event) => event.stopPropagation(), { capture: true, once: true });
    await press('Escape');
  },
};

for (const [way, close] of Object.entries(WAYS)) {
  describe(way, () => {
    const stays = async (stack) => {
      // A dialog that the browser has closed is reopened on its `close` event.
      await until(() => dialogs(stack)[0]?.open, 'the sheet to be open');
      await atRest(stack);
      const modal = dialogs(stack)[0].open;
      expect([names(stack), showing(stack), modal]).to.eql([['sheet'], MEDIUM, true]);
    };

    it('closes the top sheet alone', async () => {
      const stack = await openQuickSheet();
      await stack.push('sheet');
      const changes = record(stack, 'nav-change');
      await close();
      await stays(stack);
      expect([changes.length, dialogs(stack).length]).to.eql([1, 1]);
    });

    it('leaves a locked sheet open three times over, until it is unlocked', async () => {
      const stack = await opened('detents="medium" dismiss-disabled');
      for (let times = 3; times--;) await close();
      await stays(stack);
      destination(stack, 'sheet').dismissDisabled = false;
      await updatesComplete(stack);
      await close();
      await stack.settled;
      expect(names(stack)).to.eql([]);
    });

    it('is refused by a guard each time, and nothing typed is lost', async () => {
      const stack = await openQuickSheet();
      const field = topScreen(stack).querySelector('input');
      field.value = 'draft';
      let asked = 0;
      stack.guard(() => !++asked);
      for (let times = 3; times--;) {
        await close();
        await stays(stack);
      }
      expect([asked, field.isConnected, field.value]).to.eql([3, true, 'draft']);
    });

    it('waits for a guard that takes its time', async () => {
      const stack = await openQuickSheet();
      let allow;
      stack.guard(() => new Promise((resolve) => (allow = resolve)));
      await close();
      await stays(stack);
      allow(true);
      await until(() => !dialogs(stack).length);
    });
  });
}

describe('closing a sheet', () => {
  for (const [name, pointer] of Object.entries({ finger, pen, mouse })) {
    it(`follows a ${name}, and changes the path only on release`, async () => {
      const stack = await opened('detents="medium"');
      await hold([300, 270], [300, 330], pointer);
      expect(showing(stack)).to.be.closeTo(MEDIUM - 60 + SLOP, 1);
      await lift(pointer);
      await atRest(stack);
      expect(showing(stack)).to.equal(MEDIUM);
      await hold([300, 270], [300, 470], pointer);
      expect(names(stack)).to.eql(['sheet']);
      await lift(pointer);
      expect(names(stack)).to.eql([]);
    });
  }

  it('is open to links and code when it is locked, and resists a drag', async () => {
    const stack = await opened('detents="medium" dismiss-disabled');
    await hold([300, 270], [300, 490]);
    expect(showing(stack)).to.be.within(MEDIUM - 80, MEDIUM - 20);
    await lift();
    await atRest(stack);
    await click(topScreen(stack).querySelector('.done'));
    await stack.settled;
    await stack.push('sheet');
    expect(await stack.dismiss()).to.be.true;
  });

  it('lets a guard ask in a second sheet', async () => {
    const stack = await opened('detents="medium"');
    stack.guard(({ from, to }) => to.length > 0 || [...from, 'second']);
    await WAYS['a drag down']();
    await atRest(stack);
    expect([names(stack), showing(stack)]).to.eql([['sheet', 'second'], 200]);
    await press('Escape');
    await atRest(stack);
    expect([names(stack), showing(stack)]).to.eql([['sheet'], MEDIUM]);
  });

  it('leaves the first Escape to a popover inside it', async () => {
    const stack = await opened(
      '',
      '<button popovertarget="m">Menu</button><p popover id="m">Hi</p>',
    );
    await click(topScreen(stack).querySelector('button'));
    await until(() => stack.querySelector(':popover-open'));
    await press('Escape');
    expect([names(stack), stack.querySelector(':popover-open')]).to.eql([['sheet'], null]);
    await press('Escape');
    expect(names(stack)).to.eql([]);
  });

  it('does not happen on the second click of a double click on its link', async () => {
    const stack = await mountSheets('detents="medium"');
    await click(stack.querySelector('#open'), { count: 2 });
    await stack.settled;
    expect(names(stack)).to.eql(['sheet']);
  });

  it('springs back when the touch is cancelled', async () => {
    const stack = await opened('detents="medium"');
    await hold([300, 270], [300, 480]);
    await cancel();
    await atRest(stack);
    expect([names(stack), showing(stack)]).to.eql([['sheet'], MEDIUM]);
  });

  it('can be done by code while a finger holds it', async () => {
    const stack = await opened('detents="medium large"');
    for (const y of [200, 380]) {
      await hold([300, 270], [300, y]);
      await stack.pop();
      await finger.move(300, 250);
      await lift();
      expect([names(stack), dialogs(stack)]).to.eql([[], []]);
      await stack.push('sheet');
    }
  });

  it('can be done by catching it on its way in', async () => {
    const stack = await mountSheets();
    await pausedIn(stack, () => stack.push('sheet'), 0.25);
    const before = showing(stack);
    const y = 500 - before + 20;
    await hold([300, y], [300, y + 60]);
    expect(showing(stack)).to.be.closeTo(before - 60 + SLOP, 2);
    await finger.move(300, 495);
    await lift();
    await stack.settled;
    expect([names(stack), dialogs(stack)]).to.eql([[], []]);
  });

  it('can be undone by catching it on its way out', async () => {
    const stack = await opened();
    const screen = topScreen(stack);
    await pausedIn(stack, () => stack.pop(), 0.2);
    const y = 500 - showing(stack) + 20;
    await drag([300, y], [300, 40]);
    await atRest(stack);
    expect([names(stack), topScreen(stack), showing(stack)]).to.eql([['sheet'], screen, 490]);
    expect(dialogs(stack)[0].open).to.be.true;
  });
});

describe('a cover', () => {
  it('ignores a drag, and closes on Escape unless it is locked', async () => {
    const stack = await opened('presentation="cover" dismiss-disabled');
    for (let times = 3; times--;) await press('Escape');
    destination(stack, 'sheet').dismissDisabled = false;
    await drag([200, 150], [200, 480]);
    expect([names(stack), showing(stack)]).to.eql([['sheet'], 500]);
    await press('Escape');
    expect(names(stack)).to.eql([]);
  });
});
