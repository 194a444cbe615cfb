import { render } from 'lit';
import 'nav-stack-elements';
import countries from 'virtual:countries';
import { countryPage } from './country.js';
import { regions } from './regions.js';

const PLAYERS = { 'view-transition': 'View Transitions', flip: 'FLIP' };

const stack = document.querySelector('nav-stack');
const destination = document.querySelector('nav-destination');
const search = document.querySelector('[type=search]');
const byCode = new Map(countries.map((country) => [country.code, country]));

destination.loader = ({ params: { code } }) => {
  if (!byCode.has(code)) throw new Error(`No country has the code "${code}"`);
  return byCode.get(code);
};
destination.renderer = (_entry, { data: country }) =>
  countryPage(
    country,
    country.borders.map((code) => byCode.get(code)),
  );

const showRegions = () =>
  render(regions(countries, search.value), document.querySelector('#regions'));
search.addEventListener('input', showRegions);
showRegions();

document.querySelector('.segments').addEventListener('change', ({ target }) => {
  stack.engine = target.value;
});
stack.addEventListener('nav-transition-end', ({ engine }) => {
  if (!PLAYERS[engine]) return;
  document.querySelector('#played').textContent = `The last move was played by ${PLAYERS[engine]}.`;
});
