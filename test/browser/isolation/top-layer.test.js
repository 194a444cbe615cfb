import { expect, fixture, oneEvent } from '@open-wc/testing';
import { click, hover, mouse, until } from '../../support/browser/input.js';
import { updatesComplete } from '../../support/browser/signals.js';
import { PLAYERS, focused, names, shortenTransitions } from '../../support/browser/stack.js';
import { mount as mountTabs } from '../nav-tabs/app.js';
import { STILL, inTop, notes, onConnect, preloaded } from './app.js';

shortenTransitions();
afterEach(() => mouse.move(700, 550));

const DIALOG = '<dialog><button>OK</button></dialog>';
const PIN = '<input type="checkbox" style="margin: 40px">';
const isModal = (dialog) => dialog.matches(':modal');
const isOpen = (popover) => popover.matches(':popover-open');

function addTo(parent, markup, inShadow) {
  const holder = parent.appendChild(document.createElement('div'));
  const root = inShadow ? holder.attachShadow({ mode: 'open' }) : holder;
  root.innerHTML = markup;
  return root.firstElementChild;
}

describe('showModal() out of sight', () => {
  for (const inShadow of [false, true]) {
    it(`blocks nothing, and shows on return${inShadow ? ', in a shadow root' : ''}`, async () => {
      const stack = await notes('<input>');
      const dialog = addTo(stack.screens[0], DIALOG, inShadow);
      let closes = 0;
      dialog.onclose = () => closes++;
      await stack.push('note', STILL);
      inTop(stack, 'input').focus();
      dialog.showModal();
      await until(() => !isModal(dialog));
      expect(focused()).to.equal(inTop(stack, 'input'));
      await click(inTop(stack, '.back'));
      await stack.settled;
      expect([names(stack), isModal(dialog), closes]).to.eql([[], true, 0]);
      dialog.close();
      await until(() => closes === 1);
    });
  }

  it('is found in a shadow root that was attached unobserved', async () => {
    const stack = await notes('');
    const host = addTo(stack.screens[0], '<div></div>');
    await stack.push('note', STILL);
    host.attachShadow({ mode: 'open' }).innerHTML = DIALOG;
    host.shadowRoot.firstChild.showModal();
    await click(inTop(stack, '.next'));
    expect(names(stack)).to.eql(['note', 'note']);
  });

  it('is found inside a source, whose own shadow root is left unwatched', async () => {
    const stack = await notes('');
    const source = addTo(stack.screens[0], '<matched-source match="a"></matched-source>');
    const dialog = addTo(source, DIALOG, true);
    const watched = [];
    source.shadowRoot.addEventListener = (type) => watched.push(type);
    await stack.push('note', STILL);
    dialog.showModal();
    await until(() => !isModal(dialog));
    expect(watched).to.eql([]);
  });

  it('does not show if it was closed meanwhile', async () => {
    const stack = await notes('', '', DIALOG);
    const dialog = stack.querySelector('dialog');
    await stack.push('note', STILL);
    dialog.showModal();
    await until(() => !isModal(dialog));
    dialog.close();
    await oneEvent(dialog, 'close');
    await stack.pop(STILL);
    expect(dialog.open).to.equal(false);
  });

  it('waits for its tab', async () => {
    const { tabs } = await mountTabs(
      '',
      `<nav-tab name="a"><button>A</button></nav-tab><nav-tab name="b">${DIALOG}</nav-tab>`,
    );
    const dialog = tabs.querySelector('dialog');
    dialog.showModal();
    await until(() => !isModal(dialog));
    await tabs.select('b');
    expect(isModal(dialog)).to.equal(true);
  });

  const OPENS = onConnect(DIALOG, (element) => element.firstChild.showModal());
  for (const engine of PLAYERS) {
    for (const link of ['.next', '.eager']) {
      it(`as the screen of ${link} is built, gives a dialog on arrival (${engine})`, async () => {
        const stack = await notes(OPENS, `engine="${engine}"`);
        if (link === '.eager') {
          await hover(inTop(stack, link));
          expect(isModal((await until(() => preloaded(stack))).querySelector('dialog'))).to.equal(
            false,
          );
        }
        await click(inTop(stack, link));
        await stack.settled;
        expect([isModal(inTop(stack, 'dialog')), focused().textContent]).to.eql([true, 'OK']);
      });
    }
  }
});

