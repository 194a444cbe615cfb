import { expect, fixture, html } from '@open-wc/testing';
import * as user from './input.js';

const { finger, mouse, pen, secondFinger } = user;

async function pad(...types) {
  const element = await fixture(
    html`<div style="position: fixed; inset: 0; touch-action: none; user-select: none"></div>`,
  );
  const events = [];
  for (const type of types) element.addEventListener(type, (event) => events.push(event));
  return { element, events };
}

describe('the input harness', () => {
  for (const [name, pointer, kind] of [
    ['finger', finger, user.hasTouch ? 'touch' : 'mouse'],
    ['mouse', mouse, 'mouse'],
    ['pen', pen, user.hasPen ? 'pen' : 'mouse'],
  ]) {
    it(`drags the ${name} step by step`, async () => {
      const { events } = await pad('pointerdown', 'pointermove', 'pointerup');
      await pointer.down(20, 100);
      expect(events.at(-1)).to.include({ type: 'pointerdown', pointerType: kind, isTrusted: true });
      await pointer.move(220, 100, 4);
      expect(events.at(-1)).to.include({ type: 'pointermove', clientX: 220, buttons: 1 });
      await pointer.up();
      expect(events.at(-1)).to.include({ type: 'pointerup', clientX: 220 });
    });
  }

  it('cancels a touch without lifting it', async () => {
    const { events } = await pad('pointercancel', 'pointerup', 'click');
    await finger.down(50, 50);
    await finger.cancel();
    await user.until(() => events.length);
    expect(events.map(({ type }) => type)).to.eql(['pointercancel']);
  });

  it('holds two fingers and lifts them one by one', async function () {
    if (!user.hasSecondFinger) this.skip();
    const { events } = await pad('pointerup');
    await finger.down(50, 50);
    await secondFinger.down(200, 200);
    await secondFinger.up();
    expect(events.map(({ clientX }) => clientX)).to.eql([200]);
    await finger.up();
    expect(events.map(({ clientX }) => clientX)).to.eql([200, 50]);
  });

  it('flicks from the first point to the last', async () => {
    const { events } = await pad('pointerdown', 'pointerup');
    await user.flick([10, 50, 90, 130].map((x) => [x, 100]));
    expect(events.map(({ clientX }) => clientX)).to.eql([10, 130]);
  });

  it('taps, clicks, double-clicks and holds a modifier', async () => {
    const { element, events } = await pad('click');
    await user.tap(element);
    await user.click(element, { modifiers: ['Shift'] });
    await user.click(element, { count: 2 });
    expect(events.map(({ shiftKey }) => shiftKey)).to.eql([false, true, false, false]);
  });

  it('types, and tabs both ways', async () => {
    const { children } = await fixture(html`<div><input /><input /></div>`);
    await user.click(children[0]);
    await user.type('Hi, é');
    expect(children[0].value).to.equal('Hi, é');
    await user.press('Tab');
    expect(document.activeElement).to.equal(children[1]);
    await user.press('Shift+Tab');
    expect(document.activeElement).to.equal(children[0]);
  });

  it('tabs out of the page', async function () {
    // Only Firefox has a toolbar to tab to under its driver.
    if (user.browser !== 'firefox') this.skip();
    (await fixture('<button>Last</button>')).focus();
    await user.press('Tab');
    await user.until(() => !document.hasFocus());
  });

  it('starts the next test with focus back in the page', function () {
    if (user.browser !== 'firefox') this.skip();
    expect(document.hasFocus()).to.equal(true);
  });

  it('resizes the viewport', async () => {
    await user.resize(500, 400);
    expect(matchMedia('(width: 500px) and (height: 400px)').matches).to.equal(true);
  });

  it('emulates preferences', async function () {
    if (!user.canEmulate) this.skip();
    await user.emulate({ reducedMotion: 'reduce', colorScheme: 'dark' });
    const query = '(prefers-reduced-motion) and (prefers-color-scheme: dark)';
    expect(matchMedia(query).matches).to.equal(true);
  });

  it('starts each test from the same viewport and preferences', () => {
    expect([innerWidth, innerHeight]).to.eql([800, 600]);
    expect(matchMedia('(prefers-reduced-motion)').matches).to.equal(false);
  });

  it('collects garbage', async function () {
    if (!user.canCollectGarbage) this.skip();
    const dropped = new WeakRef({});
    await user.collectGarbage();
    expect(dropped.deref()).to.equal(undefined);
  });
});
