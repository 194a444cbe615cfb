import { mount } from '../../support/browser/stack.js';

export const CARD = 'width:100px;height:100px;border-radius:16px;background:teal';

export const card = (match, style = 'margin:120px 0 0 60px') => `
  <nav-link to="trip" param-id="${match}" style="display:block">
    <matched-source match="${match}" style="${CARD};${style}">${match}</matched-source>
  </nav-link>`;

export const trip = (content = '<h1>{{params.id}}</h1>', attributes = 'source="{{params.id}}"') =>
  `<nav-destination name="trip" transition="zoom" ${attributes}><template>${content}</template></nav-destination>`;

/** A stack whose root holds `cards`, which zoom into the destination `trip`. */
export const mountCards = (engine, cards = card('kyoto'), style = '', destination = trip()) =>
  mount(`<nav-screen>${cards}</nav-screen>${destination}`, `engine="${engine}"`, style);

export const openTrip = (stack, id = 'kyoto', options = undefined) =>
  stack.push({ name: 'trip', params: { id } }, options);

export const sourceOf = (stack, match = 'kyoto') =>
  stack.querySelector(`matched-source[match="${match}"]`);
