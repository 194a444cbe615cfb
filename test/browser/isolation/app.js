import { mount, topScreen } from '../../support/browser/stack.js';

export const STILL = { animate: false };

/** What each `<on-connect>` calls as it is connected, by its `run` attribute. */
const hooks = {};
customElements.define(
  'on-connect',
  class extends HTMLElement {
    connectedCallback() {
      hooks[this.getAttribute('run')](this);
    }
  },
);

/** Markup that is in place when `hook` is called with the element around it. */
export function onConnect(markup, hook) {
  const name = Object.keys(hooks).length;
  hooks[name] = (element) => {
    element.innerHTML = markup;
    hook(element);
  };
  return `<on-connect run="${name}"></on-connect>`;
}

const LINKS = `<nav-link class="next" to="note">Note</nav-link>
  <nav-link class="sheet" to="sheet">Sheet</nav-link>
  <nav-link class="eager" to="eager">Eager</nav-link>
  <nav-link class="back" action="pop">Back</nav-link>`;

/** A stack whose `note`, `sheet` and preloaded `eager` all show `content`. `plain` has only links. */
export const notes = (content, attributes = '', root = '') =>
  mount(
    `<nav-screen>${LINKS}${root}</nav-screen>
    <nav-destination name="note"><template>${LINKS}${content}</template></nav-destination>
    <nav-destination name="sheet" presentation="sheet"><template>${content}</template></nav-destination>
    <nav-destination name="eager" preload><template>${LINKS}${content}</template></nav-destination>
    <nav-destination name="plain"><template>${LINKS}</template></nav-destination>`,
    attributes,
  );

export const inTop = (stack, selector) => topScreen(stack).querySelector(selector);

export const preloaded = (stack) =>
  [...stack.children].find((child) => child.entry && !stack.screens.includes(child));
