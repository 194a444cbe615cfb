import { html } from 'lit';

/** The content of a sheet that asks before something is lost. */
export const question = ({ title, text, yes, no, onYes }) => html`
  <div class="question">
    <h1>${title}</h1>
    <p>${text}</p>
    <nav-link class="button" action="dismiss">${no}</nav-link>
    <button class="button primary" @click=${onYes}>${yes}</button>
  </div>
`;
