import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { compile } from 'tailwindcss';
import { documentOf, follow, onTop, usePages } from './site.js';

const CONTENT = `
  <nav-bar display="large"><button slot="trailing">Edit</button></nav-bar>
  <nav-link to="screen">Screen</nav-link> <nav-link to="sheet">Sheet</nav-link>
  <nav-link class="flex gap-4 p-4 text-red-600" to="screen"><span>A</span><span>B</span></nav-link>
  <matched-source match="a" class="size-16"></matched-source>`;

const APP = `
  <nav-tabs>
    <nav-tab name="a" label="A" badge="2">
      <svg slot="icon" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" /></svg>
      <nav-stack style="--nav-duration: 60ms; height: 100%">
        <nav-screen heading="Root">${CONTENT}</nav-screen>
        <nav-destination name="screen" heading="Screen"><template>${CONTENT}</template></nav-destination>
        <nav-destination name="sheet" heading="Sheet" presentation="sheet" detents="medium large">
          <template>${CONTENT}</template>
        </nav-destination>
      </nav-stack>
    </nav-tab>
    <nav-tab name="b" label="B"></nav-tab>
  </nav-tabs>`;

async function tailwind() {
  const source = readFileSync(createRequire(import.meta.url).resolve('tailwindcss/index.css'));
  return (await compile(String(source))).build('flex gap-4 p-4 text-red-600 size-16'.split(' '));
}

/** In the page: the boxes of the kit's own parts, which no reset is meant to change. */
function partsOf(elements) {
  return elements.flatMap((element) =>
    [element, ...element.shadowRoot.querySelectorAll('[part]')].map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const { color, backgroundColor, borderBottomWidth, padding } = getComputedStyle(part);
      const box = [x, y, width, height].map(Math.round);
      return [part.part.value, ...box, color, backgroundColor, borderBottomWidth, padding].join(
        ' ',
      );
    }),
  );
}

describe("Tailwind's reset", () => {
  const font = '<style>html { font: 16px/1.5 sans-serif }</style>';
  const open = usePages({
    'index.html': documentOf(font, APP),
    'tailwind.html': documentOf(`<link rel="stylesheet" href="/tailwind.css">${font}`, APP),
    'tailwind.css': tailwind(),
  });

  for (const [place, ...path] of [
    ['the root'],
    ['a pushed screen', 'screen'],
    ['a sheet', 'sheet'],
  ]) {
    it(`leaves the kit as it is, and its utilities apply, in ${place}`, async (t) => {
      const looks = [];
      let page;
      for (const url of ['/', '/tailwind.html']) {
        page = await open(t, url);
        for (const name of path) await follow(page, name);
        const selector = `nav-tabs, nav-tab, nav-stack, ${onTop('nav-bar')}, ${onTop('nav-link:not([class])')}`;
        looks.push(await page.$$eval(selector, partsOf));
      }
      assert.deepEqual(looks[1], looks[0]);

      const boxOf = async (selector) => (await page.$(onTop(selector))).boundingBox();
      const [first, second] = [await boxOf('.flex span'), await boxOf('.flex span + span')];
      assert.deepEqual([first.x, Math.round(second.x - first.x - first.width)], [16, 16]);
      assert.equal((await boxOf('matched-source')).height, 64);
    });
  }
});
