import { expect } from '@open-wc/testing';
import { click, hover, mouse, until } from '../../support/browser/input.js';
import {
  destination,
  mount,
  names,
  renderedScreens,
  topScreen,
} from '../../support/browser/stack.js';
import { ERROR, loading } from '../core/loading.js';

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

  it("gives the loader the link's URL, and builds again for another spelling of it", async () => {
    const stack = await mount(`
      <nav-screen><nav-link href="/a?tag=x&tag=y">Both</nav-link> <nav-link href="/a?tag=y">One</nav-link></nav-screen>
      <nav-destination name="a" route="/a" preload></nav-destination>`);
    const searches = [];
    destination(stack, 'a').loader = (_, { url }) => searches.push(url.search);
    const [both, one] = stack.querySelectorAll('nav-link');
    both.focus();
    await until(() => searches.length === 1);
    await click(one);
    await stack.settled;
    expect(searches).to.eql(['?tag=x&tag=y', '?tag=y']);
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

  it('drops the screen of a link that was disabled under the pointer', async () => {
    const { loads, links } = await loading('', 'preload');
    await hover(links[0]);
    await until(() => loads[0]);
    links[0].disabled = true;
    await mouse.move(700, 550);
    await until(() => loads[0].signal.aborted);
    expect(loads).to.have.length(1);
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
