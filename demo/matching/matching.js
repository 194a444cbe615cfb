import 'nav-stack-elements';
import '../common/players.js';
import { PLACES } from './data.js';
import { showExample } from './example.js';
import { showPacking } from './packing.js';
import { placePage, places } from './places.js';
import { postcards } from './postcards.js';
import { seasons } from './seasons.js';

showExample('#postcards', undefined, postcards);
showExample('#seasons', 'Spring', seasons);
showExample('#places', 'Grid', places);
showPacking(document.querySelector('#packing'));

const destination = document.querySelector('nav-destination');
destination.loader = ({ params }) => {
  const place = PLACES.find(({ id }) => id === params.id);
  if (!place) throw new Error(`No place is called "${params.id}"`);
  return place;
};
destination.renderer = (_entry, { data }) => placePage(data);
