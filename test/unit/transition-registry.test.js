// The registry of transitions, which copies of the kit from different releases share.
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { defineTransition } from '../../dist/motion/transitions.js';

const REGISTRY = Symbol.for('nav-stack-elements.transitions');
const DROP = { front: { opacity: [0, 1] } };
const RELEASED_SLIDE = { front: {} };

/** Release 0.1 has its built-in transitions only in a map that it creates. */
function loadReleasedCopy() {
  globalThis[REGISTRY] ??= new Map([['slide', RELEASED_SLIDE]]);
  return globalThis[REGISTRY];
}

let copies = 0;
const loadBuiltIn = () => import(`../../dist/motion/built-in.js?copy=${copies++}`);

afterEach(() => delete globalThis[REGISTRY]);

describe('the registry of transitions', () => {
  it('gives a released copy its built-in transitions, and those defined before it came', () => {
    defineTransition('drop', {});
    defineTransition('rise', DROP);
    defineTransition('drop', DROP);
    const expected = [
      ['slide', RELEASED_SLIDE],
      ['drop', DROP],
      ['rise', DROP],
    ];
    assert.deepEqual([...loadReleasedCopy()], expected);
  });

  it('has all that a released copy expects, if that comes second', async () => {
    await loadBuiltIn();
    const registry = loadReleasedCopy();
    for (const name of ['slide', 'slide-up', 'fade', 'scale', 'zoom', 'none'])
      assert.ok(registry.has(name), name);
    assert.ok(registry.get('zoom').isStandIn);
  });

  it('gets the newer names, if a released copy came first', async () => {
    const registry = loadReleasedCopy();
    await loadBuiltIn();
    assert.equal(registry.get('slide'), RELEASED_SLIDE);
    assert.ok(registry.has('platform'));
  });

  it('keeps what the page has defined, before the built-in transitions came or after', async () => {
    defineTransition('slide', DROP);
    const { transitions, replaceStandIn } = await loadBuiltIn();
    defineTransition('shared-axis', DROP);
    replaceStandIn('shared-axis', {});
    assert.equal(transitions.get('slide'), DROP);
    assert.equal(transitions.get('shared-axis'), DROP);
  });
});
