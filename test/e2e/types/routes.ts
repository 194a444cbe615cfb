import { type Entry, createNavigator } from 'nav-stack-elements/model.js';

interface Routes {
  trips: undefined;
  trip: { id: string; day?: number };
  search: { query?: string };
}

const navigator = createNavigator<Routes>(['trips']);

navigator.push('trips');
navigator.push('search');
navigator.push(['trips', { name: 'trip', params: { id: 'kyoto', day: 2 } }]);
navigator.popTo('trip');
navigator.setParams({ day: null }, { at: 0 });
navigator.guard(({ to }) => to.length < 9 || ['trips']);

export const answer: Promise<number | undefined> = navigator.pushForResult<number>('search');
export const idOf = (entry: Entry<Routes>): string =>
  entry.name === 'trip' ? entry.params.id : '';

// @ts-expect-error There is no such route.
navigator.push('trisp');
// @ts-expect-error This route needs params.
navigator.push('trip');
// @ts-expect-error The id is a string.
navigator.push({ name: 'trip', params: { id: 7 } });
// @ts-expect-error There is no such param.
navigator.push({ name: 'trip', params: { id: 'kyoto', week: 1 } });
// @ts-expect-error This route takes no params.
navigator.replace({ name: 'trips', params: { id: 'kyoto' } });
// @ts-expect-error There is no such route.
navigator.popTo('trisp');
// @ts-expect-error There is no such route.
navigator.guard(() => ['trisp']);
// @ts-expect-error There is no such route.
createNavigator<Routes>(['trisp']);
// @ts-expect-error The day is a number.
navigator.setParams({ day: 'two' });
// @ts-expect-error The path is read-only.
navigator.path.pop();

createNavigator().push({ name: 'anything', params: { goes: true } });
