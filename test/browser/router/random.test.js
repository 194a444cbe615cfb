import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { frame } from '../../support/browser/input.js';
import { shortenTransitions } from '../../support/browser/stack.js';
import { mountWith, rest, trip } from './app.js';
import { MemoryRouter } from './memory-router.js';

const STEPS = 30;
const { operations, seed: firstSeed } = await executeServerCommand('fuzz-settings');

function randomFrom(seed) {
  let state = seed * 2654435761;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

const STEP_KINDS = {
  push: ({ stack }, n) => stack.push(trip(n)),
  menu: ({ stack }) => stack.push('menu'),
  sheet: ({ stack }) => stack.push('edit'),
  pop: ({ stack }) => stack.pop(),
  root: ({ stack }) => stack.popToRoot(),
  replace: ({ stack }, n) => stack.replace(trip(n)),
  params: ({ stack }, n) => stack.setParams({ page: String(n) }),
  link: ({ router }, n) => router.visit(n ? `/trips/${n}` : '/'),
  redirect: ({ router }, n) => router.visit(`/trips/${n}`, { replace: true }),
  query: ({ router }, n) =>
    router.visit(`${router.location().url.split('?')[0]}?page=${n}`, { replace: n % 2 === 0 }),
  back: ({ router }) => router.traverse(-1),
  forward: ({ router }) => router.traverse(1),
  answer: ({ router }) => router.hasRequests && router.answer(),
};

describe('random steps, with a router that answers late and sometimes refuses', () => {
  shortenTransitions();

  for (let seed = firstSeed; seed < firstSeed + operations / STEPS; seed++) {
    it(`end with the screens at the router's URL (seed ${seed})`, async () => {
      const random = randomFrom(seed);
      const app = await mountWith(new MemoryRouter('/', { keepsState: seed % 2 === 0 }));
      const { stack, router, errors } = app;
      router.decide = (url) =>
        [false, '/login', /\?/.test(url) ? url.replace(/\?.*/, '?page=9') : true][random(10)] ??
        true;
      const kinds = [...Object.keys(STEP_KINDS), 'answer', 'answer'];
      const steps = [];
      for (let step = 0; step < STEPS; step++) {
        const kind = kinds[random(kinds.length)];
        router.isLate = random(3) > 0;
        void STEP_KINDS[kind](app, random(4));
        if (random(2)) await frame();
        steps.push(`${kind}: ${router.urls.join(' ')}`);
      }
      router.isLate = false;
      while (router.hasRequests) router.answer();
      await rest(stack);

      const url = stack.screens.findLast((screen) => screen.url).url;
      const story = steps.join('\n');
      expect(url.pathname + url.search, story).to.equal(router.location().url);
      expect([stack.screens.length, errors], story).to.eql([stack.path.length + 1, []]);
      router.decide = () => true;
      expect(await stack.push(trip(9)), story).to.equal(true);
      expect(await stack.pop(), story).to.equal(true);
      expect(router.location().url, story).to.equal(url.pathname + url.search);
    });
  }
});
