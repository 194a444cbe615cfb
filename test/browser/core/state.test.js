import { expect, fixture } from '@open-wc/testing';
import { click, press, type, until } from '../../support/browser/input.js';
import { sizesReported } from '../../support/browser/signals.js';
import {
  BASIC,
  PLAYERS,
  destination,
  focused,
  mount,
  names,
  pausedIn,
  renderedScreens,
  resume,
  topScreen,
} from '../../support/browser/stack.js';

for (const engine of PLAYERS) {
  describe(`focus (${engine})`, () => {
    it('enters the new screen, never tabs to the old one, and returns to the link', async () => {
      const stack = await mount(BASIC, `engine="${engine}"`);
      const [root] = stack.screens;
      const link = stack.querySelector('#to-b');
      link.focus();
      await pausedIn(stack, () => press('Enter'), 0.2);
      expect(focused()).to.equal(topScreen(stack));
      const tabRound = async () => {
        for (const key of ['Tab', 'Shift+Tab']) {
          await press(key);
          expect(root.contains(focused())).to.be.false;
        }
      };
      stack.before(await fixture('<button>Before</button>'));
      await tabRound();
      resume(stack);
      await stack.settled;
      topScreen(stack).focus();
      await tabRound();
      expect(focused().textContent).to.equal('Before');
      topScreen(stack).querySelector('.back').focus();
      await press('Space');
      await stack.settled;
      expect([names(stack), focused()]).to.eql([[], link]);
    });

    it('goes to the autofocus element, and scrolls nothing sideways', async () => {
      const stack = await mount(
        `${BASIC}<nav-destination name="form"><template><input style="margin-left:200px" autofocus></template></nav-destination>`,
        `engine="${engine}"`,
      );
      await pausedIn(stack, () => stack.push('form'), 0.02);
      // The browser has its own turn at autofocus before it next lays out the page.
      await sizesReported();
      expect(focused().localName).to.equal('input');
      const boxes = [
        document.documentElement,
        stack,
        ...stack.screens,
        ...stack.shadowRoot.querySelectorAll('*'),
      ];
      expect(boxes.filter((box) => box.scrollLeft)).to.eql([]);
    });
  });

  describe(`a covered screen (${engine})`, () => {
    it('has its scroll and its text in the first frame of the pop', async () => {
      const stack = await mount(
        BASIC.replace(
          '<nav-screen heading="Root">',
          '<nav-screen style="scroll-behavior:smooth"><div style="height:2100px"></div><input><div style="height:900px"></div>',
        ),
        `engine="${engine}"`,
      );
      const [root] = stack.screens;
      root.scrollTo({ top: 2000, behavior: 'instant' });
      await click(root.querySelector('input'));
      await type('kept');
      await stack.push('a');
      expect(root.checkVisibility()).to.be.false;
      await pausedIn(stack, () => stack.pop());
      expect([root.scrollTop, root.querySelector('input').value]).to.eql([2000, 'kept']);
    });

    it('does not reload its iframe', async () => {
      const stack = await mount(
        `${BASIC}<nav-destination name="f"><template><iframe srcdoc="hi"></iframe></template></nav-destination>`,
        `engine="${engine}" path='["f"]'`,
      );
      const iframe = stack.querySelector('iframe');
      await until(() => iframe.contentDocument.body?.textContent === 'hi');
      iframe.contentWindow.mark = 1;
      await stack.push('a');
      await stack.setPath(['b', stack.path[0]]);
      expect(iframe.contentWindow.mark).to.equal(1);
    });
  });
}

describe('focus', () => {
  it('stays in a field outside the stack when code navigates', async () => {
    const stack = await mount();
    const field = await fixture('<input>');
    field.focus();
    await stack.push('a', { animate: false });
    expect(focused()).to.equal(field);
  });

  it('is not taken by the first path', async () => {
    await mount(BASIC, `path='["a"]'`);
    expect(focused()).to.equal(document.body);
  });

  it('goes to the screen if the link has gone', async () => {
    const stack = await mount();
    await click(stack.querySelector('#to-a'));
    await stack.settled;
    stack.querySelector('#to-a').remove();
    await stack.pop();
    expect(focused()).to.equal(topScreen(stack));
  });
});

describe('keep', () => {
  const TALL =
    '<nav-screen></nav-screen><nav-destination name="t" heading="T{{params.n}}"><template><div style="height:3000px">{{data}}</div></template></nav-destination>';
  const entry = (n) => ({ name: 't', params: { n } });

  it('holds the DOM to one size at any depth', async () => {
    const stack = await mount(TALL, 'keep="1" transition="none"');
    const sizes = new Set();
    for (let n = 0; n < 12; n++) {
      await stack.push(entry(n));
      if (n)
        sizes.add(
          stack.querySelectorAll('*').length + stack.shadowRoot.querySelectorAll('*').length,
        );
    }
    expect(sizes.size).to.equal(1);
    expect(stack.screens.slice(1).map(({ heading }) => heading)).to.eql(['T10', 'T11']);
  });

  for (const engine of PLAYERS) {
    it(`rebuilds a screen with its scroll and data (${engine})`, async () => {
      const stack = await mount(TALL, `keep="0" engine="${engine}"`);
      let loads = 0;
      destination(stack, 't').loader = async () => ++loads;
      await stack.push(entry(1), { animate: false });
      const first = topScreen(stack);
      first.scrollTop = 1234;
      await stack.push(entry(2));
      expect(first.signal.aborted).to.be.true;
      await pausedIn(stack, () => stack.pop());
      expect(topScreen(stack)).to.include({ scrollTop: 1234, textContent: '1', heading: 'T1' });
      resume(stack);
      await stack.settled;
      expect([renderedScreens(stack), loads]).to.eql([[topScreen(stack)], 2]);
    });
  }

  it('builds only what it keeps of a deep first path', async () => {
    const path = JSON.stringify(Array.from({ length: 1000 }, (_, n) => entry(n)));
    const stack = await mount(TALL, `keep="2" path='${path}'`);
    expect(stack.querySelectorAll('nav-screen')).to.have.length(4);
  });
});

describe('a screen that is popped', () => {
  it('is out of reach of the very next press', async () => {
    const stack = await mount(BASIC, `path='["a"]'`);
    const text = topScreen(stack).querySelector('p');
    const { x, y } = text.getBoundingClientRect();
    const reached = () => document.elementFromPoint(x + 2, y + 2) === text;
    expect(reached()).to.equal(true);
    stack.pop();
    await Promise.resolve();
    expect(reached()).to.equal(false);
  });
});
