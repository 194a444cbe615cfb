import { render } from 'lit';
import 'nav-stack-elements';
import countries from 'virtual:countries';
import '../common/players.js';
import { countryPage } from './country.js';
import { regions } from './regions.js';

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
