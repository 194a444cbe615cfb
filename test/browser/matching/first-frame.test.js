import { expect, fixture } from '@open-wc/testing';
import { flyingClones } from '../../support/browser/geometry.js';
import { browser, touchTargetsPainted as painted } from '../../support/browser/input.js';
import { changedPixels, screenshot, seesSnapshots } from '../../support/browser/pixels.js';
import { PLAYERS, mount, pausedIn } from '../../support/browser/stack.js';
import { changed } from './app.js';
import { COPIED, MEDIA, SURROUNDINGS, UNCOPIED, cellAt, gallery, prepare } from './specimens.js';

const ALL = { ...COPIED, ...UNCOPIED, ...MEDIA };
const SIZE = 'width:780px;height:580px';

/** Smoothing differs a little between layers. */
const TOLERANCE = 12;

async function atRest(specimens, parent) {
  await prepare(specimens, parent);
  // A WebGL frame can be read until it has been shown.
  await painted();
  return screenshot();
}

/** The specimens that no longer look as they did, with how many pixels have changed. */
async function changedSince(before, specimens) {
  // WebKitGTK shows a WebGL canvas that has a new box only once it has been drawn again.
  if (browser === 'webkit') await painted();
  const now = await screenshot();
  return Object.keys(specimens)
    .map((name, index) => [name, changedPixels(before, now, cellAt(index))])
    .filter(([, count]) => count > TOLERANCE)
    .join('; ');
}

/** A plain twin for each specimen, larger and further down. */
const twins = (specimens) =>
  Object.keys(specimens)
    .map(
      (name) =>
        `<matched-geometry match="${name}" style="position:absolute;left:300px;top:400px;width:160px;height:120px"></matched-geometry>`,
    )
    .join('');

const mountGallery = (engine, lower, upper, attributes = '') =>
  mount(
    `<nav-screen>${SURROUNDINGS}${lower}</nav-screen>
    <nav-destination name="a" ${attributes}><template>${upper}</template></nav-destination>`,
    `engine="${engine}"`,
    SIZE,
  );

for (const engine of seesSnapshots ? PLAYERS : ['flip']) {
  describe(`what a mark holds looks as it did at rest, in the first frame on ${engine}`, () => {
    it('of a push', async () => {
      const specimens = engine === 'flip' ? ALL : COPIED;
      const stack = await mountGallery(engine, gallery(specimens), twins(specimens));
      const before = await atRest(specimens, stack);
      expect(await pausedIn(stack, () => stack.push('a'))).to.include({ engine });
      expect(flyingClones(stack).length).to.be.at.least(Object.keys(COPIED).length * 2);
      expect(await changedSince(before, specimens)).to.equal('');
    });

    it('of a change that replaces the mark', async () => {
      // What has left the page and can't be copied is only in a snapshot.
      const specimens = engine === 'flip' ? COPIED : ALL;
      const page = await fixture(
        `<div style="position:absolute;left:0;top:0;${SIZE}">${SURROUNDINGS}${gallery(specimens)}</div>`,
      );
      const before = await atRest(specimens, page);
      await changed(() => (page.innerHTML = twins(specimens)), { engine });
      expect(await changedSince(before, specimens)).to.equal('');
    });

    for (const name of ['gradient', 'WebGL']) {
      it(`of a zoom: ${name}`, async () => {
        const specimens = { [name]: ALL[name] };
        const zoom = `transition="zoom" source="${name}"`;
        const stack = await mountGallery(engine, gallery(specimens, 'matched-source'), '', zoom);
        const before = await atRest(specimens, stack);
        await pausedIn(stack, () => stack.push('a'));
        expect(await changedSince(before, specimens)).to.equal('');
      });
    }
  });
}
