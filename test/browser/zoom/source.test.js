import { expect } from '@open-wc/testing';
import {
  boxOf,
  expectBox,
  land,
  flyingClones,
  onEachPlayer,
  painted,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { click } from '../../support/browser/input.js';
import { pausedIn, topScreen } from '../../support/browser/stack.js';
import { warnings } from '../../support/browser/warnings.js';
import { CARD, card, mountCards, openTrip, sourceOf, trip } from './app.js';

/** Where the top screen is painted in the first moment of a push. */
async function startOf(stack, push) {
  await pausedIn(stack, push);
  return painted(topScreen(stack));
}

/** Where it is painted in the last moment of its pop. */
async function landingOf(stack) {
  const screen = topScreen(stack);
  await pausedIn(stack, () => stack.pop(), 0.999);
  return painted(screen);
}

const openAtOnce = (stack) => openTrip(stack, 'kyoto', { animate: false });

onEachPlayer("a zoom's source", (engine) => {
  it('is landed on in its new place, if it moved while covered', async () => {
    const stack = await mountCards(engine);
    await openTrip(stack);
    sourceOf(stack).style.margin = '300px 0 0 200px';
    expectBox(await landingOf(stack), { x: 200, y: 300, width: 100, height: 100 });
  });

  it('is found again after its list has been rebuilt', async () => {
    const stack = await mountCards(engine, card('kyoto'), '', trip('', ''));
    await pausedIn(stack, () => click(sourceOf(stack)));
    await land(stack);
    stack.screens[0].innerHTML = card('oslo', '') + card('kyoto', '');
    expectBox(await landingOf(stack), { x: 0, y: 100, width: 100, height: 100 });
  });

  it('is brought into view first, if it is scrolled out of it', async () => {
    const stack = await mountCards(engine, card('kyoto', 'margin:2000px 60px'));
    stack.screens[0].style.scrollBehavior = 'smooth';
    await openAtOnce(stack);
    const landing = await landingOf(stack);
    expectBox(landing, { x: 60, y: 400, width: 100, height: 100 });
    await land(stack);
    expectBox(boxOf(sourceOf(stack)), landing);
  });

  it('gives way to a plain scale and fade, if it has gone', async () => {
    const stack = await mountCards(engine);
    await openAtOnce(stack);
    sourceOf(stack).remove();
    const landing = await landingOf(stack);
    expectBox(landing, { x: 80, y: 100, width: 240, height: 300 });
    expect(landing.opacity).to.be.closeTo(0, 0.01);
    expect(flyingClones(stack)).to.be.empty;
  });

  it('is the one that was used, of two with one match', async () => {
    const logged = warnings();
    const stack = await mountCards(engine, card('kyoto', '') + card('kyoto'));
    const used = stack.querySelectorAll('matched-source')[1];
    const place = boxOf(used);
    expectBox(await startOf(stack, () => click(used)), place);
    await land(stack);
    expectBox(await landingOf(stack), place);
    expect(logged).to.be.empty;
  });

  it("is the first of two, with one warning, where that can't be told", async () => {
    const logged = warnings();
    const stack = await mountCards(engine, card('kyoto', '') + card('kyoto'));
    const place = boxOf(sourceOf(stack));
    expectBox(await startOf(stack, () => openTrip(stack)), place);
    await land(stack);
    expectBox(await landingOf(stack), place);
    expect(logged).to.have.length(1);
    expect(logged[0]).to.include('<matched-source match="kyoto">');
  });

  it('is found two shadow roots deep', async () => {
    const stack = await mountCards(engine, '<div></div>');
    const outer = stack.querySelector('div').attachShadow({ mode: 'open' });
    outer.innerHTML = '<div></div>';
    const inner = outer.firstChild.attachShadow({ mode: 'open' });
    inner.innerHTML = card('kyoto');
    expectBox(await startOf(stack, () => openTrip(stack)), { x: 60, y: 120, width: 100 });
  });

  it("is in the destination's namespace", async () => {
    const cards = `${card('kyoto', '')}<nav-namespace name="hero">${card('kyoto')}</nav-namespace>`;
    const destination = trip('', 'source="{{params.id}}" namespace="hero"');
    const stack = await mountCards(engine, cards, '', destination);
    expectBox(await startOf(stack, () => openTrip(stack)), { x: 60, y: 220 });
  });

  it('can be named at the pop, as after paging through photos', async () => {
    const stack = await mountCards(engine, card('kyoto', '') + card('oslo'));
    await openAtOnce(stack);
    const screen = topScreen(stack);
    await pausedIn(stack, () => stack.pop({ source: 'oslo' }), 0.999);
    expectBox(painted(screen), { x: 60, y: 220, width: 100, height: 100 });
  });

  it('can be any element that code gives', async () => {
    const stack = await mountCards(engine, `<p style="${CARD};margin:40px">Plain</p>`);
    const source = stack.querySelector('p');
    const place = boxOf(source);
    expectBox(await startOf(stack, () => openTrip(stack, 'x', { source })), place);
  });

  it("isn't cut by a scroller that it is fixed outside of", async () => {
    const fixed = card('kyoto', 'position:fixed;left:200px;top:300px');
    const stack = await mountCards(engine, `<div style="height:50px;overflow:auto">${fixed}</div>`);
    const start = await startOf(stack, () => openTrip(stack));
    expectBox(start, { x: 200, y: 300, width: 100, height: 100 });
  });

  it('is returned to when the push turns round', async () => {
    const stack = await mountCards(engine);
    const place = boxOf(sourceOf(stack));
    await pausedIn(stack, () => openTrip(stack));
    const screen = topScreen(stack);
    pauseAtProgress(stack, 0.4);
    await stack.pop();
    expect(screen.isConnected).to.be.false;
    expectBox(boxOf(sourceOf(stack)), place);
    expect(getComputedStyle(sourceOf(stack)).opacity).to.equal('1');
  });
});
