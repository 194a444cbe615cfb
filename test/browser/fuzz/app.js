// The page that random runs play with: every kind of destination, in a frame with real history.
import { browser, until } from '../../support/browser/input.js';
import { BASE, KEY, roomForWrites, visit } from '../history/site.js';
import { spell } from './calls.js';

/** The route of each destination, or `''`. `unknown` is pushed too, and has no destination. */
export const ROUTES = {
  a: '/a/:id',
  b: '/b/:id',
  plain: '',
  menu: '',
  slow: '/slow/:id',
  pending: '/pending/:id',
  failing: '/failing/:id',
  broken: '',
  sheet: '/sheet/:id',
  locked: '',
  cover: '/cover/:id',
  flag: '',
  drawer: '/drawer/:id',
  popover: '',
  live: '/live/:id',
  axis: '/axis/:id',
  through: '',
};
export const MODALS = ['sheet', 'locked', 'cover', 'flag', 'drawer', 'popover', 'live'];
/** In tabs, these are declared once for both. */
const SHARED = ['live', 'axis'];

const ATTRIBUTES = {
  b: 'transition="zoom" progressive',
  plain: 'transition="fade" swipe-back="full" hide-tab-bar',
  menu: 'transient',
  slow: 'preload progressive',
  sheet: 'presentation="sheet" detents="large medium"',
  locked: 'presentation="sheet" dismiss-disabled transition="zoom"',
  cover: 'presentation="cover"',
  flag: 'presentation="sheet"',
  drawer: 'presentation="drawer" edge="trailing"',
  popover: 'presentation="popover"',
  live: 'presentation="sheet" detents="medium 200px large" background-interaction="medium"',
  axis: 'transition="shared-axis"',
  through: 'transition="fade-through"',
};

const later = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const fail = () => Promise.reject(new Error('expected failure'));
const LOADERS = {
  slow: () => later(25),
  // Long enough for its pending template to show.
  pending: () => later(170),
  failing: () => later(15).then(fail),
  broken: fail,
};

export const SECOND_MARK =
  '<matched-geometry match="second" transition="slide">2</matched-geometry>';

const CONTENT = `
  <nav-bar></nav-bar>
  <div style="position: sticky; top: 50px">
  <button class="probe" data-q="{{params.q}}">Probe</button>
  <a class="anchor" id="part">Anchor</a>
  <nav-link to="b" param-id="1"><matched-source match="card">Card</matched-source></nav-link>
  <matched-geometry match="title">Title</matched-geometry>
  ${['a', 'plain', 'slow', 'failing', 'sheet', 'cover', 'drawer', 'popover', 'live', 'axis'].map((to) => `<nav-link to="${to}" param-id="2">${to}</nav-link>`).join(' ')}
  <nav-link action="replace" to="a" param-id="1">replace</nav-link>
  <nav-link action="pop-to" to="a">pop-to</nav-link>
  ${['pop', 'pop-to-root', 'dismiss'].map((action) => `<nav-link action="${action}">${action}</nav-link>`).join(' ')}
  <nav-namespace animated style="display: flex; height: 20px">
    <matched-geometry match="first">1</matched-geometry>
    ${SECOND_MARK}
  </nav-namespace>
  </div>`;

/** Makes a screen long. Its controls stick and its rows are no anchors, so that nothing has a reason to scroll it. */
const FILLER = `<div class="filler" style="overflow-anchor: none">${'<div style="height: 6px"></div>'.repeat(250)}</div>`;

export const routeIn = (tab, name) =>
  ROUTES[name] && (tab && !SHARED.includes(name) ? `/${tab}` : '') + ROUTES[name];

const destination = (tab, name) => `
  <nav-destination name="${name}" heading="${name}" ${ATTRIBUTES[name] ?? ''}
    ${ROUTES[name] && `route="${routeIn(tab, name)}"`}>
    <template>${CONTENT}${['a', 'b', 'slow'].includes(name) ? FILLER : ''}</template>
    ${name === 'pending' ? '<template slot="pending">Loading</template>' : ''}
    ${name === 'broken' ? `<template slot="error">${CONTENT}</template>` : ''}
  </nav-destination>`;

const stack = (tab, attributes) => `
  <nav-stack ${attributes}>
    <nav-screen heading="Root">${CONTENT}${FILLER}</nav-screen>
    ${Object.keys(ROUTES)
      .filter((name) => !tab || !SHARED.includes(name))
      .map((name) => destination(tab, name))
      .join('')}
  </nav-stack>`;

/** The frame's widths have room for one, two and three columns, and for a sidebar as well. */
export const WIDTHS = [420, 500, 760, 960];
const SIDEBAR_WIDTH = 100;
const STYLE = `--nav-duration: 90ms; --nav-column-width: 150px; --nav-detail-min-width: 300px;
  --nav-sidebar-width: ${SIDEBAR_WIDTH}px`;

