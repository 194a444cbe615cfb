import { css } from '@lit/reactive-element';

// A slot can't carry the icon into the tab bar, and a copy would lose the page's styles and
// sprites. So it stays here, positioned in its button's cell of the grid of `<nav-tabs>`, which
// must therefore be its containing block.
export const styles = css`
  :host {
    display: grid;
    grid-area: 1 / 1 / 2 / -1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    position: static !important;
  }
  :host(:not(:is(:state(selected), [data-selected]))) {
    pointer-events: none;
    background: none !important;
  }
  .panel {
    position: relative;
    isolation: isolate;
    overflow: auto;
    outline-offset: -2px;
    --_toolbar-inset: 0px;
  }
  /* While it is being built, its content can measure, scroll and ask for focus. No frame shows that. */
  :host(:not(:is(:state(selected), [data-selected]))) .panel:not(.building) {
    visibility: hidden;
    content-visibility: hidden;
  }
  ::slotted(:is(nav-stack, nav-tabs)) {
    height: 100%;
  }
  .icon {
    position: absolute;
    z-index: 1;
    grid-row: 2 / 3;
    inset: 6px 0 auto;
    display: grid;
    place-content: center;
    height: var(--_icon);
    font-size: var(--_icon);
    line-height: 1;
    color: var(--_idle);
    pointer-events: none;
  }
  :host(:is(:state(selected), [data-selected])) .icon {
    color: var(--_chosen);
  }
  .icon ::slotted(:is(svg, img)) {
    width: 1em;
    height: 1em;
  }
  @media print {
    :host,
    .panel {
      display: block;
      overflow: visible;
    }
    :host(:not(:is(:state(selected), [data-selected]))),
    .icon {
      display: none;
    }
  }
`;
