import { expect, oneEvent } from '@open-wc/testing';
import { click, hover, mouse, until } from '../../support/browser/input.js';
import {
  destination,
  errorsOf,
  mount,
  names,
  record,
  renderedScreens,
  topScreen,
} from '../../support/browser/stack.js';

const PENDING = '<template slot="pending">Loading {{params.id}}</template>';
const ERROR = '<template slot="error">Sorry: {{error}}</template>';

async function loading(templates = '', attributes = '') {
  const stack = await mount(
    `<nav-screen heading="Root">
      <button>Live</button> <nav-link to="a" param-id="1">One</nav-link> <nav-link to="a" param-id="2">Two</nav-link>
    </nav-screen>
    <nav-destination name="a" heading="{{data.title}}" ${attributes}><template>{{data.title}}</template>${templates}</nav-destination>`,
    '',
    '--nav-duration:50ms',
  );
  const loads = [];
  destination(stack, 'a').loader = (entry, { signal }) =>
    new Promise((resolve, reject) => loads.push({ entry, signal, resolve, reject }));
  const errors = errorsOf(stack);
  const push = async (id = 1) => {
    const { length } = loads;
    const done = stack.push({ name: 'a', params: { id } });
    return { done, ...(await until(() => loads[length])) };
  };
  return { stack, loads, errors, push, links: stack.querySelectorAll('nav-link') };
}

/** Waits until a load that starts now shows its pending template. Any earlier one is slow by then. */
async function loadHasBecomeSlow() {
  const { stack, push } = await loading(PENDING);
  const shown = oneEvent(stack, 'nav-transition-end');
  await push();
  await shown;
  stack.remove();
}

describe('a loader', () => {
  it('leaves the old screen live and painting until it has its data', async () => {
    const { stack, push } = await loading();
    const { done, resolve, entry } = await push();
    await loadHasBecomeSlow();
    await click(stack.querySelector('button'));
    expect(document.activeElement.textContent).to.equal('Live');
    expect(renderedScreens(stack).map(({ heading }) => heading)).to.eql(['Root']);
    resolve({ title: 'Kyoto' });
    expect(await done).to.be.true;
    expect(topScreen(stack)).to.deep.include({
      heading: 'Kyoto',
      textContent: 'Kyoto',
      data: { title: 'Kyoto' },
      entry,
    });
  });

  it('shows the pending template while it is slow, and settles only with the data', async () => {
    const { stack, push } = await loading(PENDING);
    const ends = record(stack, 'nav-transition-end');
    const { done, resolve } = await push();
    let settled = false;
    done.then(() => (settled = true));
    await until(
      () =>
        renderedScreens(stack)
          .map((screen) => screen.textContent)
          .join() === 'Loading 1',
    );
    await until(() => ends.length);
    expect(settled).to.be.false;
    resolve({ title: 'Kyoto' });
    expect(await done).to.be.true;
    expect(topScreen(stack).textContent).to.equal('Kyoto');
  });

  it('shows the error template when it fails', async () => {
    const { stack, push, errors } = await loading(ERROR);
    const { done, reject } = await push();
    reject(new Error('<offline>'));
    expect(await done).to.be.true;
    expect(topScreen(stack).textContent).to.equal('Sorry: <offline>');
    expect(errors).to.eql(['<nav-destination name="a">: <offline>']);
  });

  for (const templates of ['', PENDING]) {
    it(`takes the entry back when it fails ${templates ? 'after' : 'with no'} pending template`, async () => {
      const { stack, push, errors } = await loading(templates);
      const { done, reject } = await push();
      if (templates) await until(() => stack.screens.length === 2);
      reject(new Error('offline'));
      expect(await done).to.be.false;
      expect([names(stack), errors.length]).to.eql([[], 1]);
      expect(stack.querySelectorAll('nav-screen')).to.have.length(1);
    });

    it(`is aborted by leaving ${templates ? 'its pending screen' : 'early'}, and its late answer never shows`, async () => {
      const { stack, push, errors } = await loading(templates);
      const first = await push(1);
      if (templates) await until(() => stack.screens.length === 2);
      await stack.pop();
      await first.done;
      expect(first.signal.aborted).to.be.true;
      const second = await push(2);
      second.resolve({ title: 'Second' });
      first.resolve({ title: 'First' });
      await second.done;
      expect(stack.textContent).to.include('Second').and.not.include('First');
      expect(errors).to.eql([]);
    });
  }

  it('is aborted when the stack is removed, and starts again when that is back', async () => {
    const { stack, push, loads } = await loading();
    const { done, signal } = await push();
    const { parentElement } = stack;
    stack.remove();
    await done;
    await until(() => signal.aborted);
    parentElement.append(stack);
    (await until(() => loads[1])).resolve({ title: 'Back' });
    await stack.settled;
    expect(topScreen(stack).textContent).to.equal('Back');
  });
});

describe('preload', () => {
  afterEach(() => mouse.move(700, 550));

  it('is off unless it is asked for', async () => {
    // The links to `eager` show when a preload is due. One lies around the link, to share its hover.
    const stack = await mount(`
      <nav-screen>
        <nav-link to="eager" param-id="1"><nav-link to="a">One</nav-link></nav-link>
        <nav-link to="eager" param-id="2">Two</nav-link>
      </nav-screen>
      <nav-destination name="a"></nav-destination>
      <nav-destination name="eager" preload></nav-destination>`);
    const loads = [];
    for (const name of ['a', 'eager']) {
      destination(stack, name).loader = ({ params }) => loads.push(`${name}${params.id ?? ''}`);
    }
    const [, link, next] = stack.querySelectorAll('nav-link');
    await hover(link);
    await until(() => loads.length);
    link.focus();
    next.focus();
    await until(() => loads.includes('eager2'));
    expect(loads).to.eql(['eager1', 'eager2']);
  });

  for (const [how, act] of Object.entries({ hovering: hover, focusing: (link) => link.focus() })) {
    it(`builds the screen unseen on ${how}, and the link then uses it`, async () => {
      const { stack, loads, links } = await loading('', 'preload');
      await act(links[0]);
      (await until(() => loads[0])).resolve({ title: 'Early' });
      const screen = await until(() =>
        [...stack.children].find((child) => child.textContent === 'Early'),
      );
      expect([names(stack), screen.checkVisibility(), stack.screens.length]).to.eql([[], false, 1]);
      await click(links[0]);
      await stack.settled;
      expect(renderedScreens(stack)).to.eql([screen]);
      expect(loads.map(({ entry }) => entry.key)).to.eql([stack.top.key]);
    });
  }

  it('drops what goes unused', async () => {
    const { stack, loads, links } = await loading('', 'preload');
    links[0].focus();
    await until(() => loads[0]);
    links[1].focus();
    await until(() => loads[0].signal.aborted && loads[1]);
    links[1].blur();
    await until(() => loads[1].signal.aborted);
    expect(stack.querySelectorAll('nav-screen')).to.have.length(1);
  });

  it('keeps quiet about a failure, and tries again when the link is used', async () => {
    const { stack, loads, links, errors } = await loading(ERROR, 'preload');
    links[0].focus();
    (await until(() => loads[0])).reject(new Error('offline'));
    await until(() => loads[0].signal.aborted);
    links[0].click();
    (await until(() => loads[1])).resolve({ title: 'Online' });
    await stack.settled;
    expect([topScreen(stack).textContent, errors]).to.eql(['Online', []]);
  });
});
