import { expect, fixture, oneEvent } from '@open-wc/testing';
import { boxOf } from '../../support/browser/geometry.js';
import { click, press, resize, type, until } from '../../support/browser/input.js';
import { sizesReported } from '../../support/browser/signals.js';
import { focused, record, shortenTransitions } from '../../support/browser/stack.js';
import { BASE, KEY, stackMarkup, trip, visit } from '../history/site.js';
import {
  MAIL,
  SMALL,
  WIDTHS,
  atRest,
  columnsOf,
  find,
  folder,
  letter,
  mount,
  setWidth,
  sizeFollowed,
} from './app.js';

shortenTransitions();

/** A video that plays without a file. */
async function addVideo(screen) {
  const canvas = document.createElement('canvas');
  const video = Object.assign(document.createElement('video'), { muted: true });
  video.srcObject = canvas.captureStream();
  screen.prepend(video);
  void video.play().catch(() => {});
  await until(() => !video.paused);
  return video;
}

async function addFrame(screen) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>Embedded</p>' });
  screen.prepend(frame);
  await oneEvent(frame, 'load');
  return frame;
}

describe('a resize of columns', () => {
  it('keeps scroll, focus, typed text, video and iframes, and changes no path', async () => {
    const stack = await mount('columns="3"');
    await stack.setPath([folder(), letter()]);
    const frames = await Promise.all(stack.screens.map(addFrame));
    const documents = frames.map((frame) => frame.contentDocument);
    const video = await addVideo(stack.screens[2]);
    const field = find(stack, 2, 'input');
    await click(field);
    await type('Dear');
    // Firefox scrolls to the caret in the next frame.
    await sizesReported();
    stack.screens.forEach((screen, depth) => {
      screen.style.overflowAnchor = 'none';
      screen.scrollTop = 600 + depth;
    });
    const changes = record(stack, 'nav-change', 'nav-transition-start', 'focusout');
    for (const count of [2, 1, 3, 1, 2, 3]) {
      await setWidth(stack, WIDTHS[count]);
      expect(columnsOf(stack)).to.have.length(count);
      expect(stack.screens[2].scrollTop).to.equal(602);
    }
    expect(stack.screens.map(({ scrollTop }) => scrollTop)).to.eql([600, 601, 602]);
    expect([focused() === field, field.value, video.paused]).to.eql([true, 'Dear', false]);
    expect(frames.every((frame, depth) => frame.contentDocument === documents[depth])).to.equal(
      true,
    );
    expect(changes).to.eql([]);
  });

  it('lends the focus of a column that closes to the top screen, and takes it back', async () => {
    const stack = await mount('columns="2"');
    await stack.push(folder());
    const field = find(stack, 0, 'input');
    await click(field);
    await setWidth(stack, WIDTHS[1]);
    expect(focused().heading).to.equal('Folder inbox');
    await setWidth(stack, WIDTHS[2]);
    expect(focused() === field).to.equal(true);
  });

  it('gives the top screen the focus of a column that closes and is not kept', async () => {
    const stack = await mount('columns="3" keep="0"');
    await stack.setPath([folder(), letter()]);
    await click(find(stack, 1, 'input'));
    for (const count of [2, 3, 1]) {
      await setWidth(stack, WIDTHS[count]);
      expect(focused()?.heading).to.equal('Letter 1');
    }
  });

  it('leaves focus where the user has put it meanwhile', async () => {
    const stack = await mount('columns="2"');
    await stack.push(folder());
    await click(find(stack, 0, 'input'));
    await setWidth(stack, WIDTHS[1]);
    await click(find(stack, 1, 'input'));
    await setWidth(stack, WIDTHS[2]);
    expect(focused() === find(stack, 1, 'input')).to.equal(true);
  });

  it('leaves a sheet open, with its focus', async () => {
    const stack = await mount('columns="2"');
    await stack.setPath([folder(), 'compose']);
    find(stack, 2, '.close').focus();
    for (const count of [1, 2]) {
      await setWidth(stack, WIDTHS[count]);
      expect([columnsOf(stack).length, focused().className]).to.eql([count + 1, 'close']);
    }
  });
});

