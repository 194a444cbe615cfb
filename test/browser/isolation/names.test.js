import { expect, fixture } from '@open-wc/testing';
import { click, hover, mouse, until } from '../../support/browser/input.js';
import {
  PLAYERS,
  mount,
  pausedIn,
  resume,
  shortenTransitions,
} from '../../support/browser/stack.js';
import { mount as mountTabs } from '../nav-tabs/app.js';
import { STILL, inTop, notes, onConnect, preloaded } from './app.js';

shortenTransitions();
afterEach(() => mouse.move(700, 550));

const PIN = '<input type="checkbox" id="pin"><label for="pin">Pin</label>';
const RADIOS = '<input type="radio" name="size" checked><input type="radio" name="size">';
const ticks = (root) => [...root.querySelectorAll('input')].map(({ checked }) => +checked).join('');

describe('ids on a screen that is there twice', () => {
  for (const upper of ['note', 'sheet']) {
    it(`stay within an upper ${upper}, and within the lower one after it`, async () => {
      const stack = await notes(`${PIN}<form id="form"></form><datalist id="list"></datalist>
        <input form="form" list="list"><button popovertarget="tip">?</button><p id="tip" popover>Tip</p>
        <map name="map"></map>`);
      const strays = () => {
        const { form, list } = inTop(stack, '[list]');
        const found = [form, list, inTop(stack, 'button').popoverTargetElement];
        found.push(document.getElementById('pin'), document.getElementsByName('map')[0]);
        return found.filter((element) => !stack.screens.at(-1).contains(element));
      };
      await stack.push('note', STILL);
      const before = stack.screens[1].innerHTML;
      await stack.push(upper);
      await click(inTop(stack, 'label'));
      expect([ticks(stack), strays()]).to.eql(['0010', []]);
      await stack.pop();
      expect([stack.screens[1].innerHTML, strays()]).to.eql([before, []]);
    });
  }

  for (const [attribute, property] of [
    ['aria-labelledby', 'ariaLabelledByElements'],
    ['aria-describedby', 'ariaDescribedByElements'],
    ['aria-activedescendant', 'ariaActiveDescendantElement'],
    ['commandfor', 'commandForElement'],
  ]) {
    it(`are found by ${attribute} in its own screen`, async function () {
      // Without the property, a browser doesn't tell which element it has found.
      if (!(property in HTMLButtonElement.prototype)) this.skip();
      const stack = await notes(`<button ${attribute}="tip">?</button><p id="tip">Tip</p>`);
      const found = () => [inTop(stack, 'button')[property]].flat()[0];
      await stack.push(['note', 'note'], STILL);
      expect(found()).to.equal(inTop(stack, 'p'));
      await stack.pop(STILL);
      expect(found()).to.equal(inTop(stack, 'p'));
    });
  }

  it("keep a hidden screen's fields and labels out of the top one's form", async () => {
    const stack = await notes(`<form id="form"></form><label for="title">Title</label>
      <input id="title" form="form" name="title">`);
    const fields = () => [...new FormData(inTop(stack, 'form')).values()];
    for (const value of ['lower', 'upper']) {
      await stack.push('note', STILL);
      inTop(stack, 'input').value = value;
    }
    await hover(inTop(stack, '.eager'));
    await until(() => preloaded(stack));
    expect([fields(), inTop(stack, 'input').labels.length]).to.eql([['upper'], 1]);
    await stack.pop(STILL);
    expect([fields(), inTop(stack, 'input').labels.length]).to.eql([['lower'], 1]);
  });

  it('are those of each screen in its own lifecycle events', async () => {
    const stack = await notes(PIN);
    const found = [];
    const look = ({ type, target }) => {
      const pin = target.querySelector('#pin');
      found.push([type, !!pin && pin === document.getElementById('pin')]);
    };
    await stack.push('note', STILL);
    for (const type of ['nav-will-disappear', 'nav-did-disappear'])
      stack.screens[1].addEventListener(type, look, { once: true });
    for (const type of ['nav-will-appear', 'nav-did-appear'])
      stack.addEventListener(type, look, { once: true, capture: true });
    await stack.push('note');
    expect(found).to.eql([
      ['nav-will-disappear', true],
      ['nav-will-appear', true],
      ['nav-did-disappear', true],
      ['nav-did-appear', true],
    ]);
  });

  it("send a link's target to the frame in its own screen", async () => {
    const page = '/test/browser/core/blank.html';
    const stack = await notes(
      `<a href="${page}" target="preview">Show</a><iframe name="preview"></iframe>`,
    );
    const loaded = () =>
      [...stack.querySelectorAll('iframe')].map(
        (frame) => frame.contentWindow.location.pathname === page,
      );
    await stack.push(['note', 'note'], STILL);
    await click(inTop(stack, 'a'));
    await until(() => loaded().includes(true));
    expect(loaded()).to.eql([false, true]);
    await stack.pop(STILL);
    inTop(stack, 'a').click();
    await until(() => loaded()[0]);
  });

  it('are free by the time a component is connected, also after a loader', async () => {
    const found = [];
    const stack = await notes(
      onConnect(PIN, (element) => found.push(element.contains(document.getElementById('pin')))),
    );
    stack.querySelector('[name=note]').loader = ({ params }) => params.slow && Promise.resolve();
    await stack.push(['note', 'note'], STILL);
    await stack.push({ name: 'note', params: { slow: true } }, STILL);
    expect(found).to.eql([true, true, true]);
  });

  it('are free by then also if a template for waiting comes first', async () => {
    let found;
    const looks = onConnect(
      '',
      (element) => (found = element.parentNode.contains(document.getElementById('pin'))),
    );
    const stack = await notes(PIN + looks, '', PIN);
    const note = stack.querySelector('[name=note]');
    note.insertAdjacentHTML('afterbegin', '<template slot="pending">Wait</template>');
    await stack.push('note', STILL);
    expect(found).to.equal(true);
  });

  it('follow what is added or renamed later', async () => {
    const stack = await notes('<p></p>', '', PIN);
    await stack.push(['note', 'note'], STILL);
    inTop(stack, 'p').innerHTML = PIN;
    await until(() => document.getElementById('pin') === inTop(stack, 'input'));
    const lower = stack.screens[1].querySelector('p');
    lower.id = 'pin';
    await until(() => document.getElementById('pin') === inTop(stack, 'input'));
    lower.id = 'other';
    await stack.pop(STILL);
    expect(lower.id).to.equal('other');
  });

  it('leave alone those outside the stack, and those that do not clash', async () => {
    const outside = await fixture('<p id="pin"></p>');
    const stack = await notes(PIN, '', '<p id="only"></p>');
    await stack.push(['note', 'note'], STILL);
    expect([outside.id, stack.querySelector('p').id]).to.eql(['pin', 'only']);
  });

  it('are set aside in a root with no <nav-screen>', async () => {
    const stack = await mount(
      `${PIN}<nav-destination name="a"><template>${PIN}</template></nav-destination>`,
    );
    await stack.push('a', STILL);
    await click(inTop(stack, 'label'));
    expect(ticks(stack)).to.equal('01');
  });

  it('go to the stack in which the user acts', async () => {
    const [left, right] = [await mount(PIN), await mount(PIN, '', 'left:400px')];
    await click(right.querySelector('label'));
    expect(ticks(left) + ticks(right)).to.equal('01');
    await click(left.querySelector('label'));
    expect(ticks(left) + ticks(right)).to.equal('11');
  });

  for (const engine of PLAYERS) {
    it(`keep their CSS and their SVG paint in both screens of a transition (${engine})`, async () => {
      await fixture('<style>@media screen { p > #title { order: 7 } }</style>');
      const stack = await notes(
        '<p><b id="title"></b></p><svg><linearGradient id="g"/><rect fill="url(#g)"/></svg>',
        `engine="${engine}"`,
      );
      await stack.push('note', STILL);
      const looks = () =>
        [...stack.querySelectorAll('svg')].map((svg) => [
          getComputedStyle(svg.parentNode.querySelector('b')).order,
          svg.contains(document.getElementById(svg.lastChild.getAttribute('fill').slice(5, -1))),
        ]);
      for (const change of [() => stack.push('note'), () => stack.pop()]) {
        const { done } = await pausedIn(stack, change, 0.5);
        expect(looks()).to.eql(Array(2).fill(['7', true]));
        resume(stack);
        await done;
      }
    });
  }
});

