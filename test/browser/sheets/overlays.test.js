import { expect, fixture } from '@open-wc/testing';
import { click, frame, mouse, press, type, until } from '../../support/browser/input.js';
import { sizesReported } from '../../support/browser/signals.js';
import { focused, names, pausedIn, resume, topScreen } from '../../support/browser/stack.js';
import { expectBox } from '../gestures/hand.js';
import { BOX, CONTENT, INSTANT, dialogs, mountSheets, panel, present, stackOf } from './app.js';

/** It lies over the sheet, the backdrop and the page beside the stack. */
const OVER = 'left:300px;top:200px;width:200px;height:200px;background:white';
const FIELD = '<input style="margin:100px 10px;width:50px">';
const PICKER = `<div style="position:fixed;${OVER}">${FIELD}</div>`;
const HEADER =
  '<header style="position:fixed;inset:0 0 auto;height:400px;z-index:100">Top</header>';

const TABS = `
  <nav-tabs style="${BOX}">
    <nav-tab name="a" badge="3">${stackOf('')}</nav-tab><nav-tab name="b">B</nav-tab>
  </nav-tabs>`;

const presentIn = async (markup) =>
  present((await fixture(`<div>${markup}</div>`)).querySelector('nav-stack'));

/** A sheet looks at a page that has changed in the next frame. */
async function noticed() {
  await frame();
  await sizesReported();
}

async function add(markup) {
  const element = await fixture(markup);
  await noticed();
  return element;
}

function takesFocus(element) {
  element.focus();
  return focused() === element;
}

async function expectUsable(picker) {
  const field = picker.querySelector('input');
  await click(field);
  await type('a');
  expect(field.value).to.equal('a');
}

async function clickAt(x, y) {
  await mouse.down(x, y);
  await mouse.up();
}

const PLACES = {
  'a sheet': () => presentIn(stackOf(BOX)),
  'a cover': () => presentIn(stackOf(BOX, CONTENT, 'cover')),
  'a sheet over a sheet': async () => present(await presentIn(stackOf(BOX))),
  'a sheet in tabs': () => presentIn(TABS),
  'a sheet under a header with a z-index': () => presentIn(HEADER + stackOf(BOX)),
  'a sheet in tabs under such a header': () => presentIn(HEADER + TABS),
  'a sheet that opens while a menu has taken pointer events from the page': async () => {
    document.body.style.pointerEvents = 'none';
    const stack = await presentIn(HEADER + TABS);
    document.body.style.pointerEvents = '';
    return stack;
  },
  'a sheet in a transformed box': () =>
    presentIn(`<div style="${BOX};left:-30px;translate:30px">${stackOf('height:100%')}</div>`),
  'a sheet in a shadow root': async () => {
    const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = HEADER + stackOf(BOX);
    return present(root.querySelector('nav-stack'));
  },
  'a sheet of a stack in a screen': async () => {
    const outer = await presentIn(stackOf(BOX, stackOf('height:100%'), 'push'));
    return present(topScreen(outer).querySelector('nav-stack'));
  },
  'a sheet of a stack in a sheet': async () => {
    const outer = await presentIn(stackOf(BOX, `<nav-bar></nav-bar>${stackOf('height:200px')}`));
    return present(topScreen(outer).querySelector('nav-stack'));
  },
};

describe('a picker that renders into the body', () => {
  /** Before the stack, where an equal z-index leaves it beneath. */
  async function addPickerFirst() {
    const picker = await add(PICKER);
    document.body.prepend(picker.parentNode);
    await noticed();
    return picker;
  }

  it('works over a sheet that opened while another was zooming in', async () => {
    const stack = await mountSheets('transition="zoom" source="button"');
    await pausedIn(stack, () => stack.push('sheet'), 0.5);
    await pausedIn(stack, () => stack.push('second'), 0.5);
    resume(stack);
    await stack.settled;
    await expectUsable(await addPickerFirst());
  });

  it('works over a sheet that opened under a popover with the greatest z-index', async () => {
    const style = 'inset:0 auto auto 0;z-index:2147483647;pointer-events:none';
    const popover = await fixture(`<div popover="manual" style="${style}">Loading</div>`);
    popover.showPopover();
    await presentIn(stackOf(BOX));
    popover.remove();
    await expectUsable(await addPickerFirst());
  });

  for (const [place, open] of Object.entries(PLACES)) {
    it(`works over ${place}, which is whole and modal`, async () => {
      const outside = await fixture('<button>Outside</button>');
      const stack = await open();
      const depth = stack.path.length;
      expectBox(panel(stack), { x: 0, width: 400, bottom: 500 });
      for (const y of [30, 250, 480])
        expect(topScreen(stack).contains(stack.getRootNode().elementFromPoint(200, y))).to.be.true;
      expect([outside, stack.querySelector('button')].some(takesFocus)).to.be.false;

      const picker = await add(PICKER);
      picker.addEventListener('keydown', ({ key }) => key === 'Escape' && picker.remove());
      await expectUsable(picker);
      await press('Escape');
      expect([picker.isConnected, stack.path.length]).to.eql([false, depth]);
      await press('Escape');
      expect(stack.path.length).to.equal(depth - 1);
    });
  }

  it('leaves no trace on the page', async () => {
    const page = await fixture(`<div>${HEADER}${TABS}${PICKER}</div>`);
    const stack = page.querySelector('nav-stack');
    await stack.settled;
    const roots = [page, ...page.querySelectorAll('nav-tabs,nav-tab')];
    const markup = () => roots.map((root) => (root.shadowRoot ?? root).innerHTML);
    const before = markup();
    await present(stack);
    await add(PICKER);
    await stack.pop(INSTANT);
    document.activeElement.blur();
    expect([markup(), document.getAnimations()]).to.eql([before, []]);
  });
});

