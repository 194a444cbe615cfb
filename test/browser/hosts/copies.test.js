import { expect } from '@open-wc/testing';
import * as first from '../../../src/index.js';
import { until } from '../../support/browser/input.js';
import { PLAYERS, errorsOf, mount, names, pausedIn, resume } from '../../support/browser/stack.js';
import { TOUR, TOURED, tour } from './tour.js';

const copyOf = (file) => import(`/copy/src/${file}.ts`);

describe('a second copy of the kit', () => {
  let second;
  before(async () => {
    second = await copyOf('index');
  });

  it('loads, and leaves the tags to the first', async () => {
    expect(second.NavStack).not.to.equal(first.NavStack);
    expect(customElements.get('nav-stack')).to.equal(first.NavStack);
    expect(await tour(await mount(TOUR, '', '--nav-duration:60ms'))).to.equal(TOURED);
  });

  it("drives the first one's stack with its navigator, and finds that from inside", async () => {
    const stack = await mount();
    const navigator = (stack.navigator = second.createNavigator());
    expect(await navigator.push('a', { animate: false })).to.equal(true);
    expect(stack.screens).to.have.length(2);
    expect(second.navigatorFor(stack.screens[1].querySelector('p'))).to.equal(navigator);
    await stack.push('b', { animate: false });
    expect(names(navigator)).to.eql(['a', 'b']);
  });

  it('registers transitions that the first can play', async () => {
    second.defineTransition('shy', {
      front: { opacity: [0, 1] },
      timing: second.spring({ duration: 60 }),
    });
    await copyOf('effects');
    const stack = await mount();
    const errors = errorsOf(stack);
    for (const transition of ['shy', 'cube']) {
      const played = await pausedIn(stack, () => stack.push('a', { transition }));
      resume(stack);
      await played.done;
      expect(played.transition).to.equal(transition);
    }
    expect(errors).to.eql([]);
  });

  for (const engine of PLAYERS) {
    it(`moves the first one's matched elements (${engine})`, async () => {
      const stack = await mount(TOUR);
      const title = stack.querySelector('matched-geometry');
      const done = second.withTransition(() => void (title.style.marginLeft = '90px'), { engine });
      await until(() => title.getAnimations().length);
      await done;
      expect(title.getAnimations()).to.eql([]);
    });
  }
});
