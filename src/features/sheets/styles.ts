import { css } from '@lit/reactive-element';
import { uncover } from '../../dom/uncover.js';

const THEME = [
  'sheet-width',
  'sheet-height',
  'sheet-radius',
  'sheet-background',
  'drawer-width',
  'popover-width',
  'backdrop',
  'grabber-color',
];

/** Gives a dialog what is set on its destination. The rest it inherits, so that stays live. */
export function copyTheme(dialog: HTMLElement, destination: Element, stack: Element): void {
  // The destination may be in a covered screen.
  const cover = uncover(destination);
  for (const name of THEME.map((name) => `--nav-${name}`)) {
    const [own, inherited] = [destination, stack].map((element) =>
      getComputedStyle(element).getPropertyValue(name),
    );
    if (own !== inherited) dialog.style.setProperty(name, own!);
  }
  cover();
}

export const sheetStyles = css`
  dialog {
    display: flex;
    flex-direction: column;
    justify-content: flex-end;
    position: fixed;
    box-sizing: border-box;
    max-width: none;
    max-height: none;
    margin: 0;
    border: 0;
    padding: calc(max(env(safe-area-inset-top), 10px) + 10px * var(--_depth))
      env(safe-area-inset-right) 0 env(safe-area-inset-left);
    overflow: clip;
    outline: 0;
    background: none;
    color: inherit;
  }
  dialog:not(.card) {
    --_toolbar-inset: initial;
  }
  dialog.card {
    --_toolbar-inset: 0px;
  }
  dialog::backdrop {
    background: none;
  }
  dialog.away {
    visibility: hidden;
    content-visibility: hidden;
  }
  dialog:not([open]) {
    pointer-events: none;
  }
  .shield {
    position: fixed;
    inset: 0;
  }
  /* A modal picker takes pointer events from the body, and so from the sheet. */
  dialog[open] > .shield,
  dialog:not([open]) .sheet {
    pointer-events: auto;
  }
  .backdrop {
    position: absolute;
    inset: 0;
    outline: 0;
    background: var(--nav-backdrop, light-dark(#0000004d, #00000080));
  }
  .offset,
  .sheet {
    display: flex;
    flex-direction: column;
    position: relative;
    min-height: 0;
  }
  .sheet,
  .sheet > .pane {
    flex: 1 1 auto;
    min-height: 0;
  }
  .sheet {
    --_radius: var(--nav-sheet-radius, 16px);
    --_background: var(--nav-sheet-background, light-dark(#fff, #1c1c1e));
    overflow: clip;
    background: var(--_background);
  }
  dialog:not(.cover) .sheet {
    --nav-background: var(--_background);
    --nav-inset-top: 10px;
    --_bar-edge: 16px;
    border-radius: var(--_radius) var(--_radius) 0 0;
    outline: 1px solid transparent;
  }
  dialog ::slotted(nav-screen) {
    overscroll-behavior: contain;
  }
  /* Content scrolls beneath the home indicator, and ends above it. */
  dialog:not(.card) ::slotted(nav-screen) {
    padding-bottom: var(--nav-inset-bottom, env(safe-area-inset-bottom));
  }
  /* Fills the gap beneath a sheet that is pulled past its highest detent. */
  dialog:not(.card) .moving > .sheet {
    box-shadow: 0 60px var(--_background);
  }
  dialog.cover {
    padding: 0;
  }
  dialog.card {
    justify-content: center;
    align-items: center;
    padding: calc(
        max(env(safe-area-inset-top), env(safe-area-inset-bottom), 32px) + 12px * var(--_depth)
      )
      max(env(safe-area-inset-left), env(safe-area-inset-right), 32px);
  }
  .card .offset {
    width: min(100%, var(--nav-sheet-width, 560px - 40px * var(--_depth)));
    max-height: min(100%, var(--nav-sheet-height, 760px));
  }
  dialog.card .sheet {
    box-shadow:
      0 0 0 1px light-dark(#0000000f, #ffffff1f),
      0 16px 48px #0004;
    border-radius: var(--_radius);
  }
  /* In a wide box, a sheet that leaves its background live keeps out of the middle. */
  .docked .offset {
    width: min(100% - 32px, var(--nav-sheet-width, 400px));
    margin-inline-start: 16px;
  }
  /* No backdrop sets it off. */
  dialog.live .sheet {
    box-shadow: var(--_edge-shadow);
  }
  dialog.live:not(.card) .moving > .sheet {
    box-shadow:
      0 60px var(--_background),
      var(--_edge-shadow);
  }
  dialog.live,
  dialog.live[open] > .shield {
    pointer-events: none;
  }
  .live .sheet {
    --_edge-shadow: 0 0 0 1px #8080802e, 0 0 24px #0003;
    pointer-events: auto;
  }
  /* Its transition has the opacity. */
  .live .backdrop {
    filter: opacity(0);
  }
  .grabber {
    position: absolute;
    z-index: 1;
    top: 0;
    left: calc(50% - 32px);
    width: 64px;
    height: 24px;
    border-radius: 12px;
    outline-offset: -2px;
    cursor: grab;
  }
  .grabber::before {
    content: '';
    position: absolute;
    inset: 6px 14px auto;
    border: 2.5px solid var(--nav-grabber-color, light-dark(#3c3c434d, #ebebf54d));
    border-radius: 3px;
  }
  /* A declaration with var() is found invalid too late for an earlier one to stand in. */
  @supports not (color: light-dark(#fff, #1c1c1e)) {
    .backdrop {
      background: var(--nav-backdrop, #0000004d);
    }
    .sheet {
      --_background: var(--nav-sheet-background, Canvas);
    }
    .grabber::before {
      border: 2.5px solid var(--nav-grabber-color, #8888);
    }
  }
  /* Only the top sheet is printed, as a page. */
  @media print {
    :is(.pane, dialog):has(~ dialog[open]:not(.away)),
    dialog:not([open]),
    .shield,
    .backdrop,
    .grabber {
      display: none !important;
    }
    dialog,
    .offset,
    .sheet {
      all: unset !important;
      display: block !important;
    }
  }
`;
