import { state } from './store.js';
import { countDone, isFinished } from './trips.js';

const sum = (trips, count) => trips.reduce((total, trip) => total + count(trip), 0);
const started = (trips) => trips.filter(countDone);
const left = (trip) => trip.activities.length - countDone(trip);
const nearest = (trips) => trips.filter(left).sort((a, b) => left(a) - left(b));

/** `count` measures the trips against `target`, and `suggest` picks those that would help. */
const GOALS = [
  {
    id: 'first-step',
    name: 'First step',
    task: 'Tick off an activity',
    icon: 'signpost',
    color: '#e0633a',
    target: 1,
    count: (trips) => sum(trips, countDone),
    suggest: nearest,
  },
  {
    id: 'finisher',
    name: 'Finisher',
    task: 'Do everything on one trip',
    icon: 'flag',
    color: '#d6457f',
    target: 1,
    count: (trips) => trips.filter(isFinished).length,
    suggest: nearest,
  },
  {
    id: 'explorer',
    name: 'Explorer',
    task: 'Tick off eight activities',
    icon: 'compass',
    color: '#1c9a8a',
    target: 8,
    count: (trips) => sum(trips, countDone),
    suggest: nearest,
  },
  {
    id: 'all-year-round',
    name: 'All year round',
    task: 'Do something in every season',
    icon: 'summer',
    color: '#dc9410',
    target: 4,
    count: (trips) => new Set(started(trips).map(({ season }) => season)).size,
    suggest: (trips) =>
      trips.filter((trip) => !started(trips).some(({ season }) => season === trip.season)),
  },
  {
    id: 'off-the-map',
    name: 'Off the map',
    task: 'Add an activity of your own',
    icon: 'pencil',
    color: '#8558d6',
    target: 1,
    count: (trips) => sum(trips, (trip) => trip.activities.filter(({ own }) => own).length),
    suggest: (trips) => trips,
  },
  {
    id: 'daydreamer',
    name: 'Daydreamer',
    task: 'Add a trip of your own',
    icon: 'plane',
    color: '#2f86dc',
    target: 1,
    count: (trips) => trips.filter(({ own }) => own).length,
    suggest: () => [],
  },
  {
    id: 'globetrotter',
    name: 'Globetrotter',
    task: 'Make a start on eight trips',
    icon: 'globe',
    color: '#4a9a3c',
    target: 8,
    count: (trips) => started(trips).length,
    suggest: (trips) => trips.filter((trip) => !countDone(trip)),
  },
  {
    id: 'well-travelled',
    name: 'Well travelled',
    task: 'Do everything on three trips',
    icon: 'star',
    color: '#5560d8',
    target: 3,
    count: (trips) => trips.filter(isFinished).length,
    suggest: nearest,
  },
];

/** Each goal with how far along it is. Nothing is stored: unticking an activity takes it back. */
export const allGoals = () =>
  GOALS.map((goal) => {
    const reached = Math.min(goal.count(state.trips), goal.target);
    return { ...goal, reached, earned: reached === goal.target };
  });

export const earnedGoals = () => allGoals().filter(({ earned }) => earned);
export const findGoal = (id) => allGoals().find((goal) => goal.id === id);
