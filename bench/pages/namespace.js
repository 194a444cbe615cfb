import 'nav-stack-elements/matched-geometry.js';
import 'nav-stack-elements/nav-namespace.js';
import { rested, settings, titles } from './screen.js';

const row = (title) =>
  `<matched-geometry match="${title}"><div class="sample-row"><i></i><span>${title}</span></div></matched-geometry>`;

document.body.innerHTML = `
  <p id="outside">0</p>
  <nav-namespace ${settings.animated ? 'animated' : ''}>
    <div id="list" style="height: 700px; overflow: auto">${titles(true).map(row).join('')}</div>
  </nav-namespace>`;

window.bench.frame().then(rested);
