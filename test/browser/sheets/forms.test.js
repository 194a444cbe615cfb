import { expect, fixture } from '@open-wc/testing';
import { click, press } from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { names, record, topScreen } from '../../support/browser/stack.js';
import { BOX, INSTANT, mountSheets, present, stackOf } from './app.js';

describe('<form method="dialog">', () => {
  const FORM = '<form method="Dialog"><input name="method"><button value="ok">OK</button></form>';

  async function asked(content, attributes = '') {
    const stack = await mountSheets(attributes, content, '--nav-duration:1ms');
    await present(stack, 'second');
    const answer = stack.pushForResult('sheet', INSTANT);
    await stack.settled;
    return { stack, answer, screen: topScreen(stack) };
  }

  for (const [name, content, attributes] of [
    ['a sheet', FORM],
    ['a locked cover', FORM, 'presentation="cover" dismiss-disabled'],
    ['a sheet, by formmethod', '<form><button formmethod="dialog" value="ok">OK</button></form>'],
    ['a stack in a sheet', `<nav-stack><nav-screen>${FORM}</nav-screen></nav-stack>`],
  ]) {
    it(`dismisses with the submitter's value in ${name}`, async () => {
      const { stack, answer, screen } = await asked(content, attributes);
      await updatesComplete(screen);
      await click(screen.querySelector('button'));
      expect([await answer, names(stack)]).to.eql(['ok', ['second']]);
    });
  }

  it("does so by Enter in a component's shadow root, whose listener stops the event", async () => {
    const { stack, answer, screen } = await asked('<div></div>');
    const root = screen.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = FORM;
    root.firstChild.addEventListener('submit', (event) => event.stopPropagation());
    root.querySelector('input').focus();
    await press('Enter');
    expect([await answer, names(stack)]).to.eql(['ok', ['second']]);
  });

  it('is left to a listener that cancels it, or that dismisses the sheet itself', async () => {
    const { stack, answer, screen } = await asked(FORM);
    document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await click(screen.querySelector('button'));
    expect(names(stack)).to.eql(['second', 'sheet']);
    screen.addEventListener('submit', () => stack.dismiss({ result: 'mine' }));
    await click(screen.querySelector('button'));
    expect([await answer, names(stack)]).to.eql(['mine', ['second']]);
  });

  it("closes only the nearest dialog, the page's or the sheet", async () => {
    const page = await fixture(
      `<dialog>${stackOf(BOX, `${FORM}<dialog>${FORM}</dialog>`)}</dialog>`,
    );
    page.style.cssText = `${BOX};margin:0;padding:0`;
    page.showModal();
    const stack = await present(page.querySelector('nav-stack'));
    const own = topScreen(stack).querySelector('dialog');
    const changes = record(stack, 'nav-change');
    own.showModal();
    await click(own.querySelector('button'));
    expect([own.open, own.returnValue, changes]).to.eql([false, 'ok', []]);
    await click(topScreen(stack).querySelector('button'));
    expect([page.open, names(stack)]).to.eql([true, []]);
  });
});
