import { css } from '@lit/reactive-element';

export const linkStyles = css`
  :host {
    display: inline-block;
    color: var(--nav-accent, light-dark(#0066d6, #4da2ff));
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]) {
    display: none;
  }
  /* An <a> has few styles to undo, and this rule is slow on thousands of them. */
  button {
    all: unset;
  }
  /* It fills the host and takes on its layout, so that the page can style the link as one box. */
  a,
  button {
    color: inherit;
    cursor: inherit;
    text-decoration: none;
    outline: 0;
    display: inherit;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    min-width: 0;
    flex-flow: inherit;
    gap: inherit;
    place-items: inherit;
    place-content: inherit;
    grid: inherit;
    grid-area: 1 / 1 / -1 / -1;
    vertical-align: top;
    border-radius: inherit;
    scroll-margin: inherit;
  }
  /* Firefox makes no click of a touch that lands on a slot, as one on bare text does. */
  @supports (-moz-appearance: none) {
    slot {
      pointer-events: none;
    }
    ::slotted(*) {
      pointer-events: auto;
    }
  }
  :focus-visible {
    outline: 2px solid var(--nav-accent, light-dark(#0066d6, #4da2ff));
    outline-offset: 2px;
  }
  [aria-disabled] {
    opacity: 0.4;
    cursor: default;
  }
`;
