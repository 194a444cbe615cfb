import { expect, oneEvent } from '@open-wc/testing';
import {
  between,
  boxOf,
  expectBox,
  flyingClones,
  land,
  onEachPlayer,
  pauseAtProgress,
} from '../../support/browser/geometry.js';
import { screenshot, seesSnapshots } from '../../support/browser/pixels.js';
import { pausedIn, topScreen } from '../../support/browser/stack.js';
import { changed, mountPage, mountScreens } from './app.js';
import { picture } from './specimens.js';

const THUMBNAIL = { x: 0, y: 0, width: 80, height: 40 };
const PHOTO = { x: 0, y: 0, width: 400, height: 200 };

const inMark = (width, image) =>
  `<matched-geometry match="one" style="width:${width}px">${image}</matched-geometry>`;
const loaded = (width) => inMark(width, `<img src="${picture('red')}" style="width:100%">`);
let requests = 0;
/** The server answers only once `answer` has been asked for. */
const late = (width, style = 'width:100%') =>
  inMark(width, `<img src="/late-image?${Date.now()}-${requests++}" style="${style}">`);
const answer = () => fetch('/late-image/answer');
afterEach(answer);

async function expectRedAt({ x, y, width, height }) {
  const [red, green] = (await screenshot())({ x: x + width / 2, y: y + height - 4 });
  expect([red > 200, green < 50]).to.eql([true, true]);
}

onEachPlayer('a pair whose image is late', (engine) => {
  it("flies to the box that its twin's aspect ratio gives, and shows the twin until it loads", async () => {
    const stack = await mountScreens(engine, loaded(80), late(400), 'transition="fade"');
    await stack.querySelector('img').decode();
    await pausedIn(stack, () => stack.push('a'));
    pauseAtProgress(stack, 0.9);
    const box = between(THUMBNAIL, PHOTO, 0.9);
    expect(flyingClones(stack)).to.have.length(2);
    for (const clone of flyingClones(stack)) expectBox(clone, box);
    if (engine === 'flip' || seesSnapshots) await expectRedAt(box);
    await land(stack);
    const image = topScreen(stack).querySelector('img');
    expectBox(boxOf(image), PHOTO);
    await Promise.all([oneEvent(image, 'load'), answer()]);
    expectBox(boxOf(image), { height: 400 });
    expect(getComputedStyle(image)).to.include({ backgroundImage: 'none', aspectRatio: 'auto' });
  });
});

describe('a pair whose image is late', () => {
  it('flies back to a thumbnail that has yet to load', async () => {
    const stack = await mountScreens('flip', late(80), loaded(400));
    await stack.push('a', { animate: false });
    await topScreen(stack).querySelector('img').decode();
    await pausedIn(stack, () => stack.pop());
    pauseAtProgress(stack, 0.5);
    expectBox(flyingClones(stack)[0], between(THUMBNAIL, PHOTO, 0.5));
  });

  it('flies in withTransition', async () => {
    const page = await mountPage(loaded(80));
    await page.querySelector('img').decode();
    await changed(() => (page.innerHTML = late(400)), {}, 0.5);
    expectBox(flyingClones()[0], between(THUMBNAIL, PHOTO, 0.5));
  });

  it("isn't squashed if the image has no width either", async () => {
    const stack = await mountScreens('flip', loaded(80), late(400, ''));
    await stack.querySelector('img').decode();
    await pausedIn(stack, () => stack.push('a'));
    pauseAtProgress(stack, 0.9);
    expect(flyingClones(stack).filter(({ height }) => height < THUMBNAIL.height)).to.eql([]);
  });
});
