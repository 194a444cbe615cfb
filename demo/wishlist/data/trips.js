import { state, update } from './store.js';

export const SEASONS = [
  { id: 'spring', name: 'Spring', months: 'March to May' },
  { id: 'summer', name: 'Summer', months: 'June to August' },
  { id: 'autumn', name: 'Autumn', months: 'September to November' },
  { id: 'winter', name: 'Winter', months: 'December to February' },
];

const newId = () => Math.random().toString(36).slice(2, 10);

export const findTrip = (id) => state.trips.find((trip) => trip.id === id);
export const countDone = (trip) => trip.activities.filter(({ done }) => done).length;
export const isFinished = (trip) =>
  trip.activities.length > 0 && trip.activities.every(({ done }) => done);

export function addTrip(fields) {
  const trip = { ...fields, id: newId(), own: true, activities: [] };
  update({ trips: [trip, ...state.trips] });
  return trip;
}

export function removeTrip(id) {
  update({ trips: state.trips.filter((trip) => trip.id !== id) });
}

function editActivities(tripId, edit) {
  const edited = (trip) => ({ ...trip, activities: edit(trip.activities) });
  update({ trips: state.trips.map((trip) => (trip.id === tripId ? edited(trip) : trip)) });
}

export function addActivity(tripId, title) {
  editActivities(tripId, (all) => [...all, { id: newId(), title, done: false, own: true }]);
}

export function markActivity(tripId, id, done) {
  editActivities(tripId, (all) => all.map((one) => (one.id === id ? { ...one, done } : one)));
}

export function removeActivity(tripId, id) {
  editActivities(tripId, (all) => all.filter((one) => one.id !== id));
}

/** Without case or accents, so that "turkiye" finds "Türkiye". */
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The trips that match, each with the activity that made it match, if it took one. */
export function searchTrips(query) {
  const matches = (text) => plain(text).includes(plain(query.trim()));
  return state.trips.flatMap((trip) => {
    if ([trip.name, trip.country, trip.season].some(matches)) return [{ trip }];
    const activity = trip.activities.find(({ title }) => matches(title));
    return activity ? [{ trip, activity }] : [];
  });
}
