import 'nav-stack-elements';
import { render } from 'lit';
import { panByMouse, panTo } from './panning.js';
import { kinds, placeById, places } from './places.js';
import { hoursView, layersView, mapView, placeView, placesView } from './views.js';

const stack = document.querySelector('nav-stack');
const map = document.querySelector('#map');
const shownKinds = new Set(Object.keys(kinds));

const isPlace = ({ name }) => name === 'place';
const selected = () => places.find(({ id }) => id === stack.path.find(isPlace)?.params.id);
const renderMap = () => render(mapView(shownKinds, selected()?.id), map);

function toggleKind({ target: { name, checked } }) {
  if (checked) shownKinds.add(name);
  else shownKinds.delete(name);
  renderMap();
}

const loader = ({ params }) => placeById(params.id);
const destinations = {
  place: { loader, renderer: (entry) => placeView(loader(entry)) },
  hours: { renderer: (entry) => hoursView(loader(entry)) },
  places: { renderer: placesView },
  layers: { renderer: () => layersView(shownKinds, toggleKind) },
};
for (const [name, properties] of Object.entries(destinations))
  Object.assign(stack.querySelector(`nav-destination[name=${name}]`), properties);

// A place that is chosen in the drawer takes over from one that is open beneath that.
stack.guard(({ to }) => (to.filter(isPlace).length > 1 ? [to.findLast(isPlace)] : true));

let shownPlace = selected();
stack.addEventListener('nav-change', () => {
  const place = selected();
  if (place && place !== shownPlace) panTo(map, place, 'smooth');
  shownPlace = place;
  renderMap();
});

renderMap();
panByMouse(map);
await stack.settled;
panTo(map, selected() ?? { x: 930, y: 560 }, 'instant');
