import { expect } from '@open-wc/testing';
import {
  between,
  boxOf,
  expectBox,
  land,
  flyingClones,
  onEachPlayer,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { resize } from '../../support/browser/input.js';
import { sizesReported } from '../../support/browser/signals.js';
import {
  animationsOf,
  destination,
  errorsOf,
  pausedIn,
  record,
  topScreen,
} from '../../support/browser/stack.js';
import { warnings } from '../../support/browser/warnings.js';
import { LARGE, SMALL, at, isHidden, mark, mountScreens } from './app.js';

const OTHER = { x: 300, y: 20, width: 40, height: 40 };
const FOOT = { x: 0, y: 420, width: 400, height: 60 };

async function pushedTo(stack, progress) {
  const played = await pausedIn(stack, () => stack.push('a'));
  pauseAtProgress(stack, progress);
  return played;
}

function expectFlying(stack, ...boxes) {
  const flying = flyingClones(stack);
  expect(flying).to.have.length(boxes.length * 2);
  for (const [index, one] of flying.entries()) expectBox(one, boxes[index >> 1]);
}

onEachPlayer('matched geometry across screens', (engine) => {
  it('flies several pairs at once, there and back', async () => {
    const stack = await mountScreens(
      engine,
      mark('one', SMALL) + mark('two', OTHER),
      mark('one', LARGE) + mark('two', FOOT),
    );
    for (const change of [() => stack.push('a'), () => stack.pop()]) {
      expect(await pausedIn(stack, change)).to.include({ engine });
      const marks = [...stack.querySelectorAll('matched-geometry')];
      for (const t of [0, 0.5, 1]) {
        pauseAtProgress(stack, t);
        expectFlying(stack, between(SMALL, LARGE, t), between(OTHER, FOOT, t));
      }
      expect(marks.filter((one) => one.checkVisibility()).map(isHidden)).to.not.include(false);
      await land(stack);
      expect(marks.map(isHidden)).to.not.include(true);
      expect(flyingClones(stack)).to.be.empty;
    }
  });

  it('matches twins that are two shadow roots deep', async () => {
    const deep = (markup) => {
      const host = document.createElement('div');
      const middle = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
      middle.attachShadow({ mode: 'open' }).innerHTML = markup;
      return host;
    };
    const stack = await mountScreens(engine, '', '');
    stack.screens[0].append(deep(mark('one', SMALL)));
    destination(stack, 'a').renderer = () => deep(mark('one', LARGE));
    expect(await pushedTo(stack, 0.5)).to.include({ engine });
    expectFlying(stack, between(SMALL, LARGE, 0.5));
  });

  it('keeps named namespaces apart, so that an image and a title share one match', async () => {
    const stack = await mountScreens(
      engine,
      mark('one', SMALL, 'namespace="image"') + mark('one', OTHER, 'namespace="title"'),
      `<nav-namespace name="title">${mark('one', FOOT)}</nav-namespace>` +
        mark('one', LARGE, 'namespace="image"'),
    );
    await pushedTo(stack, 0.5);
    expectFlying(stack, between(OTHER, FOOT, 0.5), between(SMALL, LARGE, 0.5));
  });

  it("isn't cut off by the scroller that it leaves, and shows no more than that did", async () => {
    const scroller = `<div style="${at({ x: 0, y: 0, width: 200, height: 80 })};overflow:hidden">`;
    const stack = await mountScreens(
      engine,
      `${scroller}${mark('one', SMALL)}</div>`,
      mark('one', LARGE),
    );
    await pushedTo(stack, 0);
    const shown = { ...SMALL, height: 40 };
    expectFlying(stack, shown);
    pauseAtProgress(stack, 0.5);
    expectFlying(stack, between(shown, LARGE, 0.5));
    expect(stack.screens[0].contains(flyingClones(stack)[0].element)).to.be.false;
  });

  it('flies along with a zoom, and leaves no second copy in its source', async () => {
    const inner = mark('one', { x: 10, y: 10, width: 20, height: 20 }, '', 'Title');
    const stack = await mountScreens(
      engine,
      `<matched-source match="card" style="${at(SMALL)}">${inner}</matched-source>`,
      mark('one', LARGE),
      'transition="zoom" source="card"',
    );
    await pushedTo(stack, 0);
    const [source, lower] = flyingClones(stack);
    expectBox(source, SMALL);
    expectBox(lower, { x: 30, y: 50, width: 20, height: 20 });
    expect([...source.element.shadowRoot.querySelectorAll('*')].filter(isHidden)).to.have.length(1);
  });
});

describe('matched geometry across screens', () => {
  it('flies into a sheet and out of it', async () => {
    const attributes = 'presentation="sheet" detents="300px"';
    const stack = await mountScreens('auto', mark('one', SMALL), mark('one', OTHER), attributes);
    await pushedTo(stack, 0);
    expectFlying(stack, SMALL);
    pauseAtProgress(stack, 1);
    const [landing] = flyingClones(stack);
    await land(stack);
    expectBox(landing, boxOf(topScreen(stack).querySelector('matched-geometry')));
    await pausedIn(stack, () => stack.dismiss());
    expectFlying(stack, landing);
    pauseAtProgress(stack, 0);
    expectFlying(stack, SMALL);
  });

  for (const [what, lower] of Object.entries({
    'is scrolled out of view': mark('one', { ...SMALL, y: 900 }),
    'is not rendered': `<div hidden>${mark('one', SMALL)}</div>`,
    'has another match': mark('two', SMALL),
    'is in a namespace apart': `<nav-namespace>${mark('one', SMALL)}</nav-namespace>`,
  })) {
    it(`doesn't fly, or hide, one whose twin ${what}`, async () => {
      const stack = await mountScreens('auto', lower, mark('one', LARGE));
      await pushedTo(stack, 0.5);
      expect(flyingClones(stack)).to.be.empty;
      expect(isHidden(topScreen(stack).querySelector('matched-geometry'))).to.be.false;
    });
  }

  it('warns once of a match used twice on a screen, and flies the first', async () => {
    const logged = warnings();
    const stack = await mountScreens(
      'auto',
      mark('one', SMALL) + mark('one', OTHER),
      mark('one', LARGE),
    );
    await pushedTo(stack, 0);
    expectFlying(stack, SMALL);
    expect(logged).to.have.length(1);
    expect(logged[0]).to.include('<matched-geometry match="one">');
  });

  it('is not replayed by a resize or a re-render', async () => {
    const stack = await mountScreens('auto', mark('one', SMALL), mark('one', LARGE));
    await stack.push('a');
    const starts = record(stack, 'nav-transition-start');
    topScreen(stack).innerHTML = mark('one', FOOT);
    await resize(600, 400);
    await sizesReported();
    expect(animationsOf(stack)).to.be.empty;
    await stack.settled;
    expect(starts).to.be.empty;
  });

  for (const [attributes, lower, upper] of [
    ['properties="position"', { x: 200, y: 240, width: 80 }, { x: -80, y: 0, width: 280 }],
    ['properties="position" anchor="top-leading"', { x: 100, y: 200 }, { x: 20, y: 40 }],
    ['properties="position" anchor="top-leading" dir="rtl"', { x: 300 }, { x: -180 }],
    ['properties="position" anchor="100% 50%"', { x: 300, y: 240 }, { x: -180, y: 0 }],
    ['properties="size"', { x: -80, y: 0, width: 280 }, { x: 200, y: 240, width: 80 }],
    ['properties="size" anchor="bottom"', { x: -80, y: -40 }, { x: 200, y: 280, height: 80 }],
  ]) {
    it(`takes from its twin what ${attributes} says`, async () => {
      const stack = await mountScreens('auto', mark('one', SMALL), mark('one', LARGE, attributes));
      await pushedTo(stack, 0);
      expectBox(flyingClones(stack)[0], SMALL);
      expectBox(flyingClones(stack)[1], upper);
      pauseAtProgress(stack, 1);
      expectBox(flyingClones(stack)[0], lower);
      expectBox(flyingClones(stack)[1], LARGE);
    });
  }

  it('reports properties and an anchor that it cannot read, and flies by the defaults', async () => {
    const upper = mark('one', LARGE, 'properties="colour" anchor="middle"');
    const stack = await mountScreens('auto', mark('one', SMALL), upper);
    const errors = errorsOf(stack);
    await pushedTo(stack, 0.5);
    expectFlying(stack, between(SMALL, LARGE, 0.5));
    expect(errors).to.have.length(2);
    expect(errors.join()).to.match(/<matched-geometry>: properties="colour".*anchor="middle"/);
  });
});
