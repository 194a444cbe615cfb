import { expect } from '@open-wc/testing';
import { click, press, type, until } from '../../support/browser/input.js';
import { focused, record, shortenTransitions } from '../../support/browser/stack.js';
import { MAIL, WIDTHS, atRest, find, folder, letter, mount, pathOf, setWidth } from './app.js';

shortenTransitions();

const current = (stack) =>
  [...stack.querySelectorAll('[aria-current]')].map(({ textContent }) => textContent);

async function follow(stack, depth, selector) {
  await click(find(stack, depth, selector));
  await atRest(stack);
}

describe('a link in a column', () => {
  it('replaces everything after its column', async () => {
    const stack = await mount('columns="3"');
    await stack.setPath([folder(), letter(), 'file']);
    await follow(stack, 1, '.second');
    expect(pathOf(stack)).to.eql(['folder:inbox', 'letter:2']);
    await follow(stack, 2, '.file');
    expect(pathOf(stack)).to.eql(['folder:inbox', 'letter:2', 'file']);
    await follow(stack, 0, '#sent');
    expect(pathOf(stack)).to.eql(['folder:sent']);
  });

  it('keeps the screen that it has opened already, and drops those above', async () => {
    const stack = await mount('columns="2"');
    await stack.setPath([folder(), letter()]);
    const screen = stack.screens[1];
    await follow(stack, 0, '#inbox');
    expect(pathOf(stack)).to.eql(['folder:inbox']);
    expect(stack.screens[1] === screen).to.equal(true);
  });

  it('does the same as a plain <a>, even to the page that is on top', async () => {
    const stack = await mount('columns="2"');
    await stack.setPath([folder(), folder('sent')]);
    await follow(stack, 0, '#plain');
    expect(pathOf(stack)).to.eql(['folder:sent']);
  });

  it('opens a sheet above all the columns, and gets focus back from it', async () => {
    const stack = await mount('columns="2"');
    await stack.push(folder());
    await follow(stack, 0, '#compose');
    expect(pathOf(stack)).to.eql(['folder:inbox', 'compose']);
    await press('Escape');
    await until(() => stack.path.length === 1);
    await atRest(stack);
    expect(focused().id).to.equal('compose');
  });

  it('is refused by a guard like any other', async () => {
    const stack = await mount('columns="2"');
    await stack.push(folder());
    stack.guard(() => false);
    await follow(stack, 0, '#sent');
    expect([pathOf(stack), current(stack)]).to.eql([['folder:inbox'], ['Inbox']]);
  });

  it('fires one pair of transition events, although nothing moves', async () => {
    const stack = await mount('columns="3"');
    const events = record(stack, 'nav-transition-start', 'nav-transition-end');
    await follow(stack, 0, '#inbox');
    expect(events.map(({ type, engine }) => `${type} ${engine}`)).to.eql([
      'nav-transition-start none',
      'nav-transition-end none',
    ]);
  });
});

describe('aria-current in columns', () => {
  it('marks the links that lead to the screen beside them', async () => {
    const stack = await mount('columns="3"');
    expect(current(stack)).to.eql([]);
    await stack.setPath([folder('sent'), letter('2'), 'file']);
    await atRest(stack);
    expect(current(stack)).to.eql(['Sent', 'Sent mail', 'Second']);
    expect(find(stack, 0, '#sent').shadowRoot.querySelector('a').ariaCurrent).to.equal('page');
    await setWidth(stack, WIDTHS[2]);
    expect(current(stack)).to.eql(['Sent', 'Sent mail']);
    await setWidth(stack, WIDTHS[1]);
    expect(current(stack)).to.eql([]);
    expect(find(stack, 0, '#sent').shadowRoot.querySelector('a').ariaCurrent).to.equal(null);
  });

  it('follows links and params that change', async () => {
    const stack = await mount('columns="2"');
    await stack.push(folder());
    await stack.setParams({ id: 'spam' });
    stack.screens[0].insertAdjacentHTML('beforeend', '<a href="/folders/spam">Junk</a>');
    find(stack, 0, '#sent').setAttribute('param-id', 'spam');
    await until(() => current(stack).length === 2);
    expect(current(stack)).to.eql(['Sent', 'Junk']);
  });

  it('stays on a link while its screen has more params than it gave', async () => {
    const stack = await mount('columns="2"');
    await follow(stack, 0, '#inbox');
    await stack.setParams({ sort: 'date' });
    await atRest(stack);
    expect(current(stack)).to.eql(['Inbox']);
    const sorted = '<nav-link to="folder" param-id="inbox" param-sort="date">By date</nav-link>';
    stack.screens[0].insertAdjacentHTML('beforeend', sorted);
    await atRest(stack);
    expect(current(stack)).to.eql(['By date']);
  });

  it('leaves alone one that the page has set', async () => {
    const content = MAIL.replace('id="plain"', '$& aria-current="location"');
    const stack = await mount('columns="2"', { content });
    await stack.push(folder('sent'));
    await stack.pop();
    expect(find(stack, 0, '#plain').ariaCurrent).to.equal('location');
  });
});

describe('the keyboard in columns', () => {
  it('tabs through them in order, whichever was built first', async () => {
    const stack = await mount('columns="3"');
    await stack.setPath([letter()]);
    await stack.setPath([folder(), stack.top]);
    find(stack, 0, 'input').focus();
    const reached = [];
    for (let step = 0; step < 6; step++) {
      await press('Tab');
      reached.push(focused().ariaLabel ?? focused().textContent);
    }
    const withoutScreens = reached.filter((name) => !/^(Folder|Letter) /.test(name));
    expect(withoutScreens.slice(0, 4)).to.eql(['First', 'Second', 'Find a letter', 'Attachment']);
  });

  it("moves focus to a link's screen, and back to the link that was used last", async () => {
    const stack = await mount('columns="2"');
    for (const id of ['inbox', 'sent']) {
      find(stack, 0, `#${id}`).focus();
      await press('Enter');
      await atRest(stack);
      expect(focused().heading).to.equal(`Folder ${id}`);
    }
    await stack.pop();
    expect(focused().id).to.equal('sent');
  });

  it('leaves focus in a field while code changes the screens beside it', async () => {
    const stack = await mount('columns="2"');
    const field = find(stack, 0, 'input');
    field.oninput = () => stack.setPath(field.value === 'ab' ? [] : [folder(field.value)]);
    field.focus();
    for (const key of 'abc') {
      await type(key);
      await atRest(stack);
    }
    expect([field.value, pathOf(stack)]).to.eql(['abc', ['folder:abc']]);
  });

  it('gives a clashing id to the column in which the user acts', async () => {
    const field = '<label for="note">Note</label><input id="note">';
    const content = MAIL.replaceAll('<nav-bar></nav-bar>', field);
    const stack = await mount('columns="2"', { content });
    await stack.push(folder());
    for (const depth of [0, 1, 0]) {
      await click(find(stack, depth, 'label'));
      expect(focused() === find(stack, depth, 'input'), `column ${depth}`).to.equal(true);
    }
  });
});
