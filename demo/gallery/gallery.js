import { html, render } from 'lit';
import '../common/players.js';
import { groups } from './samples.js';

const samples = groups.flatMap((group) => group.samples);

const tile = ({ name, hue }) => html`
  <li>
    <nav-link to="sample" param-name=${name} transition=${name}>
      <matched-source match=${name} class="paint" style="--hue: ${hue}">${name}</matched-source>
    </nav-link>
  </li>
`;

render(
  groups.map(
    ({ heading, samples }) => html`
      <section class="section">
        <h2>${heading}</h2>
        <ul class="tiles">
          ${samples.map(tile)}
        </ul>
      </section>
    `,
  ),
  document.querySelector('#groups'),
);

document.querySelector('nav-destination').renderer = ({ params }) => {
  const at = samples.findIndex(({ name }) => name === params.name);
  if (at < 0) {
    return html`<nav-bar></nav-bar>
      <p class="empty">No transition is called “${params.name}”.</p>`;
  }
  const { name, summary, hue } = samples[at];
  const next = samples[(at + 1) % samples.length].name;
  return html`
    <div class="sample paint" style="--hue: ${hue}">
      <nav-bar></nav-bar>
      <article>
        <h2>${name}</h2>
        <p>${summary}</p>
        <code>transition="${name}"</code>
      </article>
      <nav-link class="next" to="sample" param-name=${next} transition=${next}>
        Next: ${next}
      </nav-link>
    </div>
  `;
};
