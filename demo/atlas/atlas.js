import { render } from 'lit';
import 'nav-stack-elements';
import countries from 'virtual:countries';
import '../common/players.js';
import { almanac } from './almanac.js';
import { countryPage } from './country.js';
import { regions } from './regions.js';

const stack = document.querySelector('nav-stack');
const root = stack.querySelector('nav-screen');
const destination = stack.querySelector('[name=country]');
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

stack.querySelector('[name=almanac]').renderer = () => almanac(countries);

// The search is the root's query, so it is in the URL and outlives Back and a reload.
function showSearch() {
  const query = root.url?.searchParams.get('q') ?? '';
  if (search.value !== query) search.value = query;
  render(regions(countries, query), document.querySelector('#regions'));
}
search.addEventListener('input', () => stack.setParams({ q: search.value || null }));
root.addEventListener('nav-params-change', showSearch);
showSearch();
