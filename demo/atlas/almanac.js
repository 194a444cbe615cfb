import { html } from 'lit';
import { join } from 'lit/directives/join.js';
import { REGIONS } from './regions.js';

const list = new Intl.ListFormat('en');
const idOf = (title) => title.toLowerCase().replaceAll(' ', '-');
const squareKilometres = (area) =>
  `${area.toLocaleString('en', { maximumSignificantDigits: 3 })} km²`;

// Plain links: one to a route pushes its screen, and one to a fragment scrolls.
const link = ({ code, name }) => html`<a href="#/countries/${code}">${name}</a>`;
const jump = (title) => html`<a href="#${idOf(title)}">${title}</a>`;

/** The languages that most of these places have. */
function commonLanguages(places) {
  const groups = Map.groupBy(
    places.flatMap(({ languages }) => languages),
    (language) => language,
  );
  const sorted = [...groups.values()].sort((a, b) => b.length - a.length);
  return sorted.slice(0, 3).map((all) => `${all[0]} (${all.length})`);
}

function chapter([title, places]) {
  const bySize = places.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const [largest, smallest] = [bySize[0], bySize.at(-1)];
  const total = bySize.reduce((sum, { area }) => sum + area, 0);
  return html`
    <section id=${idOf(title)}>
      <h2>${title}</h2>
      <p>
        Its ${places.length} countries and territories cover ${squareKilometres(total)}. The largest
        is ${link(largest)}, with ${squareKilometres(largest.area)}, and the smallest is
        ${link(smallest)}, with ${squareKilometres(smallest.area)}. The languages listed for most of
        them are ${list.format(commonLanguages(places))}.
      </p>
      <p>From the largest down: ${join(bySize.map(link), ', ')}.</p>
      <p class="note">${jump('Contents')}</p>
    </section>
  `;
}

/** A long article about each part of the world, with a table of contents. */
export function almanac(countries) {
  const inOrder = REGIONS.flatMap((name) => countries.filter(({ region }) => region === name));
  const chapters = [...Map.groupBy(inOrder, ({ subregion, region }) => subregion || region)];
  return html`
    <nav-bar></nav-bar>
    <article class="almanac">
      <nav id="contents" aria-labelledby="contents-heading">
        <h2 id="contents-heading">Contents</h2>
        <ol>
          ${chapters.map(([title]) => html`<li>${jump(title)}</li>`)}
        </ol>
      </nav>
      ${chapters.map(chapter)}
    </article>
  `;
}
