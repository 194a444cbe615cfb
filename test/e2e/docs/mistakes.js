// Runs in the browser. For each message in docs/troubleshooting.md, a mistake that causes it.
// Each function receives the kit's exports.

function mount(html) {
  document.body.innerHTML = html;
  return document.body.firstElementChild;
}

const stackWith = (attributes, content = '') =>
  mount(`<nav-stack ${attributes} style="height: 400px">
    <nav-screen>${content}</nav-screen>
    <nav-destination name="trip"></nav-destination>
  </nav-stack>`);

/** Pushes the destination "place", which has these attributes. */
async function visit(attributes, template = '') {
  const stack = stackWith(
    '',
    `<nav-destination name="place" ${attributes}><template>${template}</template></nav-destination>`,
  );
  await stack.settled;
  await stack.push({ name: 'place', params: { id: 'kyoto' } });
}

async function play(transition) {
  const stack = stackWith('');
  await stack.settled;
  await stack.push('trip', { transition });
}

function pushPast(guard) {
  const stack = stackWith('');
  stack.guard(guard);
  return stack.push('trip');
}

function restore(text) {
  sessionStorage.setItem('trips', text);
  stackWith('persist="trips"');
}

function openAt(address, destinations) {
  history.replaceState(null, '', `#${address}`);
  stackWith('history="hash"', destinations);
}

async function pushThrough(navigate) {
  const stack = stackWith('');
  stack.router = { location: () => ({ url: '/' }), navigate, go() {}, listen() {} };
  await stack.updateComplete;
  await stack.settled;
  await stack.push('trip');
}

const FORM = '<form method="post"><button id="use">Save</button></form>';

/** Clicks `#use` in a server's page. Until the error, each request has that answer, or else fails. */
async function useOnPage(content, body, options) {
  await stackWith('pages', content).settled;
  const original = fetch;
  window.fetch = async () => {
    if (!body) throw new TypeError('Failed to fetch');
    return new Response(body, options);
  };
  addEventListener('nav-error', () => (window.fetch = original), { once: true });
  document.querySelector('#use').click();
}

const tabsWith = (attributes, ...names) =>
  mount(
    `<nav-tabs ${attributes}>${names.map((name) => `<nav-tab name="${name}"></nav-tab>`).join('')}</nav-tabs>`,
  );

const OVER_A_MEGABYTE = 'x'.repeat(2 ** 20 + 1);

