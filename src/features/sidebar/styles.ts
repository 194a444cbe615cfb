// These win over the rules for a bar at the bottom by their selectors, in whichever order they are added.
import { css } from '@lit/reactive-element';

export const rulerStyles = css`
  .ruler {
    position: absolute;
    inset: 0 0 auto;
    visibility: hidden;
  }
`;

/** For `<nav-tabs>`. The rows have one known height, since each icon is placed from inside its own tab. */
export const tabsStyles = css`
  div.frame {
    --_icon: var(--nav-tab-icon-size, 1.375rem);
    --_sidebar-inset: env(safe-area-inset-left);
    --_sidebar-start: calc(env(safe-area-inset-top) + var(--nav-sidebar-top, 0.75rem));
    --_sidebar-row: min(2.75rem, (100dvh - var(--_sidebar-start)) / var(--_count, 1));
    grid-template:
      minmax(0, 1fr) / calc(var(--nav-sidebar-width, 15rem) + var(--_sidebar-inset))
      minmax(0, 1fr);
  }
  div.frame:dir(rtl) {
    --_sidebar-inset: env(safe-area-inset-right);
  }
  @media screen {
    div.bar {
      display: flex;
    }
  }
  div.bar {
    flex-direction: column;
    grid-area: 1 / 1;
    box-sizing: border-box;
    padding: var(--_sidebar-start) 0.625rem 0;
    padding-inline-start: calc(var(--_sidebar-inset) + 0.625rem);
    border-top: 0;
    border-inline-end: 1px solid var(--nav-separator, #8884);
  }
  .bar .tab {
    flex: none;
    justify-content: start;
    height: var(--_sidebar-row);
    min-height: 0;
    padding: 0 0.75rem;
    color: inherit;
    font-size: 1rem;
    font-weight: 400;
  }
  .bar .pictured {
    padding-inline-start: calc(var(--_icon) + 1.5rem);
  }
  .bar [aria-selected='true'] {
    background: color-mix(in srgb, var(--_chosen) 14%, transparent);
    font-weight: 600;
  }
  @media (hover: hover) {
    .bar [aria-selected='false']:hover {
      background: color-mix(in srgb, currentColor 6%, transparent);
    }
  }
  .bar .tab .badge {
    position: static;
    max-width: 50%;
    margin-inline-start: auto;
  }
`;

/** For each `<nav-tab>`. */
export const tabStyles = css`
  :host(:defined) {
    grid-area: 1 / 2 / 2 / 3;
  }
  /* A toolbar at the bottom of a screen has no tab bar below it. */
  div.panel {
    --_toolbar-inset: initial;
  }
  div.icon {
    --_top: calc(
      var(--_sidebar-start) + (var(--_index) + 0.5) * var(--_sidebar-row) - var(--_icon) / 2
    );
    grid-area: 1 / 1 / 2 / 2 !important;
    inset: var(--_top) auto auto;
    inset-inline-start: calc(var(--_sidebar-inset) + 1.375rem);
    width: var(--_icon);
  }
`;

// Where the document scrolls, these follow. The bar and the icons stick, and come loose together.

export const stickyTabsStyles = css`
  .frame div.bar {
    inset: 0 auto auto;
    align-self: start;
    height: 100dvh;
  }
`;

export const stickyTabStyles = css`
  :host(:defined) {
    grid-column: 1 / 3;
  }
  div.panel {
    grid-column: 2 / 3;
  }
  :host div.icon {
    inset-inline-start: auto;
    align-self: start;
    margin-block: var(--_top) calc(100dvh - var(--_top) - var(--_icon));
    margin-inline-start: calc(var(--_sidebar-inset) + 1.375rem);
  }
`;
