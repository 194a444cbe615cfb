const place = (id, name, country, note) => ({
  id,
  name,
  country,
  note,
  picture: new URL(`../wishlist/art/${id}.svg`, import.meta.url).href,
});

export const PLACES = [
  place('kyoto', 'Kyoto', 'Japan', 'Blossom over the canals, and a temple in every lane.'),
  place('santorini', 'Santorini', 'Greece', 'White villages on the rim of a drowned volcano.'),
  place('lofoten', 'Lofoten', 'Norway', 'Red cabins under peaks that rise straight from the sea.'),
  place('tuscany', 'Tuscany', 'Italy', 'Cypress roads from one hill town to the next.'),
  place(
    'zermatt',
    'Zermatt',
    'Switzerland',
    'No cars, and the Matterhorn at the end of the street.',
  ),
  place('serengeti', 'Serengeti', 'Tanzania', 'Grass to the horizon, and herds on the move.'),
];

export const POSTCARDS = [
  place('cappadocia', 'Cappadocia', 'Türkiye'),
  place('lisse', 'Lisse', 'Netherlands'),
  place('halong', 'Ha Long Bay', 'Vietnam'),
  place('lapland', 'Lapland', 'Finland'),
  place('sahara', 'Sahara', 'Morocco'),
];