/** Reported by a `nav-error` event. */
const reported = {
  'no <nav-destination> is named "…"': () => stackWith('').push('nowhere'),
  '<nav-destination name="…">: …': () => {
    const stack = stackWith('');
    stack.querySelector('nav-destination').loader = () => Promise.reject(new Error('Offline'));
    return stack.push('trip');
  },
  "a value can't go in …: it could run": () => visit('', '<p style="color: {{params.id}}"></p>'),
  "a value can't go in … unless it is a number or stays inside its quotes. Write …": () =>
    visit('', '<p x-data="{ id: {{params.id}} }"></p>'),
  'href must not run script': () => stackWith('', '<nav-link href="javascript:;"></nav-link>'),
  'href="…" is not a URL': () => stackWith('', '<nav-link href="http://"></nav-link>'),
  'presented needs a name': () => stackWith('', '<nav-destination presented></nav-destination>'),
  'path is not JSON: …': () => stackWith('path="trip"'),

  'engine="…" must be one of auto, view-transition, flip': () => stackWith('engine="css"'),
  'swipe-back="…" must be one of edge, full, none': () => stackWith('swipe-back="off"'),
  'columns="…" must be one of 1, 2, 3': () => stackWith('columns="two"'),
  '… must be a length such as 320px, not "…"': () =>
    stackWith('columns="2" style="--nav-column-width: 320"'),
  'keep must be a number, 0 or more': () => stackWith('keep="all"'),
  'presentation="…" must be one of push, sheet, cover, drawer, popover': () =>
    visit('presentation="modal"'),
  'edge="…" must be one of leading, trailing': () => visit('presentation="drawer" edge="left"'),
  'detent "…" must be medium, large, content, or a size such as 30% or 240px': () =>
    visit('presentation="sheet" detents="tall"'),
  'detent "…" is not one of …': () => visit('presentation="sheet" detent="medium"'),
  'background-interaction="…" must be medium, large, content, or a size such as 30% or 240px': () =>
    visit('presentation="sheet" background-interaction="tall"'),
  'action="…" must be one of push, replace, pop, pop-to, pop-to-root, dismiss': () =>
    stackWith('', '<nav-link action="back"></nav-link>'),
  'display="…" must be one of inline, large': () =>
    stackWith('', '<nav-bar display="big"></nav-bar>'),
  'properties="…" must be one of frame, position, size': () =>
    mount('<matched-geometry match="a" properties="all"></matched-geometry>'),
  'transition="…" must be one of fade, scale, slide, slide-up': () =>
    mount('<matched-geometry match="a" transition="wobble"></matched-geometry>'),
  'anchor="…" must be center, a side, a corner or two percentages': () =>
    mount('<matched-geometry match="a" anchor="middle"></matched-geometry>'),

  'transition "…" can\'t be played: it is not one of …': () => play('cube'),
  'transition "…" can\'t be played: it must give { front, back, timing }': () => play(() => {}),
  'transition "…" can\'t be played: its pop must be { front, back, timing }': () =>
    play({ pop: 'fade' }),
  'transition "…" can\'t be played: its dim must be a number from 0 to 1': () => play({ dim: 2 }),
  'transition "…" can\'t be played: its gesture must be swipe or pull': () =>
    play({ gesture: 'drag' }),
  'transition "…" can\'t be played: its … keyframes are not valid': () =>
    play({ front: { 'clip-path': ['inset(50%)', 'inset(0)'] } }),
  'transition "…" can\'t be played: a timing needs a duration in milliseconds, and a CSS easing':
    () => play({ timing: { duration: '300ms' } }),

  'a guard must give true, false or a path, not …': () => pushPast(() => 'sign-in'),
  'guards are in a redirect loop through "…": the limit is 16': () =>
    pushPast(({ to }) => [...to, 'trip']),

  'no tab is named "…"': () => tabsWith('selected="mail"', 'trips'),
  'two tabs are named "…"; the later is "…"': () => tabsWith('', 'trips', 'trips'),
  'the tab "…" has no stack to take a path': () => tabsWith('', 'trips').select('trips', ['trip']),

  'history="…" must be path or hash': () => stackWith('history="query"'),
  '… pages can\'t change their path; use history="hash"': () => {
    mount('<iframe></iframe>').srcdoc = `
      <script>addEventListener('nav-error', parent.onNavError);</script>
      <script type="module" src="nav-stack-elements.min.js"></script>
      <nav-stack history="path"></nav-stack>`;
  },
  'another <…> owns the URL; only one may have "history"': () =>
    stackWith('history="hash"', '<nav-stack history="hash"></nav-stack>'),
  'no route matches "…"; check "route" and "base"': () => openAt('/nowhere'),
  'parent="…" makes a cycle of destinations': () =>
    openAt('/day', '<nav-destination name="day" route="/day" parent="day"></nav-destination>'),
  'route="…" must be spelled "…"': () => visit('route="/places/{id}"'),
  'route="…" needs the param "…"': () => visit('route="/places/:name"'),
  'data-nav="…" must be one of off, push, replace': () =>
    stackWith('', '<form data-nav="pop" onsubmit="return false"></form>')
      .querySelector('form')
      .requestSubmit(),

  'router has no function named …': () => (stackWith('').router = {}),
  'router.…() failed: …': () => pushThrough(() => Promise.reject(new Error('Offline'))),
  'the router has not gone to … within 5 seconds': () => pushThrough(() => {}),

  'scroller="…" must be one of screen, document': () => stackWith('scroller="window"'),
  'another <…> scrolls the document; only one may have scroller="document"': () =>
    stackWith('scroller="document"', '<nav-stack scroller="document"></nav-stack>'),
  'scroller="document" can\'t work inside a screen or tab; set it on the outermost element': () =>
    stackWith('', '<nav-stack scroller="document"></nav-stack>'),

  'pages needs a <nav-screen> around the content of each page': () =>
    mount('<nav-stack pages>Trips</nav-stack>'),
  'pages needs history="path"': () => stackWith('pages history="hash"'),
  'could not fetch …: …': () => useOnPage('<a id="use" href="/trips">Trips</a>'),
  'no answer to the form for …, which may have arrived: …. If it redirects to another origin, give it data-nav="off"':
    () => useOnPage(FORM),
  'the answer to the form for … has the status …': () => useOnPage(FORM, 'Busy', { status: 429 }),
  'the answer to the form for … is over 20 MB': () =>
    useOnPage(FORM, ' '.repeat(20_000_001), { headers: { 'content-type': 'text/html' } }),

  'persist-in="…" must be session or local': () => stackWith('persist="trips" persist-in="disk"'),
  'persist="…" in …Storage: …': () => restore('not JSON'),
  'history.state: …': () => {
    history.replaceState({ 'nav-stack-elements': 'overwritten' }, '');
    stackWith('history="hash"');
  },
  'the data must be an object, not …': () => restore('[]'),
  'a stack must be an object, not …': () => restore('{ "version": 1, "path": [], "others": [7] }'),
  'a query must be an object, not …': () => restore('{ "version": 1, "path": [], "query": 7 }'),
  'the version must be 1, not …': () => restore('{ "version": 2 }'),
  'the tab must be one that exists, not …': () => restore('{ "version": 1, "tab": "mail" }'),
  'the data has too many bytes: the limit is 1048576': () => restore(OVER_A_MEGABYTE),
};

