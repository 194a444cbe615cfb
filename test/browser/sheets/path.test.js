import { expect, oneEvent } from '@open-wc/testing';
import { boxOf, drag, expectBox, hold, lift } from '../gestures/hand.js';
import { click, press, until } from '../../support/browser/input.js';
import {
  destination,
  focused,
  names,
  pausedIn,
  record,
  resume,
  shortenTransitions,
  topScreen,
} from '../../support/browser/stack.js';
import { CONTENT, dialogs, mountSheets, opened, panel, parts, sheet, showing } from './app.js';

const screenAt = (x, y) => document.elementFromPoint(x, y).closest('nav-screen')?.heading;

shortenTransitions();

describe('sheets on the path', () => {
  it('nest, and close one at a time with focus going back', async () => {
    const stack = await opened('', `${CONTENT}<nav-link id="more" to="second">More</nav-link>`);
    const more = stack.querySelector('#more');
    more.focus();
    await press('Enter');
    await stack.settled;
    expect([screenAt(200, 450), screenAt(200, 150)]).to.eql(['second', undefined]);
    await press('Escape');
    await stack.settled;
    expect([names(stack), focused(), screenAt(200, 150)]).to.eql([['sheet'], more, 'sheet']);
    await press('Escape');
    await stack.settled;
    expect([names(stack), focused().id]).to.eql([[], 'open']);
  });

  for (const animate of [true, false]) {
    it(`show the last of a chain on top (animate: ${animate})`, async () => {
      const stack = await mountSheets();
      const starts = record(stack, 'nav-transition-start');
      await stack.push(['page', 'cover', 'sheet', 'second'], { animate });
      expect([starts.length, focused()]).to.eql([1, topScreen(stack)]);
      for (const heading of ['second', 'sheet', 'cover', 'page']) {
        expect(screenAt(200, 450)).to.equal(heading);
        expect(topScreen(stack).contains(focused())).to.be.true;
        await stack.pop();
      }
    });
  }

  it('keep focus from those beneath, until they are on top again', async () => {
    const stack = await opened();
    const field = topScreen(stack).querySelector('input');
    await stack.push('second');
    field.focus();
    expect(focused()).to.equal(topScreen(stack));
    await stack.pop();
    field.focus();
    expect(focused()).to.equal(field);
  });

  it('close together, and return focus to the first link', async () => {
    const stack = await opened();
    await stack.push('second');
    await stack.popToRoot();
    expect([dialogs(stack), focused().id]).to.eql([[], 'open']);
  });

  it('keep their order when one is put beneath another', async () => {
    const stack = await mountSheets();
    await stack.push('second');
    await stack.setPath(['sheet', ...stack.path]);
    expect(screenAt(200, 450)).to.equal('second');
    await stack.replace('cover', { at: 0 });
    expect([screenAt(200, 450), dialogs(stack).length]).to.eql(['second', 2]);
    expect(topScreen(stack).contains(focused())).to.be.true;
  });

  it('turn round from where they are', async () => {
    const stack = await mountSheets();
    await pausedIn(stack, () => stack.push('sheet'), 0.2);
    const before = showing(stack);
    const turned = oneEvent(topScreen(stack), 'nav-will-disappear').then(() => showing(stack));
    const done = stack.pop();
    expect(await turned).to.be.closeTo(before, 2);
    await done;
    expect(dialogs(stack)).to.eql([]);
  });

  it('slide a later entry inside the sheet, where it can be swiped back', async () => {
    const stack = await opened('detents="medium"');
    await pausedIn(stack, () => stack.push('page'), 0.2);
    expectBox(topScreen(stack), { y: 250, height: 250 });
    expect(boxOf(topScreen(stack)).x).to.be.within(10, 390);
    resume(stack);
    await stack.settled;
    expect(dialogs(stack).map(({ ariaLabel }) => ariaLabel)).to.eql(['page']);
    await hold([5, 420], [305, 420]);
    expectBox(topScreen(stack), { x: 290, y: 250 });
    await lift();
    await stack.settled;
    expect(names(stack)).to.eql(['sheet']);
  });

  it('close with all that was pushed inside, by dismiss or by a drag', async () => {
    const stack = await opened();
    await stack.push(['page', 'page']);
    await click(topScreen(stack).querySelector('.done'));
    await stack.settled;
    expect(names(stack)).to.eql([]);
    await stack.push(['page', 'sheet', 'page']);
    await drag([200, 150], [200, 480]);
    await stack.settled;
    expect([names(stack), stack.screens.length]).to.eql([['page'], 2]);
    expect(await stack.dismiss()).to.be.false;
  });

  it('give the result of dismiss, and none if the user closes them', async () => {
    const stack = await mountSheets();
    const answered = stack.pushForResult('sheet');
    await stack.push('page');
    await stack.dismiss({ result: 42 });
    const unanswered = stack.pushForResult('sheet');
    await stack.settled;
    await press('Escape');
    expect([await answered, await unanswered]).to.eql([42, undefined]);
  });

  it('follow presented, which clears when the user closes them', async () => {
    const stack = await mountSheets();
    const flagged = destination(stack, 'sheet');
    const changes = record(flagged, 'nav-presented-change');
    flagged.presented = true;
    await oneEvent(stack, 'nav-transition-end');
    expect(showing(stack)).to.equal(490);
    await drag([200, 150], [200, 480]);
    await stack.settled;
    expect([flagged.presented, changes.map(({ presented }) => presented)]).to.eql([false, [false]]);
  });

  it('leave the screen beneath in sight, which a cover does not', async () => {
    const stack = await mountSheets();
    const events = record(stack.screens[0], 'nav-did-disappear');
    await stack.push('sheet');
    expect(events).to.have.length(0);
    await stack.push('cover');
    expect(events).to.have.length(1);
  });
});

