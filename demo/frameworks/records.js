// The data of the four apps. `art` names a sleeve in sleeves.css.
const records = [
  {
    title: 'Low Sun',
    art: 'sun',
    genre: 'Folk',
    tracks: ['Long Shadows', 'Barley', 'Home by Dark'],
  },
  { title: 'Undertow', art: 'waves', genre: 'Ambient', tracks: ['Slack Water', 'Kelp', 'Ebb'] },
  {
    title: 'Night Bus',
    art: 'lanes',
    genre: 'Electronic',
    tracks: ['Top Deck', 'Sodium', 'Depot'],
  },
  { title: 'Orchard', art: 'dots', genre: 'Jazz', tracks: ['Windfall', 'Russet', 'First Frost'] },
  { title: 'Lighthouse', art: 'rays', genre: 'Soul', tracks: ['Keeper', 'Fog Bell', 'All Clear'] },
  {
    title: 'Far Side',
    art: 'moon',
    genre: 'Piano',
    tracks: ['Radio Silence', 'Basalt', 'Earthrise'],
  },
];

export const recordCalled = (title) => records.find((record) => record.title === title);

export const recordAfter = (record) => records[(records.indexOf(record) + 1) % records.length];

export const favouritesFirst = (favourites) =>
  records.toSorted((a, b) => favourites.includes(b.title) - favourites.includes(a.title));

export const toggled = (favourites, title) =>
  favourites.includes(title) ? favourites.filter((one) => one !== title) : [...favourites, title];

export function randomPath() {
  const { title } = records[Math.floor(Math.random() * records.length)];
  return [{ name: 'record', params: { title } }];
}
