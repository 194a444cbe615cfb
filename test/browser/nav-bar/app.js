import { fixture } from '@open-wc/testing';
import '../../../src/index.js';
import { SCROLLER, scrollerOf } from '../../support/browser/scroller.js';
import {
  intersectionsReported,
  sizesReported,
  updatesComplete,
} from '../../support/browser/signals.js';

/** A stack with `root` in its first screen, and `bar` in its destinations `trip` and `sheet`. */
export async function mount({ root = '<nav-bar></nav-bar>', bar = '<nav-bar></nav-bar>' } = {}) {
  const stack = await fixture(`
    <nav-stack ${SCROLLER} lang="en" style="position: absolute; top: 0; width: 360px; height: 400px">
      <nav-screen heading="Trips">${root}<div style="height: 3000px"></div></nav-screen>
      <nav-destination name="trip" heading="{{params.id}}">
        <template>${bar}</template>
      </nav-destination>
      <nav-destination name="sheet" heading="Sheet" presentation="sheet">
        <template>${bar}</template>
      </nav-destination>
    </nav-stack>`);
  await stack.settled;
  await updatesComplete(stack);
  await sizesReported();
  return stack;
}

export const trip = (id) => ({ name: 'trip', params: { id } });
export const topBar = (stack) => stack.screens.at(-1).querySelector('nav-bar');
export const part = (bar, name) => bar.shadowRoot.querySelector(`[part~=${name}]`);
export const box = (element) => element.getBoundingClientRect();

/** Scrolls the top screen, and waits until its bar knows. */
export async function scrollTo(stack, top) {
  await sizesReported();
  scrollerOf(stack.screens.at(-1)).scrollTop = top;
  await intersectionsReported();
}
