import { css } from '@lit/reactive-element';

/** For the stack's shadow tree. */
export const styles = css`
  /* Firefox goes on showing the last picture of a captured layer that paints nothing. */
  .clones {
    position: absolute;
    inset: 0;
    z-index: 2147483647;
    background: linear-gradient(#00000001 0 0) 0 0 / 1px 1px no-repeat;
    pointer-events: none;
  }
  /* It crops a screen that has nested keyframes. */
  :where(.frame) {
    overflow: clip;
  }
  .scrim {
    position: absolute;
    inset: 0;
    background: #000;
    pointer-events: none;
    forced-color-adjust: none;
  }
  .screens::view-transition {
    pointer-events: none;
  }
  .screens::view-transition-group(root) {
    overflow: clip;
    animation: none;
  }
  .screens::view-transition-old(root),
  .screens::view-transition-new(root) {
    animation: none;
  }
  .popping::view-transition-old(root) {
    z-index: 1;
  }
`;
