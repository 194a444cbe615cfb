import { createNavigator } from 'nav-stack-elements/model.js';

/** A navigator whose path is these names, as in `at('a b c')`. */
export const at = (names = '') => createNavigator(names.split(' ').filter(Boolean));

export const namesOf = ({ path }) => path.map(({ name }) => name).join(' ');
export const keysOf = ({ path }) => path.map(({ key }) => key);
