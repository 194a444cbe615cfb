// A mail app: folders, their letters, a letter and its attachment.
import { fixture } from '@open-wc/testing';
import { frame } from '../../support/browser/input.js';
import { sizesReported, updatesComplete } from '../../support/browser/signals.js';
import { errorsOf, renderedScreens } from '../../support/browser/stack.js';

const LONG = '<div style="height: 3000px"></div>';

export const MAIL = `
  <nav-screen heading="Folders">
    <nav-bar></nav-bar>
    <nav-link id="inbox" to="folder" param-id="inbox">Inbox</nav-link>
    <nav-link id="sent" to="folder" param-id="sent">Sent</nav-link>
    <nav-link id="compose" to="compose">Compose</nav-link>
    <a id="plain" href="/folders/sent">Sent mail</a>
    <input aria-label="Find a folder">${LONG}
  </nav-screen>
  <p slot="placeholder">Nothing is selected</p>
  <nav-destination name="folder" route="/folders/:id" heading="Folder {{params.id}}">
    <template>
      <nav-bar></nav-bar>
      <nav-link class="first" to="letter" param-id="1">First</nav-link>
      <nav-link class="second" to="letter" param-id="2">Second</nav-link>
      <input aria-label="Find a letter">${LONG}
    </template>
  </nav-destination>
  <nav-destination name="letter" route="/letters/:id" heading="Letter {{params.id}}">
    <template>
      <nav-bar></nav-bar>
      <nav-link class="file" to="file">Attachment</nav-link>
      <input aria-label="Reply">${LONG}
    </template>
  </nav-destination>
  <nav-destination name="file" heading="File"><template><nav-bar></nav-bar>File</template></nav-destination>
  <nav-destination name="compose" heading="Compose" presentation="sheet">
    <template><nav-link class="close" action="dismiss">Close</nav-link></template>
  </nav-destination>`;

export const folder = (id = 'inbox') => ({ name: 'folder', params: { id } });
export const letter = (id = '1') => ({ name: 'letter', params: { id } });

/** With these, two columns take 450 px and three take 650 px, so that all fit the viewport. */
export const SMALL = '--nav-column-width: 200px; --nav-detail-min-width: 250px';
export const WIDTHS = { 1: 440, 2: 600, 3: 780 };

export async function mount(attributes, { width = WIDTHS[3], style = SMALL, content = MAIL } = {}) {
  const box = await fixture('<div></div>');
  const errors = errorsOf(box);
  box.innerHTML = `
    <nav-stack ${attributes} style="position:absolute;left:0;top:0;width:${width}px;height:500px;${style}">
      ${content}
    </nav-stack>`;
  const stack = box.firstElementChild;
  await atRest(stack);
  return Object.assign(stack, { errors });
}

export async function atRest(stack) {
  await stack.settled;
  await updatesComplete(stack);
}

/** The kit answers a new size in the frame after it is reported. */
export async function sizeFollowed(stack) {
  await sizesReported();
  await frame();
  await atRest(stack);
}

export function setWidth(stack, width) {
  stack.style.width = `${width}px`;
  return sizeFollowed(stack);
}

export const pathOf = (stack) =>
  stack.path.map(({ name, params }) => [name, params.id].filter(Boolean).join(':'));

/** Each rendered screen as `heading left+width`, from the left. */
export const columnsOf = (stack) =>
  renderedScreens(stack)
    .map((screen) => ({ screen, box: screen.getBoundingClientRect() }))
    .sort((a, b) => a.box.x - b.box.x)
    .map(({ screen, box }) => `${screen.heading} ${Math.round(box.x)}+${Math.round(box.width)}`);

export const find = (stack, depth, selector) => stack.screens[depth].querySelector(selector);

export const isSplit = (stack) => stack.matches(':state(split)');
