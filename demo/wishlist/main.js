import 'nav-stack-elements';
import { findGoal } from './data/goals.js';
import { findTrip } from './data/trips.js';
import './pages/discard-draft-page.js';
import './pages/goal-page.js';
import './pages/goals-page.js';
import './pages/missing-page.js';
import { guardDraft } from './pages/new-trip-page.js';
import './pages/remove-trip-page.js';
import './pages/search-page.js';
import './pages/trip-page.js';
import './pages/trips-page.js';
import './parts/goal-toast.js';

// What a loader gives is the `data` in a destination's heading.
for (const [name, find] of Object.entries({ trip: findTrip, goal: findGoal })) {
  const destination = document.querySelector(`nav-destination[name="${name}"]`);
  destination.loader = ({ params }) => find(params.id) ?? { name: 'Not found' };
}

document.querySelector('nav-tab[name="trips"] nav-stack').guard(guardDraft);