describe('columns in a stack that scrolls the document', () => {
  async function mountInPage() {
    const style = `${SMALL}; --nav-detail-min-width: 400px; position: absolute; inset: 0 0 auto`;
    const stack = await fixture(
      `<nav-stack columns="2" scroller="document" style="${style}">${MAIL}</nav-stack>`,
    );
    await atRest(stack);
    return stack;
  }
  afterEach(() => scrollTo(0, 0));

  it('scroll themselves, as high as the window', async () => {
    const stack = await mountInPage();
    await stack.push(folder());
    expect(stack.screens.map((screen) => boxOf(screen).height)).to.eql([600, 600]);
    expect(document.documentElement.scrollHeight).to.equal(600);
  });

  it('hand their offsets and focus to the window and back', async () => {
    const stack = await mountInPage();
    await stack.push(folder());
    // At a resize, WebKit itself scrolls a text field that has focus into view.
    const link = find(stack, 1, '.first');
    link.focus({ preventScroll: true });
    for (const screen of stack.screens) screen.style.overflowAnchor = 'none';
    stack.screens[0].scrollTop = 250;
    stack.screens[1].scrollTop = 700;
    await resize(500, 600);
    await sizeFollowed(stack);
    expect([scrollY, focused() === link]).to.eql([700, true]);
    scrollTo(0, 900);
    await resize(800, 600);
    await sizeFollowed(stack);
    expect(stack.screens.map(({ scrollTop }) => scrollTop)).to.eql([250, 900]);
    expect([scrollY, focused() === link]).to.eql([0, true]);
  });

  it('push and pop as ever while the window is narrow', async () => {
    await resize(500, 600);
    const stack = await mountInPage();
    await stack.push(folder());
    scrollTo(0, 400);
    await stack.push(letter());
    expect([scrollY, columnsOf(stack).length]).to.eql([0, 1]);
    await stack.pop();
    expect(scrollY).to.equal(400);
  });
});

describe('columns and the history', () => {
  const markup = stackMarkup(
    `history="path" base="${BASE}" transition="none" columns="2" style="${SMALL}"`,
  );
  const setFrameWidth = (visitor, width) => {
    visitor.frame.style.width = `${width}px`;
    return until(() => visitor.stack.matches(':state(split)') === width >= 450);
  };

  it('give a deep link, Back, Forward and a reload the same path at any width', async () => {
    const visitor = await visit('/trips/kyoto/days/2', { markup });
    const deep = ['/trips/kyoto/days/2', 'trip:kyoto', 'day:kyoto:2'];
    await visitor.sees(...deep);
    await visitor.click('.back');
    await visitor.sees('/trips/kyoto', 'trip:kyoto');
    await visitor.stack.push('note');
    await visitor.sees('/trips/kyoto', 'trip:kyoto', 'note');
    const entry = () => [visitor.address, visitor.history.state[KEY].index];
    for (const width of [400, 500]) {
      const before = entry();
      await setFrameWidth(visitor, width);
      expect(entry()).to.eql(before);
      // An entry added by the resize would take this Back.
      await visitor.go(-1);
      await visitor.sees('/trips/kyoto', 'trip:kyoto');
      await visitor.go(1);
      await visitor.sees('/trips/kyoto', 'trip:kyoto', 'note');
      await visitor.reload();
      await visitor.sees('/trips/kyoto', 'trip:kyoto', 'note');
      expect(visitor.stack.screens[0].checkVisibility()).to.equal(width === 500);
    }
  });

  it('rewrite the entries that a link in a column replaces', async () => {
    const visitor = await visit('/', { markup });
    await click(visitor.find('#kyoto'));
    await visitor.stack.setPath([trip('oslo'), 'note']);
    await visitor.sees('/trips/oslo', 'trip:oslo', 'note');
    visitor.find('#kyoto').focus();
    await press('Enter');
    await visitor.sees('/trips/kyoto', 'trip:kyoto');
    await visitor.go(-1);
    await visitor.sees('/');
  });
});
