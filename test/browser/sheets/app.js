import { until } from '../../support/browser/input.js';
import { sizesReported } from '../../support/browser/signals.js';
import { animationsOf, mount } from '../../support/browser/stack.js';

/** The height of the stack that `mount` makes, and those of its sheets at two detents. */
export const [ROOM, LARGE, MEDIUM] = [500, 490, 250];

export const CONTENT = `
  <nav-bar></nav-bar>
  <input aria-label="Name" /> <nav-link class="done" action="dismiss">Done</nav-link>`;

export const LONG = `<nav-bar></nav-bar><div style="height:1500px"></div><div class="end">End</div>`;

export const sheet = (name, attributes = '', content = CONTENT) => `
  <nav-destination name="${name}" heading="${name}" ${attributes} presentation="sheet">
    <template>${content}</template>
  </nav-destination>`;

/** A stack with the destinations `sheet`, which is as given, `second`, `cover` and `page`. */
export const mountSheets = (attributes, content, style) =>
  mount(
    `<nav-screen heading="Root">
      <nav-link id="open" to="sheet" style="position:absolute;left:40px;top:60px">
        <matched-source match="button" style="display:block;width:120px;height:40px">Open</matched-source>
      </nav-link>
      <button id="behind">Behind</button>
    </nav-screen>
    ${sheet('sheet', attributes, content)}
    ${sheet('second', 'detents="200px"')}
    ${sheet('cover', 'presentation="cover"')}
    ${sheet('page', 'presentation="push"')}`,
    '',
    style,
  );

/** The same, with `sheet` open and at rest. */
export async function opened(...settings) {
  const stack = await mountSheets(...settings);
  // The way in is not what these tests are about, so it is cut short.
  const { cssText } = stack.style;
  stack.style.setProperty('--nav-duration', '1ms');
  stack.querySelector('#open').click();
  await stack.settled;
  stack.style.cssText = cssText;
  return stack;
}

export const INSTANT = { animate: false };
export const BOX = 'position:absolute;left:0;top:0;width:400px;height:500px';

/** The markup of a stack whose one destination is `sheet`. */
export const stackOf = (style, content = CONTENT, presentation = 'sheet') => `
  <nav-stack style="${style}">
    <nav-screen><button>Behind</button></nav-screen>
    ${sheet('sheet', `presentation="${presentation}"`, content)}
  </nav-stack>`;

export async function present(stack, name = 'sheet') {
  await stack.settled;
  await stack.push(name, INSTANT);
  return stack;
}

export const parts = (stack, name) => [...stack.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const panel = (stack) => parts(stack, 'sheet').at(-1);
export const dialogs = (stack) => [...stack.shadowRoot.querySelectorAll('dialog')];

/** How many pixels of the top sheet show. */
export const showing = (stack) => Math.round(ROOM - panel(stack).getBoundingClientRect().top);

/** Waits for transitions, and for a sheet that is on its way to a detent. */
export async function atRest(stack) {
  await stack.settled;
  // A sheet that fits its content starts to move when it is told of a new size.
  await sizesReported();
  await until(() => !animationsOf(stack).length);
}
