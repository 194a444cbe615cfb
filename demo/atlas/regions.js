import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

export const REGIONS = ['Africa', 'Americas', 'Asia', 'Europe', 'Oceania', 'Antarctic'];

/** Without case or accents, so that "cote" finds Côte d'Ivoire. */
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

const tile = ({ code, name, flag, flagRatio }) => html`
  <li>
    <nav-link to="country" param-code=${code}>
      <span class="shelf">
        <matched-source match=${code} style="--ratio: ${flagRatio}">
          <img src=${flag} alt="" loading="lazy" />
        </matched-source>
      </span>
      <span class="name">${name}</span>
    </nav-link>
  </li>
`;

/** The flags of the countries that match a search, by region. */
export function regions(countries, query) {
  const found = countries
    .filter(({ name, capitals }) =>
      [name, ...capitals].some((text) => plain(text).includes(plain(query))),
    )
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  if (!found.length) return html`<p class="empty">No results for “${query}”</p>`;

  return REGIONS.map((region) => {
    const members = found.filter((country) => country.region === region);
    return html`
      <section ?hidden=${!members.length}>
        <h2>${region} <small>${members.length}</small></h2>
        <ul class="flags">
          ${repeat(members, ({ code }) => code, tile)}
        </ul>
      </section>
    `;
  });
}
