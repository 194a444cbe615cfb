import { expect, oneEvent } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { withTransition } from '../../../src/index.js';
import { boxOf, expectBox, flyingClones, land, seek } from '../../support/browser/geometry.js';
import { canEmulate, click, emulate, frame, press, until } from '../../support/browser/input.js';
import { PLAYERS, mount, pausedIn, topScreen } from '../../support/browser/stack.js';
import { changed, finish, mountPage, moving } from './app.js';
import {
  SLOW,
  copyOf,
  flown,
  framesAskedFor,
  landAll,
  looked,
  mountList,
  opacityOf,
  playingAfter,
  row,
  rows,
  started,
  whereIs,
} from './list.js';

customElements.define(
  'name-list',
  class extends LitElement {
    static properties = { names: {} };
    render() {
      const style = 'height:50px;background:teal';
      const item = (name) =>
        html`<matched-geometry match=${name} style=${style}>${name}</matched-geometry>`;
      return repeat([...this.names], (name) => name, item);
    }
  },
);

describe('in an animated namespace', () => {
  it('marks glide when they are reordered, and leave nothing behind', async () => {
    const list = await mountList();
    const [a, b, c] = list.children;
    expect(moving()).to.be.empty;
    await flown(() => b.before(c), 0.25);
    expectBox(whereIs(b), { y: 62.5 });
    expectBox(whereIs(c), { y: 87.5 });
    expect(a.getAnimations()).to.be.empty;
    await landAll();
    expect(document.getAnimations()).to.be.empty;
    expect(document.documentElement.children).to.have.length(2);
  });

  it('a mark is still in its old place in the first frame', async () => {
    const list = await mountList();
    const [a, b] = list.children;
    a.remove();
    await Promise.resolve();
    await frame();
    expectBox(whereIs(b), { y: 50 });
  });

  it('a new mark fades in, and a removed one fades out where it was', async () => {
    const list = await mountList();
    await flown(() => {
      list.children.a.remove();
      list.insertAdjacentHTML('beforeend', row('d'));
    }, 0.25);
    expect(opacityOf(list.children.d)).to.be.closeTo(0.25, 0.01);
    expectBox(copyOf('a'), { x: 0, y: 0, width: 300, height: 50 });
    expect(copyOf('a').opacity).to.be.closeTo(0.75, 0.01);
  });

  it('a class turns a list into a grid, and back', async () => {
    const grid = '<style>.grid{display:grid;grid-template-columns:repeat(3,1fr)}</style>';
    const list = await mountList(rows('abc'), '', grid);
    await flown(() => list.classList.add('grid'), 0.5);
    expectBox(whereIs(list.children.c), { x: 100, y: 50, width: 200 });
    await landAll();
    await flown(() => list.classList.remove('grid'), 0.25);
    expectBox(whereIs(list.children.c), { x: 150, y: 25, width: 150 });
  });

  it('a change of text moves the marks after it', async () => {
    const list = await mountList(
      `<div style="white-space:pre;line-height:20px">One</div>${row('a')}`,
    );
    await flown(() => (list.firstChild.firstChild.data = 'One\nTwo\nThree'), 0.5);
    expectBox(whereIs(list.children.a), { y: 40 });
  });

  it('a mark that is rendered anew flies from its twin', async () => {
    const list = await mountList();
    await flown(() => (list.innerHTML = rows('cba')), 0.25);
    expectBox(whereIs(list.children.c), { y: 75 });
  });

  it('a removed mark leaves with the text that it had last', async () => {
    const list = await mountList();
    list.children.a.textContent = 'changed';
    // Its copy is renewed once changes have stopped.
    await framesAskedFor();
    await flown(() => list.children.a.remove());
    expect(copyOf('changed')).to.exist;
  });

  it('a framework’s render in a shadow root flies', async () => {
    const list = await mountList('<name-list names="abc"></name-list>');
    const host = list.firstChild;
    await flown(() => (host.names = 'cb'), 0.25);
    seek(host.shadowRoot.getAnimations(), 0.25);
    expectBox(whereIs(host.shadowRoot.querySelector('[match=c]')), { y: 75 });
    expect(copyOf('a').opacity).to.be.closeTo(0.75, 0.01);
  });

  it('a render in a shadow root that has no marks moves those after it', async () => {
    const list = await mountList();
    const host = document.createElement('div');
    host.attachShadow({ mode: 'open' });
    await playingAfter(() => list.prepend(host));
    await flown(() => (host.shadowRoot.innerHTML = '<div style="height:100px"></div>'), 0.5);
    expectBox(whereIs(list.children.a), { y: 50 });
  });

  it('a follower glides to its new twin', async () => {
    const pill =
      '<matched-geometry follower match="a" style="position:absolute"></matched-geometry>';
    const list = await mountList(pill + rows('abc'));
    await flown(() => (list.firstChild.match = 'c'), 0.25);
    expectBox(boxOf(list.firstChild), { y: 25 });
    await flown(() => (list.firstChild.match = 'b'), 0.5);
    expectBox(boxOf(list.firstChild), { y: 37.5 });
  });

  it('a click or a key starts a flight, and focus stays, with nothing for axe to find', async () => {
    const list = await mountList(
      `${row('a')}<matched-geometry match="b"><button>Grow</button></matched-geometry>`,
    );
    const button = list.querySelector('button');
    button.onclick = () => list.insertAdjacentHTML('afterbegin', row(`n${list.children.length}`));
    await flown(() => click(button), 0.5);
    expectBox(boxOf(button.parentElement), { y: 75 });
    await landAll();
    button.focus();
    await flown(() => press('Enter'), 0.5);
    expectBox(boxOf(button.parentElement), { y: 125 });
    expect(document.activeElement).to.equal(button);
    await landAll();
    await expect(list).to.be.accessible();
  });

  it('the property turns it off and on', async () => {
    const list = await mountList();
    const namespace = list.parentElement;
    expect(namespace.animated).to.be.true;
    namespace.animated = false;
    await looked();
    expect(await playingAfter(() => list.children.a.remove())).to.be.empty;
    namespace.animated = true;
    await started();
    await flown(() => list.children.b.remove(), 0.5);
    expectBox(whereIs(list.children.c), { y: 25 });
  });

  it('another one inside it flies no mark twice', async () => {
    const list = await mountList(`<nav-namespace animated>${rows('ab')}</nav-namespace>`);
    await flown(() => list.querySelector('#a').remove(), 0.5);
    expect(flyingClones()).to.have.length(1);
    expectBox(whereIs(list.querySelector('#b')), { y: 25 });
  });

  // Only Chromium can be told to prefer reduced motion.
  (canEmulate ? it : it.skip)('marks fade instead of moving, under reduced motion', async () => {
    await emulate({ reducedMotion: 'reduce' });
    const list = await mountList();
    const { b } = list.children;
    list.children.a.remove();
    await Promise.resolve();
    await frame();
    seek(moving(), 0.5);
    expectBox(boxOf(b), { y: 0 });
    expect(opacityOf(b)).to.be.closeTo(0.5, 0.01);
  });
});

