import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

const ICONS = new URL('../icons.svg', import.meta.url).href;

export const icon = (name) =>
  html`<svg class="icon" aria-hidden="true"><use href="${ICONS}#${name}" /></svg>`;

export const landscape = (name, alt = '') =>
  html`<img
    class="landscape"
    src=${new URL(`../art/${name}.svg`, import.meta.url).href}
    alt=${alt}
    draggable="false"
  />`;

/** A circle that fills clockwise as `fraction` goes from 0 to 1. */
export const ring = (fraction) => html`
  <svg class="ring" viewBox="0 0 36 36" aria-hidden="true">
    <circle cx="18" cy="18" r="16" />
    <circle cx="18" cy="18" r="16" pathLength="1" style=${styleMap({ '--fraction': fraction })} />
  </svg>
`;

export const medal = (goal) => html`
  <span class="medal ${goal.earned ? 'earned' : ''}" style=${styleMap({ '--tint': goal.color })}>
    ${goal.earned ? '' : ring(goal.reached / goal.target)} ${icon(goal.icon)}
  </span>
`;
