import { expect } from '@open-wc/testing';
import { createNavigator } from '../../../src/index.js';
import { BASIC, mount, topScreen } from '../../support/browser/stack.js';

const NESTED = `${BASIC}
  <nav-destination name="flow"><template><nav-stack>${BASIC}</nav-stack></template></nav-destination>`;

async function nested() {
  const outer = await mount(NESTED, 'transition="none"');
  await outer.push('flow');
  return [outer, topScreen(outer).querySelector('nav-stack')];
}

describe('a result that a nested stack waits for', () => {
  it('is undefined once the screen around that stack has left', async () => {
    const [outer, inner] = await nested();
    const result = inner.pushForResult('a');
    await outer.pop();
    expect(await result).to.equal(undefined);
  });

  it('still comes after both stacks have been out of the page', async () => {
    const [outer, inner] = await nested();
    const result = inner.pushForResult('a');
    const parent = outer.parentNode;
    outer.remove();
    await outer.settled;
    parent.append(outer);
    inner.pop({ result: 'kept' });
    expect(await result).to.equal('kept');
  });

  it('is left to a navigator from outside, which lives on', async () => {
    const [outer, inner] = await nested();
    const navigator = (inner.navigator = createNavigator());
    const result = navigator.pushForResult('a');
    await outer.pop();
    navigator.pop({ result: 'kept' });
    expect(await result).to.equal('kept');
  });
});