const onNavigator =
  (call) =>
  ({ createNavigator }) =>
    call(createNavigator());

const pushParams = (params) => onNavigator(({ push }) => push({ name: 'trip', params }));

const transitionWith =
  (options) =>
  ({ withTransition }) =>
    withTransition(() => {}, options);

const typeErrors = {
  'an entry must be a name or { name, params }, not …': onNavigator(({ push }) => push(7)),
  "an entry's name must be a non-empty string, not …": onNavigator(({ push }) => push({})),
  'params must be a plain object, not …': pushParams('kyoto'),
  'param "…" must be JSON (a live object goes in "model"), not …': pushParams({ on: new Date() }),
  'a path must be an array, not …': onNavigator(({ setPath }) => setPath('trip')),
  'options must be an object, not …': onNavigator(({ pop }) => pop(2)),
  'option "animate" must be a boolean, not …': onNavigator(({ pop }) => pop({ animate: 0 })),
  'option "…" must be a string or an object, not …': onNavigator(({ pop }) => pop({ source: 7 })),
  'option "count" must be a whole number, 0 or more, not …': onNavigator(({ pop }) =>
    pop({ count: -1 }),
  ),
  'option "at" must be a whole number, not …': onNavigator(({ replace }) =>
    replace('trip', { at: '0' }),
  ),
  'an index must be a whole number, not …': onNavigator(({ popTo }) => popTo(0.5)),
  'the target must be a name or a predicate, not …': onNavigator(({ popTo }) =>
    popTo({ name: 'trip' }),
  ),
  '…() takes a function, not …': onNavigator(({ guard }) => guard(true)),
  'a snapshot must be an object, not …': onNavigator((navigator) => navigator.restore('{}')),
  "a snapshot's version must be 1, not …": onNavigator((navigator) => navigator.restore({})),
  '<nav-stack>: navigator must come from createNavigator(), not …': onNavigator((navigator) => {
    stackWith('').navigator = { ...navigator };
  }),
  'pathFor() takes a URL or a string, not …': () => stackWith('').pathFor(7),
  "<nav-tabs>: select() takes a tab's name and an array of entries": () =>
    tabsWith('', 'trips').select(0),
  'defineTransition() takes a name and { front, back, timing }': (kit) =>
    kit.defineTransition('drop'),
  'spring() takes a duration above 0, and a bounce between -1 and 1': (kit) =>
    kit.spring({ bounce: 1 }),
  'a timing needs a duration in milliseconds, and a CSS easing': transitionWith({ timing: 300 }),
  'withTransition() takes a function': (kit) => kit.withTransition(),
  'withTransition() takes an element as its scope': transitionWith({ scope: '#list' }),
  'withTransition() takes auto, view-transition or flip as its engine': transitionWith({
    engine: 'css',
  }),
};

const rangeErrors = {
  'too many entries on the path: the limit is 1000': onNavigator(({ push }) =>
    push(Array(1001).fill('trip')),
  ),
  'params are nested too deep: the limit is 32': onNavigator(({ push }) => {
    const params = {};
    params.self = params;
    push({ name: 'trip', params });
  }),
  'the snapshot has too many bytes: the limit is 1048576': ({ createNavigator }) =>
    createNavigator([{ name: 'trip', params: { text: OVER_A_MEGABYTE } }]).toJSON(),
};

const warnings = {
  '<… match="…"> is used twice on one screen; the first was taken.': async () => {
    const stack = stackWith('', '<matched-source match="kyoto">Kyoto</matched-source>'.repeat(2));
    await stack.settled;
    await stack.push('trip', { transition: 'zoom', source: 'kyoto' });
  },
};

/** By the header of the first column of the tables that list them. */
export const mistakes = {
  Message: reported,
  TypeError: typeErrors,
  RangeError: rangeErrors,
  Warning: warnings,
};

/** Makes one mistake on a clean page. Resolves with the first complaint, and its table's header. */
export async function provoke(table, message) {
  const kit = await import('./nav-stack-elements.min.js');
  // Removing a stack is noticed in a microtask, and until then it may write to storage.
  await mount('');
  sessionStorage.clear();
  history.replaceState(null, '', location.pathname);

  return new Promise((resolve) => {
    removeEventListener('nav-error', window.onNavError);
    window.onNavError = (event) => {
      event.preventDefault();
      resolve({ table: 'Message', text: event.error.message });
    };
    addEventListener('nav-error', window.onNavError);
    console.warn = (text) => resolve({ table: 'Warning', text });
    try {
      mistakes[table][message](kit);
    } catch (error) {
      resolve({ table: error.name, text: error.message });
    }
  });
}
