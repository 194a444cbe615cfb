import { expect } from '@open-wc/testing';
import { between, boxOf, expectBox, flyingClones, seek } from '../../support/browser/geometry.js';
import { LARGE, SMALL, at, changed, mark, mountPage, moving } from './app.js';

const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><circle cx="100" cy="50" r="40"/></svg>',
)}`;

const FLIP = { engine: 'flip' };

function lettersOf(element) {
  const texts = document.createTreeWalker(element.shadowRoot ?? element, NodeFilter.SHOW_TEXT);
  const range = new Range();
  range.selectNode(texts.nextNode());
  return boxOf(range);
}

/** Flies the mark on `page` from where it is to a larger frame, and returns the tree of its first clone. */
async function takeOff(page) {
  const flyer = page.querySelector('matched-geometry');
  await changed(() => (flyer.style.cssText += at(LARGE)), FLIP);
  return flyingClones()[0].element.shadowRoot;
}

describe('a flying pair', () => {
  it('crops an image: it never stretches, and both ends show the same picture', async () => {
    const image = `<img src="${PICTURE}" style="width:100%;height:100%;object-fit:cover">`;
    const page = await mountPage(mark('one', SMALL, '', image));
    await page.querySelector('img').decode();
    await takeOff(page);
    for (const t of [0, 0.3, 0.6, 1]) {
      seek(moving(), t);
      const [lower, upper] = flyingClones();
      const whole = boxOf(lower.element);
      expect(whole.width / whole.height).to.be.closeTo(2, 0.01);
      expectBox(boxOf(upper.element), whole);
      for (const one of [lower, upper]) expectBox(one, between(SMALL, LARGE, t));
    }
  });

  it('cross-fades text at one scale, letter on letter, however each end aligns it', async () => {
    const page = await mountPage(
      '<matched-geometry match="one" style="font:16px sans-serif;text-align:center">Kyoto</matched-geometry>',
    );
    const start = lettersOf(page);
    const title = '<h1 style="font:48px/2 sans-serif;margin:100px 30px">Kyoto</h1>';
    await changed(
      () => (page.innerHTML = `<matched-geometry match="one">${title}</matched-geometry>`),
      FLIP,
    );
    for (const t of [0, 0.5, 1]) {
      seek(moving(), t);
      const [lower, upper] = flyingClones();
      expect([lower.opacity, upper.opacity].map((n) => n.toFixed(2))).to.eql(
        [1 - t, t].map((n) => n.toFixed(2)),
      );
      const { x, y, width } = between(start, lettersOf(page), t);
      for (const { element, scaleX, scaleY } of [lower, upper]) {
        expect(scaleX / scaleY).to.be.closeTo(1, 0.005);
        expectBox(lettersOf(element), { x, y });
        // Letters are hinted differently at each size.
        expect(lettersOf(element).width / width).to.be.closeTo(1, 0.06);
      }
    }
  });

  it('changes its corners and its shadow on the way', async () => {
    const page = await mountPage(mark('one', SMALL));
    const flyer = page.firstChild;
    flyer.style.borderRadius = '50%';
    const large = `${at(LARGE)};border-radius:10px;box-shadow:0 0 20px black`;
    await changed(() => (flyer.style.cssText += large), FLIP, 0.5);
    const [shadow, lower, upper] = flyingClones();
    for (const { radius } of [lower, upper]) expect(radius).to.be.closeTo(25, 0.5);
    expectBox(shadow, between(SMALL, LARGE, 0.5));
    expect(getComputedStyle(shadow.element).boxShadow).to.include(' 20px');
    expect(shadow.opacity).to.be.closeTo(0.5, 0.01);
  });

  it('flies a mark inside it apart, and above it', async () => {
    const inner = { x: 10, y: 10, width: 20, height: 20 };
    const page = await mountPage(mark('card', SMALL, '', mark('badge', inner)));
    const card = await takeOff(page);
    seek(moving(), 0.5);
    const flying = flyingClones();
    expect(flying).to.have.length(4);
    expectBox(flying[3], { x: 70, y: 130, width: 20, height: 20 });
    expect(card.querySelectorAll('[style*="opacity: 0"]')).to.have.length(1);
  });
});

describe('a clone', () => {
  it("has the page's styles, generated content, and what shadow roots show", async () => {
    const page = await mountPage(`
      <style>.tag { color: rgb(1, 2, 3); margin: 8px } .tag::before { content: "#" }</style>
      ${mark('one', SMALL, '', '<p class="tag">a</p><span><b>c</b></span>')}`);
    page.querySelector('span').attachShadow({ mode: 'open' }).innerHTML = 'b<slot></slot>';
    const letters = lettersOf(page.querySelector('b'));
    const copy = await takeOff(page);
    expect(copy.textContent).to.equal('abc');
    expect(getComputedStyle(copy.querySelector('div div div'), '::before').content).to.equal('"#"');
    const leaves = [...copy.querySelectorAll('*')].filter((one) => !one.firstElementChild);
    expect(getComputedStyle(leaves[0]).color).to.equal('rgb(1, 2, 3)');
    expectBox(lettersOf(leaves.at(-1)), letters);
  });

  it('keeps a line of text on one line, where it only just fits', async () => {
    const line = '<span style="display:inline-block;font:13.3px sans-serif">A few words</span>';
    const page = await mountPage(mark('one', { ...SMALL, width: 150 }, '', line));
    const letters = lettersOf(page);
    expectBox(lettersOf(await takeOff(page)), letters);
  });

  it("keeps a drawing's transforms, and a canvas's pixels", async () => {
    const drawing = `<svg width="40" height="40"><g transform="translate(20 10)"><rect width="9" height="9"/></g></svg>`;
    const page = await mountPage(
      mark('one', SMALL, '', `${drawing}<canvas width="9" height="9"></canvas>`),
    );
    page.querySelector('canvas').getContext('2d').fillRect(0, 0, 9, 9);
    const square = boxOf(page.querySelector('rect'));
    const copy = await takeOff(page);
    expectBox(boxOf(copy.querySelector('rect')), square);
    const { data } = copy.querySelector('canvas').getContext('2d').getImageData(4, 4, 1, 1);
    expect([...data]).to.eql([0, 0, 0, 255]);
  });

  it('builds no custom element again, and runs no handler', async () => {
    let built = 0;
    customElements.define(
      'counted-part',
      class extends HTMLElement {
        order = ++built;
      },
    );
    const page = await mountPage(
      mark(
        'one',
        SMALL,
        '',
        '<counted-part>a</counted-part><details open ontoggle="void 0"></details>',
      ),
    );
    const copy = await takeOff(page);
    expect(built).to.equal(1);
    expect(copy.querySelector('details').ontoggle).to.be.null;
  });
});
