/** Each is a page of pages/ with its settings. `engine` is the player that must really play. */
const kit = (name, engine, settings) => ({ name: `Kit, ${name}`, page: 'kit', engine, settings });

export const standard = kit('default (view transition)', 'view-transition', {});
export const flip = kit('FLIP', 'flip', { engine: 'flip' });
export const players = [standard, flip];

export const peers = [
  { name: 'Ionic', page: 'ionic' },
  { name: 'Framework7', page: 'framework7' },
  { name: 'Stackflow', page: 'stackflow' },
];

/** It has a zoom, but keeps no stack. */
export const ssgoi = { name: 'SSGOI, zoom', page: 'ssgoi' };

export const plain = [
  { name: 'No library, live elements', page: 'plain' },
  { name: 'No library, view transition', page: 'plain', settings: { engine: 'view-transition' } },
];

export const everyone = [...players, ...peers, ...plain];

/** A contender with more settings, and a `suffix` to its name. */
export const variant = (contender, settings, suffix) => ({
  ...contender,
  name: suffix ? `${contender.name}, ${suffix}` : contender.name,
  settings: { ...contender.settings, ...settings },
});
