import { css } from '@lit/reactive-element';

/** For the stack's shadow tree. */
export const styles = css`
  /* A column that has no room. Its frames lie on those of the column before it. */
  .merged {
    display: contents;
  }
  .divided {
    position: relative;
  }
  .divided > .frame,
  .divided::after {
    grid-area: 1 / 1 / 2 / 2;
  }
  .divided::after {
    content: '';
    z-index: 2147483647;
    justify-self: end;
    border-inline-end: 1px solid var(--nav-separator, #8884);
    pointer-events: none;
  }
  .divided > .pane {
    grid-area: 1 / 2;
  }
  /* The hidden column keeps its width, and so its screen keeps its scroll position. */
  .collapsed > .pane {
    grid-column: 1 / -1;
  }
  .collapsed::after {
    content: none;
  }
  /* At rest a screen obeys the page. With :has(), WebKit would restyle the face and not its frame. */
  .merged.at-rest > .interactive,
  .merged.at-rest > .interactive > .face {
    pointer-events: inherit;
  }
  .placeholder {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: safe center;
    overflow: auto;
    text-align: center;
  }
  .placeholder[hidden] {
    display: none;
  }
  .ruler {
    position: absolute;
    height: 0;
    visibility: hidden;
  }
  @media screen {
    /* Columns scroll themselves, also in a stack that would otherwise be as long as its screen. */
    .fills-window {
      contain: size;
    }
  }
  @media print {
    .divided:has(> .pane .interactive) > .frame,
    .placeholder {
      display: none;
    }
  }
`;

/** While a stack that would scroll the document is split. */
export const windowHighStyles = css`
  @media screen {
    :host {
      min-height: 100dvh;
    }
  }
`;
