import { expect } from '@open-wc/testing';
import { centerOf, press, until } from '../../support/browser/input.js';
import { scrollerOf } from '../../support/browser/scroller.js';
import { box, mount, part, scrollTo, topBar } from './app.js';

const opacityOf = (element) => getComputedStyle(element).opacity;

describe('your own large title', () => {
  const root = `
    <nav-bar display="large">
      <button slot="trailing">Edit</button>
      <div slot="large-title" style="height: 120px">Hello <button id="me">Me</button></div>
    </nav-bar>`;

  it('replaces the text, and scrolls away whatever its height', async () => {
    const stack = await mount({ root });
    const bar = topBar(stack);
    expect(part(bar, 'large-title').querySelector('span').checkVisibility()).to.equal(false);
    expect(box(part(bar, 'large-title')).height).to.equal(120);
    await scrollTo(stack, 60);
    expect(bar.matches(':state(collapsed)')).to.equal(false);
    await scrollTo(stack, 1000);
    expect(bar.matches(':state(collapsed)')).to.equal(true);
    expect(box(bar).bottom).to.be.closeTo(box(part(bar, 'bar')).bottom, 1);
  });

  it('comes back when Tab reaches a control in it', async () => {
    const stack = await mount({ root });
    stack.querySelector('button').focus();
    await scrollTo(stack, 1000);
    await press('Tab');
    await until(() => document.activeElement.id === 'me');
    await until(() => scrollerOf(stack.screens[0]).scrollTop === 0);
    expect(box(document.activeElement).top).to.be.at.least(box(part(topBar(stack), 'bar')).bottom);
  });
});

describe('a subheading', () => {
  it('is centred under an inline title, in a row of the same height', async () => {
    const bar = topBar(await mount());
    const { height } = box(bar);
    bar.subheading = '<i>3 planned</i>';
    await bar.updateComplete;
    const subheading = part(bar, 'subheading');
    expect(subheading.textContent).to.equal('<i>3 planned</i>');
    expect(box(subheading).top).to.be.closeTo(box(part(bar, 'title')).bottom, 1);
    expect(centerOf(subheading).x).to.be.closeTo(centerOf(bar).x, 1);
    expect(box(bar).height).to.equal(height);
    bar.subheading = undefined;
    await bar.updateComplete;
    expect(subheading.checkVisibility()).to.equal(false);
  });

  it('truncates between the buttons', async () => {
    const stack = await mount({
      root: `<nav-bar subheading="${'long '.repeat(40)}"><button slot="trailing">Edit</button></nav-bar>`,
    });
    const subheading = box(part(topBar(stack), 'subheading'));
    expect(subheading.right).to.be.at.most(box(stack.querySelector('button')).left);
    expect(subheading.left).to.be.at.least(box(stack).left);
  });

  it('goes from under a large title into the row', async () => {
    const stack = await mount({
      root: '<nav-bar display="large" subheading="3 planned"></nav-bar>',
    });
    const bar = topBar(stack);
    expect(part(bar, 'large-subheading').checkVisibility()).to.equal(true);
    expect(opacityOf(part(bar, 'subheading'))).to.equal('0');
    await scrollTo(stack, 1000);
    await until(() => opacityOf(part(bar, 'subheading')) === '1');
    expect(box(bar).bottom).to.be.closeTo(box(part(bar, 'bar')).bottom, 1);
  });
});
