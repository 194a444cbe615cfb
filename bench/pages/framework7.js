import 'framework7/css';
import Framework7 from 'framework7/lite';
import { rested, screen } from './screen.js';

const controls = '<a class="back" href="#">Back</a><a href="/stops/">Next</a>';
const page = (first) =>
  `<div class="page"><div class="page-content">${screen(first, controls)}</div></div>`;

document.body.innerHTML = `<div id="app"><div class="view view-main">${page(true)}</div></div>`;

const app = new Framework7({
  el: '#app',
  theme: 'ios',
  routes: [{ path: '/stops/', async: ({ resolve }) => resolve({ content: page(false) }) }],
  on: { pageAfterIn: rested },
});
app.views.create('.view-main', { url: '/' });
