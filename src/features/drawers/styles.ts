import { css } from '@lit/reactive-element';

/** They come after those of sheets. The sides are physical, since a notch's are. */
export const drawerStyles = css`
  dialog.drawer {
    --_notch: env(safe-area-inset-left);
    padding: 0;
  }
  dialog.drawer.at-right {
    --_notch: env(safe-area-inset-right);
  }
  /* A strip of the backdrop always shows, to be tapped. */
  .drawer .offset {
    width: min(var(--nav-drawer-width, 320px) + var(--_notch), 100% - 56px);
    margin-right: auto;
  }
  .drawer.at-right .offset {
    margin: 0 0 0 auto;
  }
  dialog.drawer .sheet {
    --nav-inset-top: 0px;
    --_away: -100%;
    /* In the dark, the backdrop alone hardly sets it off. */
    box-shadow: 0 0 0 1px #8080802e;
    padding: env(safe-area-inset-top) 0 0 var(--_notch);
    border-radius: 0 var(--_radius) var(--_radius) 0;
  }
  dialog.drawer.at-right .sheet {
    --_away: 100%;
    padding: env(safe-area-inset-top) var(--_notch) 0 0;
    border-radius: var(--_radius) 0 0 var(--_radius);
  }
`;
