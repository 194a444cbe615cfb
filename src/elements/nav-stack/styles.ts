import { css } from '@lit/reactive-element';

export const stackStyles = css`
  :host {
    display: block;
    overflow: clip;
    color: var(--nav-color, CanvasText);
  }
  :host([hidden]) {
    display: none;
  }
  /* One cell, as high as the stack or, if that has no height, as its content. */
  :host(:not([hidden])),
  .pane,
  .screens,
  .frame,
  .face {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .pane {
    position: relative;
    isolation: isolate;
    overflow: clip;
  }
  .pane,
  .face {
    background: var(--nav-background, Canvas);
  }
  .screens {
    isolation: isolate;
  }
  /* Covering a screen contains its style, and a change of that makes Chromium walk the whole page. */
  .frame {
    contain: style;
    grid-area: 1 / 1;
    position: relative;
    z-index: 0;
    pointer-events: none;
  }
  /* Contained at rest too, so that fixed children don't move when a transition starts. */
  .face {
    contain: layout paint;
    pointer-events: auto;
  }
  /* At rest a screen obeys the page, as when a menu has turned off the body's pointer events. */
  .screens:not(:has(> .idle)) > .interactive,
  .screens:not(:has(> .idle)) > .interactive > .face {
    pointer-events: inherit;
  }
  /* With a size of its own, it is left alone when the stack is laid out. */
  .covered {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    contain: strict;
    content-visibility: hidden;
  }
  @supports not (content-visibility: hidden) {
    .covered {
      visibility: hidden;
    }
  }
  /* Nothing hidden can take focus, so it is only transparent. */
  .building {
    /* Firefox lays the content out only if the containment changes too. */
    contain: content;
    content-visibility: visible;
    visibility: inherit;
    opacity: 0;
    clip-path: inset(50%);
  }
  .idle > .face::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: 2147483647;
  }
  /* WebKit's counters pass over what is in a shadow tree, so the screen repeats its face's. */
  .face > *,
  ::slotted(nav-screen) {
    counter-reset: inherit;
  }
  .face > ::slotted(:not(nav-screen)) {
    display: none;
  }
  /* The top screen flows over as many pages as it needs. */
  @media print {
    :host {
      position: static !important;
      height: auto !important;
      max-height: none !important;
    }
    :host(:not([hidden])),
    .pane,
    .screens,
    .interactive,
    .face {
      display: block;
      overflow: visible;
      contain: none;
    }
    .frame:not(.interactive) {
      display: none;
    }
  }
`;
