import { expect } from '@open-wc/testing';
import { withTransition } from '../../../src/index.js';
import {
  between,
  boxOf,
  expectBox,
  flyingClones,
  seek,
  withhold,
} from '../../support/browser/geometry.js';
import { canEmulate, click, emulate, until } from '../../support/browser/input.js';
import { PLAYERS, record } from '../../support/browser/stack.js';
import { LARGE, SMALL, at, changed, finish, isHidden, mark, mountPage, moving } from './app.js';

const inViewTransition = () => document.documentElement.matches(':active-view-transition');

/** Where a mark is painted: as its clone if one is flying, or else as itself. */
const whereIs = (element) =>
  isHidden(element)
    ? flyingClones().findLast((one) => one.element.shadowRoot?.textContent === element.textContent)
    : boxOf(element);

const cell = (name) =>
  `<matched-geometry match="${name}" style="height:50px;background:teal">${name}</matched-geometry>`;
const cells = (style, ...names) =>
  `<div style="display:grid;width:300px;${style}">${names.map(cell).join('')}</div>`;

for (const engine of PLAYERS) {
  describe(`withTransition, played by ${engine},`, () => {
    it('turns a grid into a list, and leaves nothing behind', async () => {
      const page = await mountPage(cells('grid-template-columns:repeat(3,1fr)', 'a', 'b', 'c'));
      const marks = [...page.firstChild.children];
      const [grid, sheets] = [marks.map(boxOf), document.adoptedStyleSheets.length];
      await changed(() => (page.firstChild.style.gridTemplateColumns = '1fr'), { engine });
      expect(inViewTransition()).to.equal(engine === 'view-transition');
      const list = marks.map(boxOf);
      for (const t of [0, 0.5, 1]) {
        seek(moving(), t);
        marks.forEach((one, index) =>
          expectBox(whereIs(one), between(grid[index], list[index], t)),
        );
      }
      await finish();
      expect(marks.map(isHidden)).to.not.include(true);
      expect(document.getAnimations()).to.be.empty;
      expect(document.documentElement.children).to.have.length(2);
      expect(document.adoptedStyleSheets).to.have.length(sheets);
    });

    it('grows a thumbnail into a modal overlay, and gives it back', async () => {
      const page = await mountPage(
        `${mark('one', SMALL)}<dialog style="inset:0;margin:0;padding:0;border:0;width:500px;height:500px">${mark('one', LARGE)}</dialog>`,
      );
      const dialog = page.lastChild;
      await changed(() => dialog.showModal(), { engine }, 0.25);
      expectBox(flyingClones().at(-1), between(SMALL, LARGE, 0.25));
      await finish();
      await changed(() => dialog.close(), { engine }, 0.25);
      expectBox(flyingClones().at(-1), between(LARGE, SMALL, 0.25));
    });

    it('glides one that stays but moves, and leaves one that does not', async () => {
      const page = await mountPage(cells('', 'a', 'b', 'c'));
      const [a, b, c] = page.firstChild.children;
      await changed(() => b.before(c), { engine }, 0.25);
      expectBox(whereIs(b), { y: 62.5 });
      expectBox(whereIs(c), { y: 87.5 });
      expect(a.getAnimations()).to.be.empty;
    });

    it('flies one out of its scroller into another', async () => {
      const page = await mountPage(
        cells('overflow:hidden;height:50px', 'a') +
          cells('overflow:hidden;height:50px;margin-top:200px'),
      );
      const a = page.querySelector('matched-geometry');
      await changed(() => page.lastChild.append(a), { engine }, 0.5);
      expect(isHidden(a)).to.be.true;
      expectBox(whereIs(a), { y: 125, height: 50 });
    });

    it('moves only what can be seen at some point', async () => {
      const names = Array.from({ length: 100 }, (_, index) => `n${index}`);
      const page = await mountPage(cells('overflow:hidden;height:200px', ...names));
      const marks = [...page.firstChild.children];
      await changed(() => (page.firstChild.style.gridTemplateColumns = '1fr 1fr'), { engine }, 0.5);
      expect(marks.filter((one) => one.getAnimations().length)).to.eql(marks.slice(0, 8));
      expectBox(whereIs(marks[6]), { x: 0, y: 225, width: 225 });
    });

    it('matches in shadow roots, and only within its scope', async () => {
      const page = await mountPage(`<div></div>${mark('outside', SMALL)}`);
      const scope = page.firstChild.attachShadow({ mode: 'open' });
      scope.innerHTML = mark('one', SMALL);
      const update = () => {
        scope.innerHTML = mark('one', LARGE);
        page.lastChild.style.left = '300px';
      };
      await changed(update, { engine, scope }, 0.5);
      expect(flyingClones()).to.have.length(2);
      expectBox(flyingClones()[0], between(SMALL, LARGE, 0.5));
      expect(page.lastChild.getAnimations()).to.be.empty;
    });

    it('goes on from where things are when a second change comes', async () => {
      const page = await mountPage(mark('one', SMALL));
      const first = await changed(() => (page.innerHTML = mark('one', LARGE)), { engine }, 0.4);
      await changed(() => (page.innerHTML = mark('one', SMALL)), { engine });
      await first.done;
      expect(flyingClones()).to.have.length(2);
      expectBox(flyingClones()[0], between(SMALL, LARGE, 0.4));
      seek(moving(), 1);
      expectBox(flyingClones()[1], SMALL);
    });

    it('makes two updates of one task in order, once each', async () => {
      const page = await mountPage(mark('one', { ...SMALL, x: 0 }));
      const order = [];
      const go = (box) => () => {
        order.push(box);
        page.innerHTML = mark('one', box);
      };
      const first = withTransition(go(SMALL), { engine });
      await changed(go(LARGE), { engine }, 1);
      await first;
      expect(order).to.eql([SMALL, LARGE]);
      expectBox(flyingClones()[1], LARGE);
    });

    it('starts no flight for a re-render that moves nothing', async () => {
      const page = await mountPage(mark('one', SMALL));
      let flew = 0;
      let done = false;
      withTransition(() => (page.innerHTML = mark('one', SMALL)), { engine }).then(
        () => (done = true),
      );
      await until(() => ((flew += flyingClones().length), done));
      expect(flew).to.equal(0);
    });

    it('waits for a slow update, while the page keeps painting', async () => {
      const page = await mountPage(mark('one', SMALL));
      const update = async () => {
        // This would never finish if the page were frozen for the update.
        await page.animate({ opacity: [0.5, 1] }, 50).finished;
        page.innerHTML = mark('one', LARGE);
      };
      await changed(update, { engine }, 0.5);
      expectBox(flyingClones()[0], between(SMALL, LARGE, 0.5));
    });

    it('lets a button be pressed meanwhile', async () => {
      const page = await mountPage(
        `${mark('one', SMALL)}<button style="margin:0 300px">Press</button>`,
      );
      const clicks = record(page.lastChild, 'click');
      await changed(() => (page.firstChild.style.cssText += at(LARGE)), { engine }, 0.5);
      await click(page.lastChild);
      expect(clicks).to.have.length(1);
      expectBox(flyingClones()[0], between(SMALL, LARGE, 0.5));
    });

    it('rejects with what the update throws, and hides nothing', async () => {
      const page = await mountPage(mark('one', SMALL));
      const fault = new Error('out of ink');
      const update = () => {
        throw fault;
      };
      expect(await withTransition(update, { engine }).catch((error) => error)).to.equal(fault);
      expect(isHidden(page.firstChild)).to.be.false;
      expect(document.documentElement.children).to.have.length(2);
    });

    // Only Chromium's driver can change this preference while a page is open.
    (canEmulate ? it : it.skip)('moves nothing under reduced motion', async () => {
      await emulate({ reducedMotion: true });
      const page = await mountPage(mark('one', SMALL));
      const animated = new Set();
      const { animate } = Element.prototype;
      Element.prototype.animate = function (keyframes, options) {
        for (const one of [keyframes].flat())
          Object.keys(one).forEach((name) => animated.add(name));
        return animate.call(this, keyframes, options);
      };
      await withTransition(() => (page.innerHTML = mark('one', LARGE)), { engine }).finally(() => {
        Element.prototype.animate = animate;
      });
      expect([...animated]).to.eql(['opacity']);
    });
  });
}

