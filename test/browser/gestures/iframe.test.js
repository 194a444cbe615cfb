import { expect } from '@open-wc/testing';
import { finger } from '../../support/browser/input.js';
import { topScreen } from '../../support/browser/stack.js';
import { trip, visit } from '../history/site.js';
import { SLOP, boxOf, hold, lift } from './hand.js';

describe('a swipe in an iframe', () => {
  it('goes on, and completes, after the node that it began on is removed', async () => {
    const visitor = await visit('/');
    const { stack } = visitor;
    await stack.push(trip('kyoto'));
    const screen = topScreen(stack);
    const start = boxOf(screen).x;
    await hold([start + 15, 300], [start + 115, 300]);
    screen.querySelector('div').remove();
    await finger.move(start + 415, 300, 3);
    expect(boxOf(screen).x - start).to.be.closeTo(400 - SLOP, 1.5);
    await lift();
    await visitor.sees('/');
  });
});
