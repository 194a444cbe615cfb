// Compares the manifest that the JSDoc gives with what the elements really have.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { createManifest } from '../../../scripts/manifest.js';
import { pkg, root, tags } from '../../../scripts/package.js';
import { useSite } from '../../support/site.js';

const elements = createManifest().modules.flatMap(({ declarations }) => declarations);
const sorted = (names) => [...new Set(names)].sort();
const namesOf = (items = []) => sorted(items.map(({ name }) => name));
const inManifest = (kind) => namesOf(elements.flatMap((element) => element[kind] ?? []));

const source = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(join(root, 'src', file), 'utf8').replace(/\/\*\*[^]*?\*\//g, ''))
  .join('\n');
const inSource = (pattern, text = source) =>
  sorted([...text.matchAll(pattern)].map((match) => match[1]));

/** Members that are marked protected or internal, which a prototype doesn't show. */
const INTERNAL = /Callback$|^(constructor|createRenderRoot|willUpdate|changed|reflect)$/;

/** In the page. Names that start with an underscore are the kit's own. */
function inspect(tag) {
  const { constructor, shadowRoot } = document.querySelector(tag);
  const all = (selector) => [...(shadowRoot?.querySelectorAll(selector) ?? [])];
  const isPublic = (name) => !name.startsWith('_');
  const members = [];
  let { prototype } = constructor;
  // The chain goes on to Lit's base class or the browser's.
  for (
    ;
    !Object.hasOwn(prototype, 'performUpdate') && prototype !== HTMLElement.prototype;
    prototype = Object.getPrototypeOf(prototype)
  )
    members.push(...Object.getOwnPropertyNames(prototype));
  return {
    attributes: constructor.observedAttributes,
    members: members.filter((name) => !(name in prototype)),
    parts: all('[part]')
      .flatMap(({ part }) => [...part])
      .filter(isPublic),
    slots: all('slot')
      .map(({ name }) => name)
      .filter(isPublic),
  };
}

/** A stack has these only while a request of `pages` is slow, or has gone wrong. */
async function inspectRequests(page) {
  const seen = [];
  const lookAfter = async (clicked, awaited) => {
    await page.click(clicked);
    const isThere = (selector) =>
      document.querySelector('nav-stack').shadowRoot.querySelector(selector);
    await page.waitForFunction(isThere, {}, awaited);
    seen.push(await page.evaluate(inspect, 'nav-stack'));
  };
  await page.setOfflineMode(true);
  await lookAfter('a', '[name=load-failed]');
  await lookAfter('button', '[name=send-failed]');
  await page.setOfflineMode(false);
  await lookAfter('button', '[part=answer]');
  await page.keyboard.press('Escape');
  await page.setRequestInterception(true);
  // Nothing answers it.
  page.on('request', () => {});
  await lookAfter('a', '[part=progress]');
  return seen;
}

describe('the manifest', () => {
  const open = useSite((folder) => {
    const script = `${pkg.name}.min.js`;
    copyFileSync(join(root, 'dist', script), join(folder, script));
    copyFileSync(new URL('every-element.html', import.meta.url), join(folder, 'index.html'));
    copyFileSync(new URL('pages.html', import.meta.url), join(folder, 'pages.html'));
    writeFileSync(join(folder, 'thanks.html'), 'Thank you');
  });

  it('has every tag', () => {
    assert.deepEqual(sorted(elements.map(({ tagName }) => tagName)), sorted(tags));
    assert.deepEqual(inSource(/^define\('([\w-]+)'/gm), sorted(tags));
  });

  it('has the CSS properties that the source reads, and no others', () => {
    assert.deepEqual(inManifest('cssProperties'), inSource(/(--nav-[a-z-]+)/g));
  });

  it('has the events that have types, and no others', () => {
    const maps = inSource(/interface \w+EventMap {([^}]*)}/g).join();
    assert.deepEqual(inManifest('events'), inSource(/'([\w-]+)':/g, maps));
    const fired = inSource(/(?:Event|super)\(\s*'(nav-[\w-]+)'/g);
    assert.deepEqual(
      fired.filter((name) => !inManifest('events').includes(name)),
      [],
    );
  });

  it('says what each thing is for', () => {
    const kinds = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];
    const things = elements.flatMap((element) => [
      element,
      ...kinds.flatMap((kind) => element[kind] ?? []),
    ]);
    assert.deepEqual(namesOf(things.filter(({ description }) => !description)), []);
  });

  it("has each element's attributes, members, parts and slots", async (t) => {
    const page = await open(t);
    const allow = /DISCONNECTED|could not fetch|no answer/;
    const duringRequests = await inspectRequests(await open(t, '/pages.html', { allow }));
    for (const { tagName, attributes, members, cssParts, slots } of elements) {
      await t.test(`<${tagName}>`, async () => {
        const real = await page.evaluate(inspect, tagName);
        const all = [real, ...(tagName === 'nav-stack' ? duringRequests : [])];
        const found = (kind) => sorted(all.flatMap((one) => one[kind]));
        const missing = (names, items) => names.filter((name) => !namesOf(items).includes(name));
        assert.deepEqual(missing(real.attributes, attributes), []);
        assert.deepEqual(
          missing(
            real.members.filter((name) => !INTERNAL.test(name)),
            members,
          ),
          [],
        );
        assert.deepEqual(namesOf(cssParts), found('parts'));
        // A destination's slots name its templates, which it reads and doesn't show.
        if (tagName !== 'nav-destination') assert.deepEqual(namesOf(slots), found('slots'));
      });
    }
  });
});