describe('a popover', () => {
  it('that a covered screen opens leaves the visible one open, and shows on return', async () => {
    const stack = await notes('<div popover>Top</div>', '', '<div popover>Root</div>');
    await stack.push('note', STILL);
    const [covered, top] = stack.querySelectorAll('[popover]');
    top.showPopover();
    covered.showPopover();
    expect([isOpen(covered), isOpen(top)]).to.eql([false, true]);
    await stack.pop(STILL);
    expect(isOpen(covered)).to.equal(true);
  });

  it('that is manual stays unseen in a covered screen', async () => {
    const stack = await notes('', '', '<div popover="manual">Toast</div>');
    await stack.push('note', STILL);
    const toast = stack.querySelector('[popover]');
    toast.showPopover();
    expect(document.elementFromPoint(innerWidth / 2, innerHeight / 2)).not.to.equal(toast);
    await stack.pop(STILL);
    expect(document.elementFromPoint(innerWidth / 2, innerHeight / 2)).to.equal(toast);
  });

  for (const [kind, to] of [
    ['auto', 'note'],
    ['manual', 'sheet'],
  ]) {
    it(`that is ${kind} closes when its link opens a ${to}`, async () => {
      const menu = `<button popovertarget="menu">Menu</button>
        <div id="menu" popover="${kind}"><nav-link to="${to}">Go</nav-link></div>`;
      const stack = await notes('', '', menu);
      const popover = stack.querySelector('#menu');
      await click(stack.querySelector('button'));
      await click(popover.firstChild);
      await stack.settled;
      expect([names(stack), isOpen(popover)]).to.eql([[to], false]);
      await stack.pop();
      expect([isOpen(popover), stack.contains(focused())]).to.eql([false, true]);
    });
  }

  it('in a shadow root stays closed after code has covered its screen', async () => {
    const stack = await notes('');
    const popover = addTo(stack.screens[0], '<div popover>Menu</div>', true);
    popover.showPopover();
    await stack.push('note', STILL);
    await stack.pop(STILL);
    expect(isOpen(popover)).to.equal(false);
  });

  it('outside the stack closes too, but not one around it', async () => {
    const stack = await notes('', 'name="main"');
    const around = await fixture('<div popover="manual" style="inset:0;margin:0"></div>');
    around.append(stack);
    around.showPopover();
    const menu = addTo(around, '<div popover><nav-link stack="main" to="note">Go</nav-link></div>');
    menu.showPopover();
    await updatesComplete(around);
    await click(menu.firstChild);
    await stack.settled;
    expect([names(stack), isOpen(menu), isOpen(around)]).to.eql([['note'], false, true]);
  });
});

describe('a modal dialog outside the stack', () => {
  for (const [to, staysOpen] of Object.entries({ note: false, sheet: true })) {
    it(`${staysOpen ? 'stays beneath' : 'gives way to'} the ${to} that its link opens`, async () => {
      const stack = await notes(PIN, 'name="main"');
      const dialog = await fixture(
        `<dialog><nav-link stack="main" to="${to}">Go</nav-link></dialog>`,
      );
      dialog.showModal();
      await updatesComplete(dialog);
      await click(dialog.firstChild);
      await stack.settled;
      await click(inTop(stack, 'input'));
      expect([dialog.open, inTop(stack, 'input').checked]).to.eql([staysOpen, true]);
    });
  }
});

describe('a fullscreen element', () => {
  it('gives way to the screen that its link pushes', async () => {
    const stack = await notes(
      '',
      '',
      '<div><button>Full</button><nav-link to="note">Go</nav-link></div>',
    );
    const player = stack.querySelector('div');
    player.firstChild.onclick = () => player.requestFullscreen();
    await click(player.firstChild);
    await until(() => document.fullscreenElement);
    player.lastChild.click();
    await until(() => !document.fullscreenElement);
    await stack.settled;
    expect(names(stack)).to.eql(['note']);
  });
});

describe('autoplay', () => {
  /** Ten seconds of silence, as a WAV file. */
  function silence() {
    const text = (value) => new TextEncoder().encode(value);
    const size = 80_000;
    const parts = [text('RIFF'), Uint32Array.of(size + 36), text('WAVEfmt ')];
    parts.push(Uint32Array.of(16, 0x10001, 8000, 8000, 0x80001), text('data'));
    parts.push(Uint32Array.of(size), new Uint8Array(size).fill(128));
    return URL.createObjectURL(new Blob(parts, { type: 'audio/wav' }));
  }
  const AUDIO = `<audio autoplay muted preload="auto" src="${silence()}"></audio>`;
  const loaded = (audio) => until(() => audio.readyState >= audio.HAVE_FUTURE_DATA);

  it('starts on arrival in a preloaded screen, and goes on under the next', async () => {
    const stack = await notes(AUDIO, '', '<button>Allow sound</button>');
    await click(stack.querySelector('button'));
    await hover(inTop(stack, '.eager'));
    const audio = (await until(() => preloaded(stack))).querySelector('audio');
    await loaded(audio);
    expect([audio.paused, audio.played.length]).to.eql([true, 0]);
    await click(inTop(stack, '.eager'));
    await until(() => !audio.paused);
    await stack.push('plain');
    expect(audio.paused).to.equal(false);
  });

  it('holds back a play() in a preloaded screen too', async () => {
    const plays = onConnect(AUDIO.replace('autoplay', ''), ({ firstChild }) =>
      firstChild.play().catch(() => {}),
    );
    const stack = await notes(plays, '', '<button>Allow sound</button>');
    await click(stack.querySelector('button'));
    await hover(inTop(stack, '.eager'));
    const audio = (await until(() => preloaded(stack))).querySelector('audio');
    expect(audio.paused).to.equal(true);
    await click(inTop(stack, '.eager'));
    await until(() => !audio.paused);
  });

  it('waits in a shadow root that is added to an unselected tab', async () => {
    const { tabs } = await mountTabs();
    await click(tabs.querySelector('input'));
    const audio = addTo(tabs.querySelector('[name=b] nav-screen'), AUDIO, true);
    await loaded(audio);
    expect(audio.paused).to.equal(true);
    await tabs.select('b');
    await until(() => !audio.paused);
  });
});
