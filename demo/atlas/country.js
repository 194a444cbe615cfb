import { html } from 'lit';

const facts = ({ capitals, subregion, region, area, languages, currencies, domains }) =>
  [
    [capitals.length > 1 ? 'Capitals' : 'Capital', capitals.join(', ')],
    ['Region', subregion || region],
    ['Area', area > 0 && `${area.toLocaleString('en')} km²`],
    [languages.length > 1 ? 'Languages' : 'Language', languages.join(', ')],
    [currencies.length > 1 ? 'Currencies' : 'Currency', currencies.join(', ')],
    ['Domain', domains[0]],
  ].filter(([, value]) => value);

const neighbour = ({ code, name, flag }) => html`
  <li>
    <nav-link to="country" param-code=${code} transition="slide">
      <img src=${flag} alt="" />
      <span>${name}</span>
    </nav-link>
  </li>
`;

/** A country's screen. Its flag comes first and is as wide as a phone, so the zoom grows into it. */
export const countryPage = (country, neighbours) => html`
  <nav-bar class="floating">
    <nav-link slot="trailing" action="pop-to-root">All flags</nav-link>
  </nav-bar>
  <article class="country">
    <header>
      <img
        src=${country.flag}
        alt="Flag of ${country.name}"
        style="--ratio: ${country.flagRatio}"
      />
      <h2>${country.name}</h2>
      <p>${country.officialName}</p>
    </header>
    <div class="details">
      <dl class="group">
        ${facts(country).map(
          ([term, value]) =>
            html`<div>
              <dt>${term}</dt>
              <dd>${value}</dd>
            </div>`,
        )}
      </dl>
      <h3>Neighbours</h3>
      ${
        neighbours.length
          ? html`<ul class="group neighbours">
              ${neighbours.map(neighbour)}
            </ul>`
          : html`<p class="group none">No land borders</p>`
      }
    </div>
  </article>
`;