describe('withTransition', () => {
  it('fades a mark that has no twin, on FLIP', async () => {
    const page = await mountPage(mark('old', SMALL));
    await changed(() => (page.innerHTML = mark('new', LARGE)), { engine: 'flip' }, 0.25);
    expectBox(flyingClones()[0], SMALL);
    expect(flyingClones()[0].opacity).to.be.closeTo(0.75, 0.01);
    expect(+getComputedStyle(page.firstChild).opacity).to.be.closeTo(0.25, 0.01);
  });

  it('plays in a browser without startViewTransition', async () => {
    withhold(Element, Document);
    const page = await mountPage(mark('one', SMALL));
    await changed(() => (page.innerHTML = mark('one', LARGE)), { engine: 'view-transition' }, 0.5);
    expectBox(flyingClones()[0], between(SMALL, LARGE, 0.5));
  });

  it('takes as long as --nav-duration on its scope says', async () => {
    const scope = await mountPage(mark('one', SMALL));
    scope.style.setProperty('--nav-duration', '40s');
    await changed(() => (scope.innerHTML = mark('one', LARGE)), { scope, timing: undefined });
    expect(moving()[0].effect.getComputedTiming().duration).to.be.closeTo(40_000, 1);
  });

  it('refuses arguments of a wrong type at once, and makes no update', () => {
    const update = () => expect.fail('it updated');
    expect(() => withTransition()).to.throw(TypeError, /takes a function/);
    expect(() => withTransition(update, { scope: '#grid' })).to.throw(TypeError, /scope/);
    expect(() => withTransition(update, { engine: 'fast' })).to.throw(TypeError, /engine/);
    expect(() => withTransition(update, { timing: 300 })).to.throw(TypeError, /timing/);
  });
});
