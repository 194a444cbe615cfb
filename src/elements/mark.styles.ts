import { css } from '@lit/reactive-element';

export const markStyles = css`
  :host(:not([hidden])) {
    display: block;
  }
  /* An inline image would leave a gap beneath it, inside the box that flies. */
  ::slotted(img),
  ::slotted(svg),
  ::slotted(video),
  ::slotted(canvas) {
    vertical-align: top;
  }
`;
