import { expect } from '@open-wc/testing';
import { click, press, until } from '../../support/browser/input.js';
import { focused, names, topScreen } from '../../support/browser/stack.js';
import { atRest, dialogs, mountSheets, opened } from '../sheets/app.js';

describe("the system's Back", () => {
  /** Android's Back reaches a dialog as `cancel`, with no key before it. */
  async function back(stack) {
    dialogs(stack).at(-1).requestClose();
    await atRest(stack);
  }

  it('leaves the screens in a sheet one at a time', async () => {
    const stack = await opened();
    await stack.push('page');
    await back(stack);
    expect(names(stack)).to.eql(['sheet']);
    await back(stack);
    expect(names(stack)).to.eql([]);
  });

  it('does not close a locked sheet by way of the one that opened with it', async () => {
    const stack = await mountSheets('dismiss-disabled');
    await stack.push(['second', 'sheet']);
    // With focus on the body, Escape is a close request like Back: it goes to the whole group.
    focused().blur();
    await press('Escape');
    await atRest(stack);
    expect(names(stack)).to.eql(['second', 'sheet']);
    expect(dialogs(stack).map((dialog) => dialog.open)).to.eql([true, true]);
  });
});

describe('Escape in a sheet', () => {
  it('is left to a listener on the document that cancels it', async () => {
    const stack = await opened();
    document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    expect(names(stack)).to.eql(['sheet']);
    await press('Escape');
    expect(names(stack)).to.eql([]);
  });

  it('closes the list of a styled select first', async function () {
    // Only there is the list a part of the page, which hears the key.
    if (!CSS.supports('appearance', 'base-select')) this.skip();
    const stack = await opened(
      '',
      `<style>select, ::picker(select) { appearance: base-select }</style>
       <select style="margin:40px"><option>One</option><option>Two</option></select>`,
    );
    const select = topScreen(stack).querySelector('select');
    await click(select);
    await until(() => select.matches(':open'));
    await press('Escape');
    await until(() => !select.matches(':open'));
    await stack.settled;
    expect(names(stack)).to.eql(['sheet']);
    expect(select.matches(':open')).to.equal(false);
  });
});
