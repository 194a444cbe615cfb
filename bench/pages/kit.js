import 'nav-stack-elements/nav-stack.js';
import 'nav-stack-elements/nav-link.js';
import 'nav-stack-elements/nav-destination.js';
import 'nav-stack-elements/matched-source.js';
import { followStack, screen, settings } from './screen.js';

const { engine = 'auto', scroller = 'screen', transition = 'slide' } = settings;
const { preload, progressive, keep } = settings;
const controls =
  '<nav-link action="pop">Back</nav-link>' +
  `<nav-link to="stops">${transition === 'zoom' ? '<matched-source match="next">Next</matched-source>' : 'Next'}</nav-link>`;

customElements.define(
  'stops-page',
  class extends HTMLElement {
    connectedCallback() {
      this.style.display = 'contents';
      this.innerHTML = screen(false, controls);
    }
  },
);

if (scroller === 'document')
  for (const { style } of [document.documentElement, document.body]) style.overflow = 'visible';
document.body.innerHTML = `
  <nav-stack engine="${engine}" scroller="${scroller}" ${keep ? `keep="${keep}"` : ''} style="height: 100%">
    <nav-screen>${screen(true, controls)}</nav-screen>
    <nav-destination name="stops" route="/stops" component="stops-page" transition="${transition}" ${preload ? 'preload' : ''} ${progressive ? 'progressive' : ''}></nav-destination>
  </nav-stack>`;

followStack();