describe('an overlay that was on the page before the sheet', () => {
  const hiddenBy = (style) => [
    `<div style="position:absolute;${OVER};${style}">${FIELD}</div>`,
    (picker) => (picker.style.cssText = `position:absolute;${OVER}`),
  ];
  const fill = (container) => (container.innerHTML = PICKER);
  const KINDS = {
    'an empty container': ['<div></div>', fill],
    'an empty, fixed container': ['<div style="position:fixed;inset:0"></div>', fill],
    'display: none': hiddenBy('display:none'),
    'visibility: hidden': hiddenBy('visibility:hidden'),
    'opacity: 0': hiddenBy('opacity:0'),
    'a place off the screen': hiddenBy('left:-999px'),
    'a popover': [
      `<footer>Footer <div popover style="margin:0;${OVER}">${FIELD}</div></footer>`,
      (footer) => footer.lastChild.showPopover(),
    ],
    'a modal dialog': [`<dialog>${FIELD}</dialog>`, (dialog) => dialog.showModal()],
  };

  for (const [kind, [markup, show]] of Object.entries(KINDS)) {
    it(`works, and takes the first Escape: ${kind}`, async () => {
      const element = await fixture(markup);
      const stack = await presentIn(stackOf(BOX));
      show(element);
      await noticed();
      await expectUsable(element);
      await press('Escape');
      expect([names(stack), document.querySelector(':popover-open,:modal')]).to.eql([
        ['sheet'],
        null,
      ]);
      await press('Escape');
      expect(names(stack)).to.eql([]);
    });
  }

  it('is behind the sheet and out of reach, if it was showing', async () => {
    const stack = await mountSheets();
    const menu = await fixture(PICKER);
    await present(stack);
    expect(takesFocus(menu.firstChild)).to.be.false;
    expect(document.elementFromPoint(350, 300)).to.equal(topScreen(stack));
  });

  it('stays live and usable if it is a live region, and takes no Escape', async () => {
    const page = await fixture('<aside><a href="#">Link</a><div aria-live="polite"></div></aside>');
    const stack = await presentIn(stackOf(BOX));
    page.lastChild.innerHTML = PICKER;
    await noticed();
    await expectUsable(page);
    expect(takesFocus(page.firstChild)).to.be.false;
    await press('Escape');
    expect(names(stack)).to.eql([]);
  });
});

