import { describe } from 'node:test';
import { useViteApp } from './app.js';
import { itNavigates } from './scenarios.js';

for (const name of ['svelte', 'solid', 'preact']) {
  describe(`an app in ${name}`, () => itNavigates(useViteApp(name), { buildsAll: true }));
}
