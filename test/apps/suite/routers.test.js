import { describe } from 'node:test';
import { useViteApp } from './app.js';
import { itCanBeBlocked, itKeepsItsRoutes, itNavigates } from './scenarios.js';

const APPS = {
  "React Router's data router": ['react-router'],
  "React Router's declarative router": ['react-router', 'declarative'],
  'Vue Router': ['vue-router'],
};

for (const [title, [name, mode]] of Object.entries(APPS)) {
  describe(`an app with ${title}`, () => {
    const open = useViteApp(name, mode);
    itNavigates(open, { buildsAll: false });
    itKeepsItsRoutes(open);
    // A declarative router has no blockers.
    if (!mode) itCanBeBlocked(open);
  });
}