function markup({ engine, tabs, sidebar, history, keep, columns, scroller = 'screen' }) {
  const own = `engine="${engine}" ${keep === null ? '' : `keep="${keep}"`} ${columns ? `columns="${columns}"` : ''}`;
  const site = `scroller="${scroller}" history="${history}" base="${BASE}" persist="fuzz" style="${STYLE}"`;
  if (!tabs) return stack('', `${own} ${site}`);
  const tab = (name) => `<nav-tab name="${name}" label="${name}">${stack(name, own)}</nav-tab>`;
  const shared = SHARED.map((name) => destination('', name)).join('');
  return `<nav-tabs ${site} ${sidebar ? 'sidebar' : ''}>${tab('one')}${tab('two')}${shared}</nav-tabs>`;
}

/** Where the redirecting guard sends a change, if it does. */
export const redirectOf = (to) =>
  to.at(-1)?.name === 'a' ? [...to.slice(0, -1), { name: 'b', params: { id: '1' } }] : undefined;

const GUARDS = {
  allow: () => true,
  veto: () => false,
  'allow later': () => later(10).then(() => true),
  'veto later': () => later(10).then(() => false),
  redirect: ({ to }) => redirectOf(to) ?? true,
};
export const GUARD_KINDS = Object.keys(GUARDS);

/** How many entries at the root lie beneath a run, so that a Back too many stays in the page. */
const SPARES = 8;

/**
 * Once Firefox has dropped entries from a full history, a frame's traversals get lost or land far
 * back. This replaces whatever earlier tests have left there with room.
 */
async function makeRoomInHistory() {
  for (let entry = 0; entry < 50; entry++) history.pushState(null, '');
  const arrived = new Promise((done) => addEventListener('popstate', done, { once: true }));
  history.go(-48);
  await arrived;
}

/** Keeps `visitor.traversals` at the number of the kit's own that are under way. */
function watchTraversals(visitor) {
  const { navigation } = visitor.window;
  if (!navigation) return;
  const { traverseTo } = navigation;
  visitor.traversals = 0;
  navigation.traverseTo = (key) => {
    const result = traverseTo.call(navigation, key);
    const ended = () => visitor.traversals--;
    visitor.traversals++;
    result.finished.then(ended, ended);
    return result;
  };
}

/** One frame serves all the runs of a test, since loading it takes longer than a run. */
export async function openFrame() {
  if (browser === 'firefox') await makeRoomInHistory();
  const visitor = await visit('/', { markup: '' });
  visitor.history.replaceState({ spare: 0 }, '');
  if (browser === 'firefox') watchTraversals(visitor);
  return visitor;
}

/** Leaves only spare entries in the frame's history. So no run meets another's, and it never fills. */
async function clearHistory(visitor) {
  const { history } = visitor;
  // The kit writes to a spare entry that a run has reached, which may lie behind one that it hasn't.
  const { lowestReached = Infinity } = visitor;
  const isSpare = () => history.state?.spare < lowestReached && !history.state[KEY];
  const rewind = async () => {
    while (!isSpare()) await visitor.go(-1);
  };
  // The random test has no time limit, so a traversal that the browser drops must not hang it.
  await Promise.all([rewind(), until(isSpare, 'Back to reach a spare entry')]);
  for (let spare = history.state.spare + 1; spare <= SPARES; spare++)
    history.pushState({ spare }, '');
  visitor.lowestReached = Infinity;
}

export class App {
  guard = 'allow';
  /** What has yet to settle: promises of the kit, guards' answers, and Back presses. */
  waiting = new Set();
  /** Entries that were pushed for a result and haven't given it. */
  results = new Set();
  /** Events that have yet to be answered, by their target. */
  owed = new Map();
  /** Where screens were scrolled to, unless something may have scrolled them since. */
  offsets = new Map();
  faults = [];

  static async open(visitor, settings) {
    await roomForWrites(20);
    await clearHistory(visitor);
    return new App(visitor, settings);
  }

