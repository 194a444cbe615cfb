import { expect } from '@open-wc/testing';
import { boxOf, expectBox } from '../../support/browser/geometry.js';
import { frame, resize } from '../../support/browser/input.js';
import { moving } from './app.js';
import {
  copyOf,
  flown,
  framesAskedFor,
  looked,
  mountList,
  playingAfter,
  row,
  rows,
  whereIs,
} from './list.js';

const NAMES = Array.from({ length: 60 }, (_, index) => `r${index}`);
const SCROLLER = 'height:300px;overflow:auto;scrollbar-width:none';

afterEach(() => scrollTo(0, 0));

describe('an animated namespace', () => {
  it('asks for no frame while nothing changes, also beside another', async () => {
    const list = await mountList();
    await mountList(rows('xyz'), 'margin-top:200px');
    list.parentElement.style.setProperty('--nav-duration', '50ms');
    list.children.a.remove();
    expect(await framesAskedFor()).to.be.above(0);
    await framesAskedFor();
    expect(await framesAskedFor()).to.equal(0);
  });

  for (const [what, style, scrollerOf] of [
    ['its list', SCROLLER, (list) => list],
    ['the window', '', () => document.scrollingElement],
  ]) {
    describe(`when ${what} scrolls,`, () => {
      it('starts no flight, even with a change that moves nothing', async () => {
        const list = await mountList(rows(NAMES), style);
        for (const top of [120, 2000]) {
          const scroll = () => {
            scrollerOf(list).scrollTop = top;
            list.title = top;
          };
          expect(await playingAfter(scroll)).to.be.empty;
        }
      });

      for (const [when, top, wait] of [
        ['in the same task', 100, () => {}],
        ['a frame later', 100, frame],
        ['long after, and far away', 2000, framesAskedFor],
      ]) {
        it(`starts a change ${when} from where the marks are`, async () => {
          const list = await mountList(rows(NAMES), style);
          const [gone, next] = [...list.children].slice(top / 50 + 2);
          scrollerOf(list).scrollTop = top;
          await wait();
          await flown(() => gone.remove());
          expectBox(copyOf(gone.textContent), { y: 100, height: 50 });
          expectBox(whereIs(next), { y: 150 });
          expect(list.children[top / 50].getAnimations()).to.be.empty;
        });
      }

      it('keeps the marks still if the offset makes up for one added above', async () => {
        const list = await mountList(rows(NAMES), `${style};overflow-anchor:none`);
        scrollerOf(list).scrollTop = 500;
        await framesAskedFor();
        await playingAfter(() => {
          list.insertAdjacentHTML('afterbegin', row('new'));
          scrollerOf(list).scrollTop = 550;
        });
        expectBox(whereIs(list.children.r12), { y: 100 });
      });
    });
  }

  it('does not fly a sticky mark for a scroll', async () => {
    const list = await mountList(
      `<div style="position:sticky;top:0">${row('head')}</div>${rows(NAMES)}`,
      SCROLLER,
    );
    list.scrollTop = 100;
    await flown(() => list.children.r3.remove());
    expectBox(whereIs(list.querySelector('#head')), { y: 0 });
  });

  it('glides the marks down when the last one is removed at the end of a scroller', async () => {
    const list = await mountList(rows('abcdefgh'), `${SCROLLER};overflow-anchor:none`);
    list.scrollTop = 100;
    await framesAskedFor();
    await flown(() => list.children.h.remove(), 0.5);
    expectBox(whereIs(list.children.g), { y: 225 });
  });

  it('starts no flight for a resize or a keyboard, and the next from the new place', async () => {
    const list = await mountList(rows('abc'), 'position:fixed;bottom:0;width:50vw');
    // As a framework does that renders on each resize.
    const listening = new AbortController();
    addEventListener('resize', () => (list.title = innerHeight), listening);
    expect(await playingAfter(() => resize(600, 400))).to.be.empty;
    expect(await playingAfter(() => resize(600, 300))).to.be.empty;
    listening.abort();
    const { b } = list.children;
    const before = boxOf(b);
    await flown(() => list.children.c.remove());
    expectBox(whereIs(b), before);
  });

  for (const [what, move] of Object.entries({
    'a change outside it': (banner) => (banner.style.height = '100px'),
    'a change of a style sheet': () =>
      document.querySelector('#rules').sheet.insertRule('#banner{height:100px}'),
  })) {
    it(`starts no flight for ${what}, and the next from the new place`, async () => {
      const list = await mountList(
        rows('abc'),
        '',
        '<style id="rules"></style><div><div id="banner"></div></div>',
      );
      list.parentElement.parentElement.style.height = 'auto';
      await looked();
      move(document.querySelector('#banner'));
      await looked();
      expect(moving()).to.be.empty;
      await flown(() => list.children.a.remove());
      expectBox(whereIs(list.children.b), { y: 150 });
    });
  }
});