describe('a stack inside a sheet', () => {
  const NESTED = `
    <nav-stack style="height:100%">
      <nav-screen heading="Inner"><nav-link to="step">Next</nav-link></nav-screen>
      ${sheet('step', 'presentation="push"')} ${sheet('question', 'detents="medium"')}
    </nav-stack>`;

  async function nested() {
    const stack = await opened('detents="400px"', NESTED);
    const inner = stack.querySelector('nav-stack');
    await inner.settled;
    return { stack, inner };
  }

  it('pushes and swipes on its own path, and dismisses the sheet', async () => {
    const { stack, inner } = await nested();
    await click(inner.querySelector('nav-link'));
    await inner.settled;
    expect([names(stack), names(inner)]).to.eql([['sheet'], ['step']]);
    expectBox(topScreen(inner), boxOf(panel(stack)));
    await drag([5, 400], [305, 400]);
    await inner.settled;
    expect([names(stack), names(inner)]).to.eql([['sheet'], []]);
    await inner.push('step');
    await click(topScreen(inner).querySelector('.done'));
    await stack.settled;
    expect(names(stack)).to.eql([]);
  });

  it('opens its own sheet over the outer stack, and closes that first', async () => {
    const { stack, inner } = await nested();
    for (const close of [() => press('Escape'), () => drag([200, 280], [200, 490])]) {
      await inner.push('question');
      inner.querySelector('nav-link').focus();
      expect(focused()).to.equal(topScreen(inner));
      expectBox(parts(inner, 'backdrop')[0], { y: 0, height: 500 });
      await close();
      await inner.settled;
      expect([names(stack), names(inner), showing(stack)]).to.eql([['sheet'], [], 400]);
    }
  });

  it('is not moved by a drag on the backdrop of its sheet', async () => {
    const { stack, inner } = await nested();
    await inner.push('question');
    await hold([200, 120], [200, 240]);
    expect(showing(stack)).to.equal(400);
  });

  it('takes its open sheet along when the outer one closes', async () => {
    const { stack, inner } = await nested();
    await inner.push('question');
    await stack.pop();
    await until(() => getComputedStyle(document.body).overflow === 'visible');
    expect([focused().id, getComputedStyle(document.body).overflow]).to.eql(['open', 'visible']);
  });
});
