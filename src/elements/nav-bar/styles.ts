import { css } from '@lit/reactive-element';

// The bar sticks with its large title and search field scrolled out above, and the row sticks within
// the bar, so the collapse is plain scrolling.
export const styles = css`
  :host {
    position: sticky;
    top: calc(-1 * (var(--_large) + var(--_search)));
    /* Never reached, but Firefox sticks the row anew only if a change of the top comes with a layout. */
    min-height: calc((var(--_large) + var(--_search)) / 10);
    z-index: 10;
    display: block;
    flex: none;
    contain: inline-size;
    background: var(--nav-bar-background, var(--nav-background, Canvas));
    color: var(--nav-bar-color, var(--nav-color, CanvasText));
    --_large: 0px;
    --_search: 0px;
    --_line: var(--nav-separator, light-dark(#0000001f, #ffffff26));
    --_accent: var(--nav-accent, light-dark(#0066d6, #4da2ff));
    --_edge: var(--_bar-edge, max(16px, env(safe-area-inset-left), env(safe-area-inset-right)));
  }
  :host(:is(:state(large), [data-large])) {
    --_large: var(--_large-height, calc(var(--nav-bar-large-size, 2.125rem) * 1.5));
  }
  :host(:is(:state(large), [data-large]):not(:is(:state(searching), [data-searching]))) {
    --_search: var(--_search-height, 0px);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .bar {
    position: sticky;
    top: 0;
    z-index: 1;
    /* Not the host, which in older browsers would then contain the toolbar. */
    container-type: inline-size;
    display: grid;
    grid-template-columns: minmax(max-content, 1fr) minmax(0, auto) minmax(max-content, 1fr);
    align-items: center;
    gap: 12px;
    min-height: var(--nav-bar-height, 2.75rem);
    padding: var(--nav-inset-top, env(safe-area-inset-top)) var(--_edge) 0;
    border-bottom: 1px solid var(--_line);
    background: inherit;
    font-size: 1.0625rem;
    line-height: 1.3;
    white-space: nowrap;
    transition: border-color 0.2s;
  }
  .leading,
  .trailing {
    display: flex;
    align-items: center;
    gap: 16px;
    color: var(--_accent);
  }
  .trailing {
    justify-content: end;
  }
  .titles {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .titles > * {
    max-width: 100%;
    justify-self: center;
  }
  .title,
  .large-title,
  .subheading,
  .large-subheading,
  .back-label {
    overflow: clip visible;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* A mouse drags a sheet by them. */
  .text,
  .large-text,
  .subheading,
  .large-subheading {
    -webkit-user-select: none;
  }
  .title {
    overflow-clip-margin: 4px;
    font-weight: 600;
  }
  .subheading,
  .large-subheading {
    color: color-mix(in srgb, currentColor 65%, transparent);
  }
  .subheading {
    font-size: 0.75rem;
    line-height: 1.2;
  }
  .text,
  .subheading {
    transition: opacity 0.2s;
  }
  :host(:is(:state(large), [data-large]):not(:is(:state(collapsed), [data-collapsed])))
    :is(.text, .subheading) {
    opacity: 0;
  }
  :host(:is(:state(large), [data-large]):not(:is(:state(collapsed), [data-collapsed]))) .bar {
    border-color: transparent;
  }
  .large {
    display: flow-root;
  }
  .large-title {
    min-height: calc(var(--nav-bar-large-size, 2.125rem) * 1.5);
    margin: 0 var(--_edge);
    font-size: var(--nav-bar-large-size, 2.125rem);
    font-weight: 700;
    line-height: 1.4;
    letter-spacing: -0.02em;
  }
  ::slotted([slot='large-title']) {
    margin: 0;
    font: inherit;
  }
  .large-subheading {
    margin: -0.375rem var(--_edge) 0.5rem;
    font-size: 0.9375rem;
    line-height: 1.3;
  }
  /* A copy stands in for it during a slide. */
  .lifted {
    opacity: 0 !important;
  }
  .mark {
    position: absolute;
    inset: 0 0 auto;
    height: calc(var(--_large) * 0.75);
    visibility: hidden;
  }
  /* Or the browser would scroll to bring a focused item out from under the bar that it is in. */
  .back,
  .bar ::slotted(*) {
    scroll-margin-block: calc(-1 * var(--_covered)) var(--_covered);
  }
  .back,
  :where(.leading, .trailing, .bottom) ::slotted(:is(button, nav-link)) {
    flex: none;
    align-content: center;
    min-width: 1.5rem;
    height: var(--nav-bar-height, 2.75rem);
    padding: 0;
    border: 0;
    border-radius: 0.5rem;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  .back:active {
    opacity: 0.5;
  }
  .back:focus-visible {
    outline: 2px solid;
    outline-offset: -2px;
  }
  .back {
    display: grid;
    place-items: center end;
    margin-inline: -6px;
    padding-inline: 6px;
  }
  .pop {
    grid-template-columns: 0.8em auto;
  }
  /* Each draws one arm of the chevron on a logical side, so that it mirrors with the direction. */
  .pop::before,
  .pop::after {
    content: '';
    grid-area: 1 / 1;
    box-sizing: border-box;
    width: 0.7em;
    height: 0.7em;
    rotate: 45deg;
  }
  .pop::before {
    border-inline-start: 0.125em solid;
  }
  .pop::after {
    writing-mode: vertical-lr;
    border-inline-end: 0.125em solid;
  }
  .back-label {
    max-width: calc(0.26 * (100cqw + 2 * var(--_edge)));
  }
  @supports not (color: light-dark(red, red)) {
    :host {
      --_accent: var(--nav-accent, LinkText);
      --_line: var(--nav-separator, #8884);
    }
  }
  @media print {
    :host,
    .bar {
      position: relative;
      top: 0;
    }
  }
`;

// Tabs and sheets say what lies below a screen: `--_toolbar-inset` is 0 where the screen ends above the
// home indicator, and `--_tab-bar-cover` is the height of a tab bar that lies over the window's bottom.
export const toolbarStyles = css`
  .bottom {
    position: fixed;
    bottom: 0;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 16px;
    box-sizing: border-box;
    width: 100%;
    min-height: calc(var(--nav-bar-height, 2.75rem) + 1px + var(--_inset));
    padding: 0 var(--_edge) var(--_inset);
    border-top: 1px solid var(--_line);
    background: inherit;
    font-size: 1.0625rem;
    line-height: 1.3;
    --_inset: var(--_toolbar-inset, var(--nav-inset-bottom, env(safe-area-inset-bottom)));
  }
  .in-window {
    bottom: var(--_tab-bar-cover, 0px);
  }
  .on-keyboard {
    --_inset: 0px;
  }
  .bottom ::slotted(:is(button, nav-link)) {
    color: var(--_accent);
  }
  .bottom ::slotted(:disabled) {
    opacity: 0.4;
    cursor: default;
  }
  .bottom ::slotted(:is(form, input, textarea)) {
    flex: 1;
    min-width: 0;
  }
  @media print {
    .bottom {
      display: none;
    }
  }
`;
