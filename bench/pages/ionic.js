import '@ionic/core/css/core.css';
import '@ionic/core/css/structure.css';
import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineContent } from '@ionic/core/components/ion-content.js';
import { defineCustomElement as defineLink } from '@ionic/core/components/ion-nav-link.js';
import { defineCustomElement as defineNav } from '@ionic/core/components/ion-nav.js';
import { rested, screen } from './screen.js';

initialize({ mode: 'ios' });
for (const define of [defineNav, defineLink, defineContent]) define();

const controls =
  '<ion-nav-link router-direction="back">Back</ion-nav-link>' +
  '<ion-nav-link component="stops-page">Next</ion-nav-link>';

for (const tag of ['trips-page', 'stops-page']) {
  customElements.define(
    tag,
    class extends HTMLElement {
      connectedCallback() {
        this.innerHTML = `<ion-content>${screen(tag === 'trips-page', controls)}</ion-content>`;
      }
    },
  );
}

document.body.innerHTML = '<ion-nav root="trips-page"></ion-nav>';
document.querySelector('ion-nav').addEventListener('ionNavDidChange', rested);