  constructor(visitor, settings) {
    const { window } = visitor;
    visitor.mode = settings.history;
    Object.assign(this, { visitor, window, settings });
    window.sessionStorage.removeItem('fuzz');
    visitor.frame.style.width = settings.tabs && settings.sidebar ? '960px' : '500px';
    visitor.frame.style.height = '500px';
    window.history.pushState(null, '', visitor.urlOf('/'));
    // Ahead of the kit's listener, after which the entry may have another URL.
    window.addEventListener('popstate', this.#onArrival, true);
    const header = settings.scroller === 'document' ? '<header style="height: 30px"></header>' : '';
    // Text that wraps anew in another column would otherwise move the offset.
    const unanchored = settings.columns ? '<style>* { overflow-anchor: none }</style>' : '';
    window.document.body.innerHTML = unanchored + header + markup(settings);
    this.site = window.document.body.lastElementChild;
    this.stacks = Array.from(window.document.querySelectorAll('nav-stack'));
    for (const stack of this.stacks) this.#wire(stack);
  }

  get tab() {
    return this.settings.tabs ? this.site.selected : '';
  }

  get stack() {
    return this.stacks[this.tab === 'two' ? 1 : 0];
  }

  /** What the address bar should show after the site's own part, up to the query. */
  get address() {
    const { root, path } = this.stack.toJSON();
    const top = [root, ...path].findLast((place) => ROUTES[place?.name] && place.params.id);
    return top ? routeIn(this.tab, top.name).replace(':id', top.params.id) : `/${this.tab}`;
  }

  /** How wide the sidebar should be at the frame's width: 0 if there should be none. */
  get sidebarWidth() {
    const { tabs, sidebar } = this.settings;
    return tabs && sidebar && this.site.offsetWidth >= 900 ? SIDEBAR_WIDTH : 0;
  }

  /** How many columns the stack should have at its width. */
  get columnCount() {
    const room = Math.floor((this.site.offsetWidth - this.sidebarWidth - 300) / 150) + 1;
    return Math.max(Math.min(this.settings.columns ?? 1, room), 1);
  }

  /** The screens that have a column to themselves. */
  get leadingScreens() {
    const { screens, path } = this.stack;
    const modal = path.findIndex(({ name }) => MODALS.includes(name));
    const entries = path.slice(0, modal < 0 ? undefined : modal).slice(0, this.columnCount - 2);
    if (this.columnCount === 1) return [];
    return [screens[0], ...entries.map((one) => screens.find(({ entry }) => entry === one))];
  }

  get liveDestination() {
    return this.site.querySelector('nav-destination[name="live"]');
  }

  /** Whether an entry should keep input from what is beneath it. */
  blocks({ name }) {
    return name === 'live' ? this.liveDestination.detent === 'large' : MODALS.includes(name);
  }

  /** The screens that should take input, lowest first: the top one, and those left live beneath it. */
  get screensInUse() {
    const { screens, path } = this.stack;
    const screenAt = (at) =>
      at < 0 ? screens[0] : screens.find(({ entry }) => entry === path[at]);
    const inUse = [screens.at(-1)];
    for (const [at, entry] of Array.from(path.entries()).reverse()) {
      if (this.blocks(entry)) return inUse;
      if (entry.name === 'live') inUse.unshift(screenAt(at - 1));
    }
    return [...new Set([...this.leadingScreens, ...inUse])];
  }

  /** What scrolls the top screen at rest. */
  get scroller() {
    const { stack, settings, window } = this;
    const isInSheet = stack.path.some(({ name }) => MODALS.includes(name));
    const isPage = settings.scroller === 'document' && !isInSheet && this.columnCount === 1;
    return isPage ? window.document.scrollingElement : stack.screens.at(-1);
  }

  track(promise, what) {
    const ticket = { what };
    this.waiting.add(ticket);
    Promise.resolve(promise)
      .catch((error) => this.faults.push(`${what} rejected: ${error}`))
      .finally(() => this.waiting.delete(ticket));
    return promise;
  }

  close() {
    this.window.removeEventListener('popstate', this.#onArrival, true);
    this.site.remove();
  }

  #onArrival = () => {
    const { visitor } = this;
    this.travelling = false;
    visitor.lowestReached = Math.min(
      visitor.lowestReached,
      visitor.history.state?.spare ?? Infinity,
    );
    // Firefox and WebKit also take focus away when Back or Forward arrives at a fragment.
    this.moved ||= this.window.location.hash === '#part';
  };

  #wire(stack) {
    for (const [name, loader] of Object.entries(LOADERS)) {
      stack.querySelector(`nav-destination[name="${name}"]`).loader = loader;
    }
    stack.guard((change) => this.track(GUARDS[this.guard](change), 'a guard'));
    let lastLeft;
    stack.addEventListener('nav-change', ({ from, to, cause }) => {
      // A move to a screen that fails is undone whole, so the very path that it left comes back.
      const isUndo = to === lastLeft && /failing|unknown/.test(spell(from));
      lastLeft = from;
      const isNew = ({ key, name }) => name === 'menu' && !from.some((old) => old.key === key);
      if (cause === 'history' && !isUndo && to.some(isNew))
        this.faults.push('Back or Forward brought back a transient entry');
    });
    const hear = (type, answer) => {
      const owed = (target) => this.owed.get(target) ?? [];
      const asked = ({ target }) => this.owed.set(target, [...owed(target), answer]);
      const answered = ({ target }) => {
        if (owed(target)[0] !== answer) this.faults.push(`${answer} came unasked`);
        this.owed.set(target, owed(target).slice(1));
      };
      stack.addEventListener(type, asked, true);
      stack.addEventListener(answer, answered, true);
    };
    hear('nav-will-appear', 'nav-did-appear');
    hear('nav-will-disappear', 'nav-did-disappear');
    hear('nav-transition-start', 'nav-transition-end');
  }
}
