import { expect, fixture } from '@open-wc/testing';
import { withTransition } from '../../../src/index.js';
import { click, until } from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { BASIC, PLAYERS, focused, mount, names, topScreen } from '../../support/browser/stack.js';
import { dialogs, opened } from '../sheets/app.js';
import { mount as mountTabs } from '../nav-tabs/app.js';

// A modal dialog that isn't rendered still makes the rest of the page inert.
describe("a screen's own modal dialog", () => {
  const MENU = '<dialog><nav-link to="b">On</nav-link></dialog>';

  for (const engine of PLAYERS) {
    for (const where of ['the screen', 'a shadow root']) {
      it(`in ${where} does not block the screen that covers it (${engine})`, async () => {
        const stack = await mount(BASIC, `engine="${engine}"`);
        await stack.push('a');
        const holder = topScreen(stack).appendChild(document.createElement('div'));
        const root = where === 'the screen' ? holder : holder.attachShadow({ mode: 'open' });
        root.innerHTML = MENU;
        root.firstChild.showModal();
        await updatesComplete(root);
        await click(root.querySelector('nav-link'));
        await stack.settled;
        expect(topScreen(stack).contains(focused()), 'focus is in the new screen').to.equal(true);
        await click(topScreen(stack).querySelector('.back'));
        await stack.settled;
        expect(names(stack)).to.eql(['a']);
        expect(topScreen(stack).contains(document.activeElement), 'focus is back').to.equal(true);
      });
    }
  }

  it('stays open around a stack', async () => {
    const stack = await mount();
    const dialog = await fixture('<dialog></dialog>');
    dialog.append(stack);
    dialog.showModal();
    await stack.push('a');
    expect(dialog.open).to.equal(true);
  });
});

describe("a tab's own modal dialog", () => {
  it('does not block the next tab', async () => {
    const { tabs } = await mountTabs(
      '',
      '<nav-tab name="a"><dialog>A</dialog></nav-tab><nav-tab name="b"><button>B</button></nav-tab>',
    );
    tabs.querySelector('dialog').showModal();
    tabs.selected = 'b';
    await updatesComplete(tabs);
    tabs.querySelector('button').focus();
    expect(focused()?.textContent).to.equal('B');
  });
});

describe('a sheet whose stack the page hides', () => {
  it('sets the page free, and holds it again when the stack shows', async () => {
    const stack = await opened();
    const [dialog] = dialogs(stack);
    stack.hidden = true;
    await until(() => !dialog.open);
    stack.hidden = false;
    await until(() => dialog.open);
    expect(names(stack)).to.eql(['sheet']);
  });
});

describe('withTransition', () => {
  it("does not show the page's ::backdrop", async () => {
    await fixture('<style>::backdrop { background: red }</style>');
    let shown;
    await withTransition(() => {
      shown = [...document.querySelectorAll(':popover-open')].map(
        (overlay) => getComputedStyle(overlay, '::backdrop').display,
      );
    });
    expect([...new Set(shown)]).to.eql(['none']);
  });
});
