import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { boxOf } from '../../support/browser/geometry.js';
import { resize } from '../../support/browser/input.js';
import { record, shortenTransitions } from '../../support/browser/stack.js';
import {
  MAIL,
  WIDTHS,
  atRest,
  columnsOf,
  find,
  folder,
  isSplit,
  letter,
  mount,
  setWidth,
  sizeFollowed,
} from './app.js';

shortenTransitions();

const DEEP = [folder(), letter(), 'file'];
const placeholder = (stack) => stack.querySelector('[slot=placeholder]');
const hasBackButton = (screen) =>
  !!screen.querySelector('nav-bar').shadowRoot.querySelector('[part~=back]')?.checkVisibility();

describe('columns', () => {
  it('keeps the root beside the top screen', async () => {
    const stack = await mount('columns="2"');
    await stack.setPath(DEEP);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'File 200+580']);
    expect(isSplit(stack)).to.equal(true);
  });

  it('are divided by a line in --nav-separator', async () => {
    const stack = await mount('columns="2"');
    stack.style.setProperty('--nav-separator', 'rgb(1, 2, 3)');
    const line = getComputedStyle(stack.shadowRoot.querySelector('.divided'), '::after');
    expect([line.borderRightWidth, line.borderRightColor]).to.eql(['1px', 'rgb(1, 2, 3)']);
  });

  it('has fewer columns as it narrows, down to the ordinary stack', async () => {
    const stack = await mount('columns="3"');
    await stack.setPath(DEEP);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'Folder inbox 200+200', 'File 400+380']);
    await setWidth(stack, 649);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'File 200+449']);
    await setWidth(stack, 449);
    expect([columnsOf(stack), isSplit(stack)]).to.eql([['File 0+449'], false]);
    await setWidth(stack, 650);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'Folder inbox 200+200', 'File 400+250']);
  });

  it('splits at 768 px by default', async () => {
    const stack = await mount('columns="2"', { width: 767, style: '' });
    await stack.push(folder());
    expect(columnsOf(stack)).to.eql(['Folder inbox 0+767']);
    await setWidth(stack, 768);
    expect(columnsOf(stack)).to.eql(['Folders 0+320', 'Folder inbox 320+448']);
  });

  it('follows its widths as they change, in any unit', async () => {
    const stack = await mount('columns="2"');
    await stack.push(folder());
    stack.style.setProperty('--nav-column-width', 'calc(10% + 10rem)');
    await sizeFollowed(stack);
    expect(columnsOf(stack)).to.eql(['Folders 0+238', 'Folder inbox 238+542']);
    stack.style.setProperty('--nav-detail-min-width', '40rem');
    await sizeFollowed(stack);
    expect(columnsOf(stack)).to.eql(['Folder inbox 0+780']);
  });

  it('starts from the right in a right-to-left page', async () => {
    const stack = await mount('columns="3" dir="rtl"');
    await stack.setPath(DEEP);
    expect(columnsOf(stack)).to.eql(['File 0+380', 'Folder inbox 380+200', 'Folders 580+200']);
  });

  it('gives the first screen of a column no back button', async () => {
    const stack = await mount('columns="3"');
    const buttons = async () => (await atRest(stack), hasBackButton(stack.screens.at(-1)));
    await stack.setPath([folder(), letter()]);
    expect([await buttons(), hasBackButton(stack.screens[1])]).to.eql([false, false]);
    await setWidth(stack, WIDTHS[2]);
    expect(await buttons()).to.equal(true);
    await setWidth(stack, WIDTHS[3]);
    await stack.push('file');
    expect(await buttons()).to.equal(true);
  });

  it('fills an empty last column with the placeholder', async () => {
    const stack = await mount('columns="3"');
    const middle = () => boxOf(placeholder(stack)).x + boxOf(placeholder(stack)).width / 2;
    expect(middle()).to.be.closeTo(590, 1);
    await stack.push(folder());
    expect(middle()).to.be.closeTo(590, 1);
    await setWidth(stack, WIDTHS[2]);
    expect(placeholder(stack).checkVisibility()).to.equal(false);
    await stack.pop();
    expect(middle()).to.be.closeTo(400, 1);
    await setWidth(stack, WIDTHS[1]);
    expect(placeholder(stack).checkVisibility()).to.equal(false);
  });

  it('hides the first column with sidebar-hidden, but only while it is split', async () => {
    const stack = await mount('columns="3"');
    await stack.setPath(DEEP);
    stack.screens[0].style.overflowAnchor = 'none';
    stack.screens[0].scrollTop = 300;
    stack.sidebarHidden = true;
    await sizeFollowed(stack);
    expect(columnsOf(stack)).to.eql(['Folder inbox 0+200', 'File 200+580']);
    await stack.popToRoot();
    expect([columnsOf(stack), placeholder(stack).checkVisibility()]).to.eql([[], true]);
    await setWidth(stack, WIDTHS[1]);
    expect(columnsOf(stack)).to.eql(['Folders 0+440']);
    expect(stack.screens[0].scrollTop).to.equal(300);
  });

  it('opens on a sheet with its first column hidden', async () => {
    const stack = await mount(`columns="2" sidebar-hidden path='["file","compose"]'`);
    expect(columnsOf(stack)[0]).to.equal('File 0+780');
    expect(find(stack, 2, '.close').checkVisibility()).to.equal(true);
  });

  it('takes and gives up columns at any time', async () => {
    const stack = await mount('');
    await stack.setPath(DEEP);
    stack.columns = 3;
    await sizeFollowed(stack);
    expect(columnsOf(stack)).to.have.length(3);
    expect(find(stack, 0, '#inbox').ariaCurrent).to.equal('page');
    stack.removeAttribute('columns');
    stack.columns = undefined;
    await sizeFollowed(stack);
    expect([columnsOf(stack), isSplit(stack)]).to.eql([['File 0+780'], false]);
    expect(find(stack, 0, '#inbox').ariaCurrent).to.equal(null);
  });

  it('keeps the screens of its columns, whatever `keep` says', async () => {
    const stack = await mount('columns="3" keep="0"', { width: WIDTHS[1] });
    await stack.setPath(DEEP);
    await setWidth(stack, WIDTHS[3]);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'Folder inbox 200+200', 'File 400+380']);
  });

  it('moves a screen to another column when its depth changes', async () => {
    const stack = await mount('columns="3"');
    await stack.setPath([letter()]);
    stack.screens[1].scrollTop = 200;
    await stack.setPath([folder(), stack.top]);
    expect(columnsOf(stack)).to.eql(['Folders 0+200', 'Folder inbox 200+200', 'Letter 1 400+380']);
    expect(stack.screens[2].scrollTop).to.equal(200);
    await stack.setRoot(folder('sent'));
    expect(columnsOf(stack)).to.eql(['Folder sent 0+200']);
  });

  it('builds a screen at the width of its column', async () => {
    const stack = await mount('columns="3"');
    const widths = [];
    for (const destination of stack.querySelectorAll('[name=folder],[name=letter]'))
      destination.renderer = (_, screen) => void widths.push(screen.offsetWidth);
    await stack.setPath([folder(), letter()]);
    expect(widths).to.eql([200, 380]);
  });

  it('tells a screen when a resize brings it into sight or takes it out', async () => {
    const stack = await mount('columns="2"');
    const events = record(stack.screens[0], 'nav-did-appear', 'nav-did-disappear');
    await stack.push(folder());
    expect(events).to.eql([]);
    await setWidth(stack, WIDTHS[1]);
    await setWidth(stack, WIDTHS[2]);
    expect(events.map(({ type }) => type)).to.eql(['nav-did-disappear', 'nav-did-appear']);
  });

  it('takes clicks in every column, unless the page has turned those off', async () => {
    const stack = await mount('columns="3"', { width: WIDTHS[2] });
    const pointerEvents = () =>
      [0, -1].map((depth) => getComputedStyle(stack.screens.at(depth)).pointerEvents);
    await stack.setPath([folder(), letter()]);
    await stack.push('file');
    await stack.pop();
    expect(pointerEvents()).to.eql(['auto', 'auto']);
    stack.style.pointerEvents = 'none';
    expect(pointerEvents()).to.eql(['none', 'none']);
  });

  it('serves a root that has no <nav-screen>', async () => {
    const content = MAIL.replace(/<\/?nav-screen[^>]*>/g, '');
    const stack = await mount('columns="2"', { content });
    await stack.push(folder('sent'));
    await atRest(stack);
    expect(columnsOf(stack)).to.eql(['Folder sent 200+580']);
    expect(boxOf(stack.querySelector('nav-bar')).width).to.be.within(180, 200);
    expect(stack.querySelector('#plain').ariaCurrent).to.equal('page');
  });

  it('is split as soon as its tab is shown, after a resize in another', async () => {
    await resize(500, 600);
    const stack = await mount('columns="2"', { style: 'position: static; width: auto' });
    const tabs = document.createElement('nav-tabs');
    tabs.innerHTML = '<nav-tab name="other"></nav-tab><nav-tab name="mail"></nav-tab>';
    stack.before(tabs);
    tabs.lastChild.append(stack);
    await resize(800, 600);
    await tabs.select('mail');
    await atRest(stack);
    expect(isSplit(stack)).to.equal(true);
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      const stack = await mount('columns="3"');
      stack.style.colorScheme = scheme;
      find(stack, 0, '#plain').remove();
      await stack.push(folder());
      await atRest(stack);
      const { violations, passes } = await window.axe.run(stack);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
      expect(passes).not.to.eql([]);
    });
  }
});

describe('columns with bad values', () => {
  for (const value of ['two', '4', '2.5', '']) {
    it(`reports columns="${value}" once, and is an ordinary stack`, async () => {
      const stack = await mount(`columns="${value}"`);
      await stack.push(folder());
      expect(stack.errors).to.eql([`<nav-stack>: columns="${value}" must be one of 1, 2, 3`]);
      expect(columnsOf(stack)).to.eql(['Folder inbox 0+780']);
    });
  }

  it('takes a number with spaces around it, and a string as its property', async () => {
    const stack = await mount('columns=" 2 "');
    expect(isSplit(stack)).to.equal(true);
    stack.columns = '3';
    await stack.setPath(DEEP);
    expect([columnsOf(stack).length, stack.errors]).to.eql([3, []]);
  });

  it('reports a width that is no length, and uses the default', async () => {
    const stack = await mount('columns="2"', { style: '--nav-column-width: 200' });
    expect(stack.errors).to.eql([
      '<nav-stack>: --nav-column-width must be a length such as 320px, not "200"',
    ]);
    expect(columnsOf(stack)).to.eql(['Folders 0+320']);
  });
});
