import { css } from '@lit/reactive-element';

/** They come after those of sheets. A popover is a card too, and so is centred until it is placed. */
export const popoverStyles = css`
  dialog.popover {
    padding: max(env(safe-area-inset-top), 12px) max(env(safe-area-inset-right), 12px)
      max(env(safe-area-inset-bottom), 12px) max(env(safe-area-inset-left), 12px);
  }
  .popover .backdrop {
    background: none;
  }
  .popover .offset {
    width: min(100% - 24px, var(--nav-popover-width, 320px));
    max-height: 100%;
  }
  dialog.popover .sheet {
    --nav-inset-top: 0px;
  }
  /* With no backdrop, it needs a lighter grey to stand out in the dark. */
  @supports (color: light-dark(#fff, #2c2c2e)) {
    .popover .sheet {
      --_background: var(--nav-sheet-background, light-dark(#fff, #2c2c2e));
    }
  }
`;