describe('a change in mid-flight', () => {
  it('takes over from where a gliding mark is', async () => {
    const list = await mountList();
    const { a, c } = list.children;
    await flown(() => a.before(c), 0.5);
    await flown(() => list.append(c));
    expectBox(whereIs(c), { y: 50 });
    seek(moving(), 0.5);
    expectBox(whereIs(c), { y: 75 });
  });

  it('takes over from where a growing mark is', async () => {
    const list = await mountList();
    await flown(() => (list.style.width = '100px'), 0.5);
    await flown(() => (list.style.width = '400px'));
    expectBox(whereIs(list.children.a), { width: 200 });
  });

  it('lets marks go on coming and going', async () => {
    const list = await mountList();
    await flown(() => {
      list.children.a.remove();
      list.insertAdjacentHTML('beforeend', row('d'));
    }, 0.25);
    await flown(() => list.insertAdjacentHTML('beforeend', row('e')));
    expect(opacityOf(list.children.d)).to.be.closeTo(0.25, 0.01);
    expect(copyOf('a').opacity).to.be.closeTo(0.75, 0.01);
    await flown(() => list.children.d.remove());
    expect(copyOf('d').opacity).to.be.closeTo(0.25, 0.01);
  });

  it('leaves the flight alone if it moves nothing, even in every frame', async () => {
    const list = await mountList();
    list.parentElement.style.setProperty('--nav-duration', '200ms');
    list.children.a.remove();
    await until(() => moving().length > 0);
    const first = moving();
    await until(() => {
      list.title = String(performance.now());
      expect(first).to.include.members(moving());
      return moving().length === 0;
    });
  });
});

