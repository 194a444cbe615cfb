// Alder Bay is invented, as is all that is said of it. Positions are in the map's pixels.

/** Each icon is a path in a box of 24 by 24. */
export const kinds = {
  sight: {
    label: 'Sights',
    icon: 'm12 4 2.4 5.2 5.6.7-4.1 3.9 1 5.6-4.9-2.8-4.9 2.8 1-5.6L4 9.9l5.6-.7z',
  },
  food: {
    label: 'Food and drink',
    icon: 'M5 8h11v6a4 4 0 0 1-4 4H9a4 4 0 0 1-4-4zM16 9h1.5a2.5 2.5 0 0 1 0 5H16',
  },
  nature: { label: 'Outdoors', icon: 'm12 4 6 12H6zM12 16v4' },
};

export const places = [
  {
    id: 'market',
    name: 'Fish Market',
    kind: 'food',
    x: 960,
    y: 640,
    opens: 6,
    closes: 14,
    summary: 'Market hall',
    about:
      'The boats unload at the back door, and the stalls at the front grill whatever came in. Go before nine for a seat by the water.',
  },
  {
    id: 'museum',
    name: 'Maritime Museum',
    kind: 'sight',
    x: 850,
    y: 500,
    opens: 10,
    closes: 17,
    summary: 'Museum',
    about:
      'Three floors of a former rope works, with a whole herring boat hung in the stairwell and a room of charts that you may unroll.',
  },
  {
    id: 'lighthouse',
    name: 'Gull Point Light',
    kind: 'sight',
    x: 1390,
    y: 560,
    opens: 9,
    closes: 19,
    summary: 'Lighthouse',
    about:
      'It is 114 steps to the gallery, from which you can see both ends of the bay. The lamp is still lit each evening.',
  },
  {
    id: 'garden',
    name: 'Alder Gardens',
    kind: 'nature',
    x: 620,
    y: 440,
    opens: 7,
    closes: 21,
    summary: 'Park',
    about:
      'Lawns, a boating pond and the old trees that gave the town its name. A band plays on summer Sundays.',
  },
  {
    id: 'bakery',
    name: 'Low Tide Bakery',
    kind: 'food',
    x: 810,
    y: 760,
    opens: 7,
    closes: 15,
    summary: 'Bakery and café',
    about:
      'Rye loaves and cardamom buns from a wood oven. The queue moves quickly, and the bench outside gets the morning sun.',
  },
  {
    id: 'beach',
    name: 'Long Sands',
    kind: 'nature',
    x: 905,
    y: 1030,
    opens: 8,
    closes: 20,
    summary: 'Beach',
    about:
      'A shallow, sheltered beach with a lifeguard in season. At low water you can walk most of the way to Seal Island.',
  },
  {
    id: 'castle',
    name: 'Old Fort',
    kind: 'sight',
    x: 1060,
    y: 330,
    opens: 10,
    closes: 18,
    summary: 'Historic site',
    about:
      'Built to guard the harbour and never attacked. The ramparts make a short walk with the best view of the town.',
  },
  {
    id: 'island',
    name: 'Seal Island',
    kind: 'nature',
    x: 1340,
    y: 940,
    opens: 9,
    closes: 16,
    summary: 'Nature reserve',
    about:
      'Twenty minutes by ferry from the market. Keep to the boardwalk: the seals have the beaches to themselves.',
  },
];

export function placeById(id) {
  const place = places.find((one) => one.id === id);
  if (!place) throw new Error(`there is no place "${id}"`);
  return place;
}

const METRES_PER_PIXEL = 3;

/** The other places, nearest first, each with its distance in words. */
export const nearby = (from) =>
  places
    .filter((place) => place !== from)
    .map((place) => ({
      place,
      metres: Math.hypot(place.x - from.x, place.y - from.y) * METRES_PER_PIXEL,
    }))
    .sort((a, b) => a.metres - b.metres)
    .map(({ place, metres }) => ({ place, distance: `${(metres / 1000).toFixed(1)} km` }));
