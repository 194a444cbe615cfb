import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { normalizePath } from 'vite';

const require = createRequire(import.meta.url);
const ID = 'virtual:countries';

const flagFile = (code) => require.resolve(`world-countries/data/${code.toLowerCase()}.svg`);

/** Width over height, so that a flag has its true shape before it has loaded. */
function flagRatio(code) {
  const [tag] = /<svg[^>]*>/.exec(readFileSync(flagFile(code), 'utf8'));
  const attribute = (name) => new RegExp(`\\s${name}=["']([^"'%]+)["']`).exec(tag)?.[1];
  const [, , width, height] =
    attribute('viewBox')
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const ratio = parseFloat(attribute('width')) / parseFloat(attribute('height')) || width / height;
  return Number(ratio.toFixed(3));
}

const facts = (country) => ({
  code: country.cca3.toLowerCase(),
  flagRatio: flagRatio(country.cca3),
  name: country.name.common,
  officialName: country.name.official,
  region: country.region,
  subregion: country.subregion,
  capitals: country.capital,
  area: country.area,
  languages: Object.values(country.languages),
  currencies: Object.values(country.currencies).map(({ name }) => name),
  domains: country.tld,
  borders: country.borders.map((code) => code.toLowerCase()),
});

/** Gives the atlas the few fields that it shows, with each flag's URL, in place of 1.4 MB of JSON. */
export const countries = () => ({
  name: 'countries',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  load(id) {
    if (id !== `\0${ID}`) return null;
    const all = require('world-countries').map(facts);
    const imports = all.map(({ code }) => {
      const file = normalizePath(flagFile(code));
      return `import flag_${code} from ${JSON.stringify(file)};`;
    });
    const rows = all.map((row) => `{ ...${JSON.stringify(row)}, flag: flag_${row.code} }`);
    return `${imports.join('\n')}\nexport default [${rows.join(',\n')}];`;
  },
});