for (const engine of PLAYERS) {
  describe(`an animated namespace, with ${engine},`, () => {
    it('leaves a change in withTransition to that, and flies the next', async () => {
      const list = await mountList();
      const { a, b, c } = list.children;
      const { done } = await changed(() => b.before(c), { engine }, 0.25);
      const explicit = moving();
      await looked();
      expect(moving()).to.have.members(explicit);
      expectBox(whereIs(b), { y: 62.5 });
      await finish();
      await done;
      expect(await playingAfter(() => {})).to.be.empty;
      await flown(() => a.remove(), 0.5);
      expectBox(whereIs(b), { y: 75 });
    });

    it('takes over from withTransition, and gives way to it', async () => {
      const list = await mountList();
      const { a, c } = list.children;
      const timing = { duration: 60_000, easing: 'linear' };
      await flown(() => void withTransition(() => a.before(c), { engine, timing }), 0.5);
      await flown(() => list.append(c), 0.5);
      expectBox(whereIs(c), { y: 75 });
      await changed(() => a.before(c), { engine });
      expectBox(whereIs(c), { y: 75 });
    });

    it('stays out of the transitions of a stack in it', async () => {
      const page = await mountPage(`<nav-namespace animated style="${SLOW}"></nav-namespace>`);
      const stack = await mount(
        `<nav-screen>${rows('ab')}</nav-screen>
        <nav-destination name="a"><template>${rows('bc')}</template></nav-destination>`,
        `engine="${engine}"`,
      );
      page.firstChild.append(stack);
      await started();
      const isFlying = () => !!document.querySelector(':root > [popover]');
      const loading = Promise.withResolvers();
      stack.querySelector('nav-destination').loader = () => loading.promise;
      const pushing = pausedIn(stack, () => stack.push('a'), 0.5);
      await looked();
      loading.resolve();
      await pushing;
      await looked();
      expect(isFlying()).to.be.false;
      await land(stack);
      expect(await playingAfter(() => {})).to.be.empty;
      await flown(() => topScreen(stack).querySelector('#b').remove(), 0.5);
      expectBox(whereIs(topScreen(stack).querySelector('#c')), { y: 25 });
      expect(await playingAfter(() => stack.pop({ animate: false }))).to.be.empty;
    });
  });
}

describe('an animated namespace on a screen', () => {
  const mountOnScreen = async (attributes) => {
    const stack = await mount(
      `<nav-screen><nav-namespace animated style="${SLOW}">${rows('abc')}</nav-namespace></nav-screen>
      <nav-destination name="a" ${attributes}><template>A</template></nav-destination>`,
      '',
      '--nav-duration:60ms',
    );
    await started();
    await stack.push('a');
    await looked();
    return stack;
  };

  it('shows nothing of a change made while that was covered, and flies the next', async () => {
    const stack = await mountOnScreen('');
    expect(await playingAfter(() => stack.querySelector('#a').remove())).to.be.empty;
    const ended = oneEvent(stack, 'nav-transition-end');
    stack.pop();
    await ended;
    expect(await playingAfter(() => {})).to.be.empty;
    await flown(() => stack.querySelector('#b').remove(), 0.5);
    expectBox(whereIs(stack.querySelector('#c')), { y: 25 });
  });

  it('flies nothing over a sheet', async () => {
    const stack = await mountOnScreen('presentation="sheet"');
    expect(await playingAfter(() => stack.querySelector('#c').remove())).to.be.empty;
  });
});
