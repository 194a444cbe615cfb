import { expect } from '@open-wc/testing';
import { land, onEachPlayer, painted, withhold } from '../../support/browser/geometry.js';
import { BASIC, mount, pausedIn } from '../../support/browser/stack.js';

describe('a view transition on the document', () => {
  beforeEach(() => withhold(Element));

  for (const tint of ['opacity: .5', 'filter: invert(1)']) {
    it(`leaves a stack inside "${tint}" to FLIP, since snapshots would ignore that`, async () => {
      const stack = await mount(BASIC);
      expect(await pausedIn(stack, () => stack.push('a'))).to.include({
        engine: 'view-transition',
      });
      await land(stack);
      stack.parentElement.style.cssText = tint;
      expect(await pausedIn(stack, () => stack.pop())).to.include({ engine: 'flip' });
      await land(stack);
    });
  }
});

onEachPlayer('a slide', (engine) => {
  it('has no black box beneath a screen that can be seen through', async () => {
    const stack = await mount(BASIC, `engine="${engine}"`, '--nav-background: #fff8');
    expect(await pausedIn(stack, () => stack.push('a'), 0.2)).to.include({ engine });
    expect(stack.shadowRoot.querySelectorAll('.pane > .scrim')).to.have.length(0);
    expect(painted(stack.screens[0]).filter).to.match(/brightness\(0.9/);
    await land(stack);
  });
});
