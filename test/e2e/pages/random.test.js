// Random steps at random moments, against a server that answers late, redirects and fails.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { describeSite, layout, link, redirect } from './site.js';

const STEPS = 30;
const operations = Number(process.env.FUZZ_OPERATIONS ?? 180);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const PAGES = ['/', '/a', '/b', '/trips/1', '/trips/2', '/trips/1/edit', '/trips/2/edit'];
const LINKS = [...PAGES, '/?p=2', '/a?p=2', '/b#end', '/moved', '/empty', '/cut', '/missing'];
const OUTCOMES = ['invalid', 'lost', 'empty', '/', '/a', '/trips/1', '/trips/2/edit'];

const step = fc.record({
  pause: fc.constantFrom(0, 0, 5, 20, 60, 120),
  act: fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant('link'), fc.constantFrom(...LINKS)) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('submit'), fc.constantFrom(...OUTCOMES)) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, 1)) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('pop', 'push', 'reload', 'retry')) },
  ),
});
const run = fc.record({
  start: fc.constantFrom(...PAGES),
  stack: fc.tuple(
    fc.constantFrom('', 'keep="1"'),
    fc.constantFrom('', 'preload engine="flip"'),
    fc.constantFrom('', 'scroller="document"'),
  ),
  delays: fc.array(fc.constantFrom(0, 0, 10, 50), { minLength: 7, maxLength: 7 }),
  steps: fc.array(step, { minLength: STEPS, maxLength: STEPS }),
});

/** Each page says what it is, and how many forms the server had taken by then. */
function createSite({ stack, delays }) {
  const state = { requests: 0, forms: [], sent: new Set() };
  // So that a Back too many stays in the document.
  const head = `<script>for (const url of [...Array(12).fill('/'), location.href]) history.pushState({}, '', url)</script>`;
  const page = (address) =>
    layout(
      address,
      `<data value="${state.forms.length}"></data>${LINKS.map((href) => link(href)).join('')}
      <form method="post" action="/save"><input name="id" type="hidden"><input name="outcome" type="hidden"><input name="from" type="hidden" value="${address}"></form>
      <script>document.currentScript.parentNode.dataset.ran = document.currentScript.parentNode.querySelector('h1').textContent</script><p id="end">End</p>`,
      { stack: stack.join(' '), head },
    );
  const late = (answer) => async (request, response) => {
    await pause(delays[state.requests++ % delays.length]);
    return answer(request, response);
  };
  const routes = {
    ...Object.fromEntries(PAGES.map((path) => [path, late(({ address }) => page(address))])),
    '/missing': late(() => ({ status: 404, body: page('/missing') })),
    '/moved': late(() => redirect('/trips/2')),
    '/empty': late(() => ({ status: 204 })),
    '/cut': late((_, response) => void response.destroy()),
    '/save': late(({ body, headers }, response) => {
      const { id, outcome, from } = Object.fromEntries(new URLSearchParams(String(body)));
      // Chromium repeats a request that was cut on a connection which it had opened ahead.
      if (!state.sent.has(headers['x-request'])) state.forms.push(id);
      state.sent.add(headers['x-request']);
      if (outcome === 'invalid') return { status: 422, body: page(from) };
      if (outcome === 'lost') return void response.destroy();
      return outcome === 'empty' ? { status: 204 } : redirect(outcome, 303);
    }),
  };
  return { routes, state };
}

/** In the page: numbers the requests, and keeps in `unanswered` the POSTs that are under way. */
function watchRequests({ stack }) {
  const unanswered = (window.unanswered = new Set());
  let count = 0;
  // Each attempt has a number, which the server must see only once.
  stack.addEventListener('submit', ({ target }) => (target.elements.id.value = count++));
  stack.addEventListener('nav-request', ({ request }) => {
    request.headers.set('x-request', Math.random());
    if (request.method === 'POST') unanswered.add(request);
  });
  const { fetch } = window;
  window.fetch = (request, init) => fetch(request, init).finally(() => unanswered.delete(request));
}

/** In the page: whether the form was sent. It ignores a submit until it is done with its last answer. */
function submitInvalid({ screen }) {
  const form = screen.querySelector('form');
  form.elements.outcome.value = 'invalid';
  form.requestSubmit();
  return window.unanswered.size > 0;
}

/** In the page. */
async function play({ stack, find }, steps) {
  for (const { pause, act } of steps) {
    const [kind, value] = act;
    // eslint-disable-next-line no-restricted-syntax -- The pauses are part of the input.
    if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
    const screen = stack.screens.at(-1);
    const form = screen.querySelector('form');
    if (kind === 'link') screen.querySelector(`[href="${value}"]`)?.click();
    if (kind === 'go') history.go(value);
    if (kind === 'pop') stack.pop();
    if (kind === 'push') stack.push({ name: 'trip', params: { id: '1' } });
    if (kind === 'reload') stack.reload();
    if (kind === 'retry') find('[part=retry]')?.click();
    if (kind === 'submit' && form) {
      form.elements.outcome.value = value;
      form.requestSubmit();
    }
  }
}

/** In the page: the version of the top page, once that and the URL, the title and the history agree. */
async function versionAtRest({ stack }) {
  await stack.settled;
  const screen = stack.screens.at(-1);
  const address = location.pathname + location.search;
  const stored = history.state['nav-stack-elements'].path.length;
  const facts = [
    screen.querySelector('h1')?.textContent,
    document.title,
    screen.dataset.ran,
    screen.url.pathname + screen.url.search,
  ];
  if (facts.some((fact) => fact !== address) || stored !== stack.path.length || stack.ariaBusy)
    throw new Error(
      `At ${address}: ${JSON.stringify([facts, stored, stack.path, stack.ariaBusy])}`,
    );
  return { version: Number(screen.querySelector('data').value), depth: stack.path.length };
}

describeSite('random steps through pages', (open) => {
  const runs = fc.sample(run, { seed, numRuns: Math.ceil(operations / STEPS) });
  for (const [index, settings] of runs.entries()) {
    it(`leave the right page at a true URL, and none stale beneath it (seed ${seed}, run ${index})`, async (t) => {
      const { routes, state } = createSite(settings);
      const { tab, site } = await open(t, routes, settings.start);
      await tab.run(watchRequests);
      await tab.run(play, settings.steps);
      // A stack isn't busy with a form that a navigation has overtaken.
      await tab.until(() => window.unanswered.size === 0);
      await site.until(() =>
        site.posts().every(({ headers }) => state.sent.has(headers['x-request'])),
      );
      await tab.until(versionAtRest);

      const before = state.forms.length;
      await tab.until(submitInvalid);
      await site.until(() => state.forms.length > before);
      for (let depth = Infinity; depth > 0;) {
        const top = await tab.until(versionAtRest);
        assert.equal(top.version, state.forms.length);
        ({ depth } = top);
        await tab.run(({ stack }) => stack.pop());
      }
      assert.deepEqual([...new Set(state.forms)], state.forms);
      // Chromium cuts the answers that are under way when two traversals overlap: a "network error".
      const unexpected = (await tab.errors()).filter(
        (text) => !/\/cut|no answer to the form|: network error$/.test(text),
      );
      assert.deepEqual([unexpected, site.loaded()], [[], [settings.start]]);
    });
  }
});
