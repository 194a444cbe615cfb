import { css } from '@lit/reactive-element';

export const hostStyles = css`
  :host {
    height: auto !important;
    max-height: none !important;
    bottom: auto !important;
    overflow: visible;
    flex-shrink: 0;
  }
  @media screen {
    :host {
      min-height: 100dvh;
    }
  }
`;

// No rule that depends on a state ends in `*`, which would restyle all the content when that changes.
export const stackStyles = css`
  .viewport,
  .port,
  .port > *,
  .port > ::slotted(*) {
    counter-reset: inherit;
    overflow: visible;
  }
  .port > ::slotted(:not(nav-screen)) {
    display: none;
  }
  /* At rest nothing clips, contains or isolates the screen, so that it is as any part of a page. */
  .flowing,
  .flowing > .screens,
  [data-scroll='flow'],
  [data-scroll='flow'] > .face {
    z-index: auto !important;
    overflow: visible;
    isolation: auto;
  }
  [data-scroll='flow'] > .face {
    contain: none;
  }
  .flowing:has(~ dialog) {
    isolation: isolate;
  }
  @media screen {
    .spacer,
    .flowing {
      grid-area: 1 / 1;
    }
    .spacer {
      position: relative;
      visibility: hidden;
    }
    .strut {
      position: absolute;
      width: 1px;
    }
    .viewport,
    .port {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
    .port {
      grid-template-rows: 0 minmax(0, 1fr);
    }
    /* One stretches a short screen to the stack's least height. WebKit needs the other to scroll into the last row. */
    .port::before,
    .port::after {
      content: '';
      grid-area: 3 / 1;
    }
    .port::before,
    .port > *,
    .port > ::slotted(*) {
      grid-area: 2 / 1;
    }
    /* A scroll into view stops at a fixed box, so a screen that is being built leaves the page alone. */
    .probe,
    .frozen,
    .covered[data-scroll='port'],
    .flowing [data-scroll='port'] {
      position: fixed;
      inset: 0 auto 0 0;
    }
    .probe {
      right: 0;
    }
    [data-scroll='port'] .viewport {
      position: absolute;
      height: 100%;
      contain: layout;
    }
    [data-scroll='port'] .port {
      position: absolute;
      height: 100%;
      overflow: hidden;
    }
  }
`;

// A grid item sticks only within its area. So the bar and the icons span the row of the content too,
// and their own row gets its height from a measure.
export const tabsStyles = css`
  .frame {
    isolation: auto;
  }
  .bar {
    position: sticky;
    bottom: 0;
    z-index: 11;
    grid-row: 1 / 3;
    align-self: end;
  }
  /* The icons lie above the whole bar, so a badge keeps clear of its own. */
  .pictured .badge {
    inset-inline-start: calc(50% + var(--_icon) / 2 - 1px);
    max-width: calc(50% - var(--_icon) / 2);
  }
`;

export const tabStyles = css`
  :host {
    grid-area: 1 / 1 / 3 / -1;
    grid-template: subgrid / subgrid;
  }
  .panel {
    grid-area: 1 / 1 / 2 / -1;
    overflow: visible;
    isolation: auto;
  }
  ::slotted(nav-stack) {
    min-height: 100%;
  }
  .icon {
    position: sticky;
    top: auto;
    z-index: 12;
    grid-row: 1 / 3;
    align-self: end;
  }
`;

/** For the tabs and each tab, given the height of the tab bar. */
export const tabBarRules = (height: number): string =>
  `.frame{grid-template-rows:minmax(0,1fr) ${height}px}` +
  `.panel{--_tab-bar-cover:${height}px}` +
  `.icon{--_lift:calc(${height - 6}px - var(--_icon));bottom:var(--_lift);margin-bottom:var(--_lift)}`;
