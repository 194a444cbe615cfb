import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { settled } from '../../support/site.js';
import { useExamples } from './browser.js';
import { exampleAt, examplesIn } from './pages.js';

/** In the page: the tags, attributes and destinations that don't exist, also inside templates. */
function unknownNames() {
  const all = (parent) =>
    [...parent.querySelectorAll('*')].flatMap((one) =>
      one.localName === 'template' ? all(one.content) : one,
    );
  const isGlobal = (name) =>
    /^(class$|aria-|data-|param-)/.test(name) ||
    Object.keys(HTMLElement.prototype)
      .concat(Object.keys(Element.prototype))
      .some((key) => key.toLowerCase() === name);
  const places = all(document).filter(({ localName }) => localName === 'nav-destination');
  const isPlace = (to) =>
    to.includes('{{') || places.some((place) => [to, '*'].includes(place.getAttribute('name')));
  return all(document).flatMap((element) => {
    const tag = element.localName;
    if (!/^(nav|matched)-/.test(tag)) return [];
    const defined = customElements.get(tag);
    if (!defined) return `<${tag}>`;
    const to = element.getAttribute('to');
    if (to && !isPlace(to)) return `<nav-destination name="${to}">`;
    const known = (name) =>
      isGlobal(name) || defined.observedAttributes?.includes(name) || name in defined.prototype;
    return element.getAttributeNames().flatMap((name) => (known(name) ? [] : `<${tag} ${name}>`));
  });
}

/** In the page: uses a link that hasn't been used, those that go back last, and describes it. */
function useNextLink() {
  const used = (window.usedLinks ??= new Set());
  const links = [...document.querySelectorAll('nav-link:not([disabled])')];
  const fresh = links.filter((link) => !used.has(link.outerHTML));
  const link = fresh.findLast(({ action }) => !/pop|dismiss/.test(action)) ?? fresh.at(-1);
  if (!link || used.size > 20) return undefined;
  used.add(link.outerHTML);
  const inner = link.shadowRoot.querySelector('[part=link]');
  const leaves = inner.origin && inner.origin !== location.origin;
  if (!leaves) link.click();
  return { markup: link.outerHTML, dead: inner.ariaDisabled === 'true' };
}

describe('markup in the manual', () => {
  const show = useExamples();

  // The tutorial's examples are parts of a page, which tutorial.test.js puts together.
  for (const example of examplesIn('html').filter(({ page }) => page !== 'docs/tutorial.md')) {
    it(`${example.place} loads, and each of its links leads somewhere`, async (t) => {
      const page = await show(t, example);
      assert.deepEqual(await page.evaluate(unknownNames), []);
      for (let link; (link = await page.evaluate(useNextLink)); await settled(page))
        assert.ok(!link.dead, `This link has no stack or no target: ${link.markup}`);
    });
  }

  it('a link styled as a card has the text colour of its screen, not the accent', async (t) => {
    const page = await show(t, exampleAt('docs/screens.md', 'card.html'));
    const colourOf = (selector) => page.$eval(selector, (one) => getComputedStyle(one).color);
    await page.addStyleTag({ content: 'nav-stack { --nav-accent: rgb(255, 0, 0) }' });
    assert.equal(await colourOf('h2'), await colourOf('nav-screen'));
    await page.$eval('.card', (link) => link.classList.remove('card'));
    assert.equal(await colourOf('h2'), 'rgb(255, 0, 0)');
  });
});
