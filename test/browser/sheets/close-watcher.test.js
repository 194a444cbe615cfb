// Chrome 126 to 133 have `CloseWatcher`, but no `closedby`.
import { expect } from '@open-wc/testing';
import { click, press, until } from '../../support/browser/input.js';
import { names, topScreen } from '../../support/browser/stack.js';
import { INSTANT, atRest, dialogs, opened } from './app.js';

describe("Android's Back, in a browser without closedby", () => {
  before(function () {
    // Without it, a page learns of Back only from its history.
    if (!window.CloseWatcher) this.skip();
    delete HTMLDialogElement.prototype.closedBy;
  });

  /** An Escape that the page doesn't hear is a close request, as Back is. */
  async function back(stack) {
    addEventListener('keydown', (event) => event.stopPropagation(), { capture: true, once: true });
    await press('Escape');
    await atRest(stack);
  }

  const isOpen = (stack) => dialogs(stack)[0].matches('[open]:not(:modal, [closedby])');

  it('leaves the screens of a sheet one at a time, and then closes it', async () => {
    const stack = await opened();
    await click(topScreen(stack).querySelector('input'));
    await stack.push(['page', 'page'], INSTANT);
    for (const left of [['sheet', 'page'], ['sheet']]) {
      await back(stack);
      await until(() => isOpen(stack));
      expect(names(stack)).to.eql(left);
    }
    await back(stack);
    expect(names(stack)).to.eql([]);
  });

  it('closes only the top one of two sheets that opened together', async () => {
    const stack = await opened();
    await stack.push('second', INSTANT);
    await back(stack);
    await until(() => isOpen(stack));
    expect(names(stack)).to.eql(['sheet']);
  });

  it('leaves a locked sheet open, three times over', async () => {
    const stack = await opened('dismiss-disabled');
    for (let times = 3; times--;) {
      await back(stack);
      await until(() => isOpen(stack));
    }
    expect(names(stack)).to.eql(['sheet']);
  });
});
