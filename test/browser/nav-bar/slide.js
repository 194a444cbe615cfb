// What the tests of the bar's motion share.
import { boxOf, pauseAtProgress } from '../../support/browser/geometry.js';
import { sizesReported } from '../../support/browser/signals.js';
import { mount, pausedIn } from '../../support/browser/stack.js';

const LONG = '<div style="height: 2000px"></div>';
export const EDIT = '<button slot="trailing" id="edit">Edit</button>';
export const SHARE = '<button slot="trailing" id="share">Share</button>';

/** Trips is the root, with `lower` in it. Kyoto has `upper`, Day has a plain bar, and Bare has none. */
export async function mountBars({
  lower = `<nav-bar>${EDIT}</nav-bar>`,
  upper = `<nav-bar>${SHARE}</nav-bar>`,
  attributes = '',
  style = '',
} = {}) {
  const stack = await mount(
    `<nav-screen heading="Trips">${lower}${LONG}</nav-screen>
    <nav-destination name="kyoto" heading="Kyoto"><template>${upper}${LONG}</template></nav-destination>
    <nav-destination name="day" heading="Day"><template><nav-bar></nav-bar></template></nav-destination>
    <nav-destination name="bare" heading="Bare"><template>Bare</template></nav-destination>
    <nav-destination name="sheet" heading="Sheet" presentation="sheet">
      <template><nav-bar></nav-bar></template>
    </nav-destination>`,
    `lang="en" ${attributes}`,
    style,
  );
  await sizesReported();
  return stack;
}

export async function pausedAt(stack, progress, change = () => stack.push('kyoto')) {
  const started = await pausedIn(stack, change);
  pauseAtProgress(stack, progress);
  return started;
}

export const overlaysOf = (stack) => [...stack.shadowRoot.querySelectorAll('.bars')];

/** Where the letters of an element's text are. */
export function lettersOf(element) {
  const range = new Range();
  range.selectNodeContents(document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode());
  return boxOf(range);
}

/** The copies of a text that are painted above the screens, each with its box and opacity. */
export function copiesOf(stack, text) {
  const clones = overlaysOf(stack).flatMap((overlay) => [...overlay.querySelectorAll('*')]);
  return clones.flatMap((clone) =>
    [...(clone.shadowRoot?.querySelectorAll('*') ?? [clone])]
      .filter((element) => !element.firstElementChild && element.textContent === text)
      .filter((element) => !element.closest('[style*="opacity: 0;"]'))
      .map((element) => ({
        ...lettersOf(element),
        opacity: +getComputedStyle(clone).opacity,
      })),
  );
}

/** Whether every real row and large title in the stack is in sight. */
export const showsRealBars = (stack) =>
  [...stack.querySelectorAll('nav-bar')]
    .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('[part=bar],[part=large-title]')])
    .every((element) => getComputedStyle(element).opacity === '1');