describe('groups', () => {
  it("keep each screen's radio and open <details>", async () => {
    const stack = await notes(`${RADIOS}<details name="faq" open></details>`);
    await stack.push('note', STILL);
    inTop(stack, 'input + input').checked = true;
    await stack.push('note', STILL);
    expect([ticks(stack), stack.querySelectorAll('[open]').length]).to.eql(['0110', 2]);
    await click(inTop(stack, 'input + input'));
    await click(inTop(stack, 'input'));
    await stack.pop();
    expect([ticks(stack), inTop(stack, 'input').name]).to.eql(['01', 'size']);
  });

  it('keep them when a clashing radio comes unannounced', async () => {
    const stack = await notes('<p></p>', '', RADIOS);
    await click(inTop(stack, 'input + input'));
    await stack.push('note', STILL);
    inTop(stack, 'p').innerHTML = RADIOS;
    await until(() => ticks(stack) === '0110');
  });

  it('are not disturbed by a preloaded screen', async () => {
    const stack = await notes(RADIOS + PIN, '', RADIOS + PIN);
    await click(inTop(stack, 'input + input'));
    await hover(inTop(stack, '.eager'));
    await until(() => preloaded(stack));
    expect([ticks(stack), inTop(stack, 'input').name]).to.eql(['010100', 'size']);
    expect(document.getElementById('pin')).to.equal(inTop(stack, '[type=checkbox]'));
  });

  it('are one for each tab', async () => {
    const tab = (name) => `<nav-tab name="${name}">${RADIOS}${PIN}</nav-tab>`;
    const { tabs } = await mountTabs('', tab('a') + tab('b'));
    await tabs.select('b');
    await click(tabs.querySelector('[name=b] label'));
    expect(ticks(tabs)).to.equal('100101');
  });
});