describe('a picker over a sheet', () => {
  it('keeps an Escape that it stops but does not cancel, each time that it opens', async () => {
    const picker = await fixture(PICKER);
    picker.hidden = true;
    picker.addEventListener('keydown', (event) => {
      event.stopPropagation();
      picker.hidden = true;
    });
    const stack = await presentIn(stackOf(BOX));
    for (let times = 2; times--;) {
      picker.hidden = false;
      await noticed();
      await click(picker.firstChild);
      await press('Escape');
      await noticed();
      expect([picker.hidden, names(stack)]).to.eql([true, ['sheet']]);
    }
  });

  it('works when it is attached again, although it was open before the sheet', async () => {
    const picker = await fixture(PICKER);
    const portal = picker.parentNode;
    const stack = await presentIn(stackOf(BOX));
    picker.remove();
    await noticed();
    portal.append(picker);
    await noticed();
    await expectUsable(picker);
    await press('Escape');
    expect(names(stack)).to.eql(['sheet']);
  });

  it('is noticed on a page that changes in every frame', async () => {
    const stack = await presentIn(HEADER + stackOf(BOX));
    const header = stack.previousElementSibling;
    const tick = (time) => {
      header.title = time;
      if (header.isConnected) requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    await expectUsable(await add(PICKER));
  });

  it('takes the first click on the backdrop', async () => {
    const stack = await present(await mountSheets('detents="medium"'));
    const picker = await add(PICKER);
    document.addEventListener('pointerdown', () => picker.remove(), { once: true });
    await clickAt(50, 100);
    expect([picker.isConnected, names(stack)]).to.eql([false, ['sheet']]);
    await clickAt(450, 100);
    expect(names(stack)).to.eql([]);
  });

  it('goes behind a second sheet, and is usable again after it', async () => {
    const stack = await presentIn(stackOf(BOX));
    const picker = await add(PICKER);
    await present(stack);
    expect(takesFocus(picker.firstChild)).to.be.false;
    expect(document.elementFromPoint(350, 300)).to.equal(topScreen(stack));
    await stack.pop(INSTANT);
    await expectUsable(picker);
  });
});

describe('the page behind a sheet', () => {
  it('gets neither Tab nor Shift+Tab, also where it was rendered later', async () => {
    const scroller = `<div tabindex="0" style="overflow:auto">${stackOf(BOX)}</div>`;
    const stack = await presentIn(`<a href="#">Before</a>${scroller}<a href="#">After</a>`);
    const late = await add('<p><a href="#">Late</a></p>');
    const page = [...stack.parentNode.parentNode.children, stack.querySelector('button')];
    topScreen(stack).querySelector('input').focus();
    for (const key of ['Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab', 'Tab']) {
      await press(key);
      expect([...page, late.firstChild]).not.to.include(focused());
    }
    expect([page[2], late.firstChild].some(takesFocus)).to.be.false;
  });

  it('keeps its own inert and aria-hidden, whenever it sets them', async () => {
    const page = await fixture(
      '<div><p inert>A</p><p inert>B</p><p>C</p><p aria-hidden="true">D</p><p>E</p></div>',
    );
    const [, lifted, set, hidden, restored] = page.children;
    const stack = await mountSheets();
    page.append(stack);
    await present(stack);
    lifted.inert = false;
    set.inert = true;
    // As a library does that makes the page inert for a while.
    const found = restored.inert;
    restored.inert = true;
    await noticed();
    restored.inert = found;
    expect(lifted.inert).to.be.true;
    await stack.pop(INSTANT);
    const inert = [...page.querySelectorAll(':scope > [inert]')].map((p) => p.textContent);
    expect([inert, hidden.ariaHidden]).to.eql([['A', 'C'], 'true']);
  });

  it("is free for another stack's sheet, and stays inert until both have gone", async () => {
    const outside = await fixture('<button>Outside</button>');
    const first = await presentIn(stackOf(BOX));
    const second = await presentIn(stackOf(`${BOX};left:400px`));
    const fieldOf = (stack) => topScreen(stack).querySelector('input');
    expect([first, second].map(fieldOf).map(takesFocus)).to.eql([false, true]);
    await first.pop(INSTANT);
    expect(takesFocus(outside)).to.be.false;
    await second.pop(INSTANT);
    expect(takesFocus(outside)).to.be.true;
  });
});

describe('a sheet that only the top layer can show', () => {
  const CASES = {
    'under a header that its stacking context is beneath': `${HEADER}<div style="isolation:isolate">${stackOf(BOX)}</div>`,
    'too large for a box that clips it': `<div style="contain:paint;height:90px">${stackOf('height:90px')}</div>`,
    "behind a modal dialog of the page's": `${stackOf(BOX)}<dialog>Hi</dialog>`,
  };

  for (const [name, markup] of Object.entries(CASES)) {
    it(`is whole, on top and modal: ${name}`, async () => {
      const page = await fixture(`<div><button>Outside</button>${markup}</div>`);
      page.querySelector('dialog')?.showModal();
      const stack = await present(page.querySelector('nav-stack'));
      expect(document.elementFromPoint(200, 300)).to.equal(topScreen(stack));
      expect(takesFocus(page.firstChild)).to.be.false;
      await press('Escape');
      expect(names(stack)).to.eql([]);
    });
  }

  it('leaves the top layer once the screen that holds its stack has arrived', async () => {
    const inner = stackOf('height:100%').replace('<nav-stack', `<nav-stack path='["sheet"]'`);
    const page = await fixture(`<div>${stackOf(BOX, inner, 'push')}</div>`);
    const outer = page.firstElementChild;
    outer.style.setProperty('--nav-duration', '100ms');
    await outer.push('sheet');
    const stack = topScreen(outer).querySelector('nav-stack');
    await until(() => dialogs(stack)[0].matches('[open]:not(:modal)'));
    expectBox(panel(stack), { x: 0, y: 10, width: 400, bottom: 500 });
    await expectUsable(await add(PICKER));
  });
});
