// What a random run can do. A step is `[pause, action, ...args]`, and is plain JSON.
import fc from 'fast-check';
import { browser, click, finger, flick, frame, press } from '../../support/browser/input.js';
import { KEY } from '../history/site.js';
import { GUARD_KINDS, MODALS, ROUTES, SECOND_MARK, WIDTHS, redirectOf, routeIn } from './app.js';
import { callsOf, expectedPath, spell } from './calls.js';
import { expectRest } from './rest.js';

/** The random moments at which steps are taken. These wait for no result. */
const PAUSES = {
  now: () => {},
  microtask: () => Promise.resolve(),
  task: () => new Promise((resolve) => setTimeout(resolve)),
  frame,
  frames: () => frame().then(frame).then(frame),
  rest: (app) => finish(app),
};

const modalIn = (path) => path.findLastIndex(({ name }) => MODALS.includes(name));
/** Where a swipe back starts. */
const edgeOf = (app) =>
  8 + (modalIn(app.stack.path) < 0 ? app.sidebarWidth + (app.columnCount - 1) * 150 : 0);
const topScreen = (app) => app.stack.screens.at(-1);

/** A press that lands on nothing focusable takes focus away, and that is the user's doing. */
async function pressing(app, input) {
  await input;
  if (app.window.document.activeElement.matches('body, nav-tab')) refocus(app);
}

export function refocus(app) {
  const screen = topScreen(app);
  (screen.querySelector('.probe') ?? screen).focus({ preventScroll: true });
}

function inSight(element) {
  const { left, top, right, bottom, width } = element.getBoundingClientRect();
  return width > 0 && left >= 0 && top >= 0 && right <= 420 && bottom <= 500;
}

/** Whether a call that wants that path asks for what the stack has already. Then no guard hears of it. */
function changesNothing(stack, [method], wanted) {
  // The snapshots have no root, so restoring one takes the stack's away.
  if (method === 'restore' && stack.toJSON().root) return false;
  // These two keep an entry that is equal to the one they are given. The others make a new one.
  const keepsEqual = method === 'setPath' || method === 'restore';
  const text = ({ name, params }) => JSON.stringify([name, params]);
  const stays = (entry, at) =>
    keepsEqual ? text(entry) === text(wanted[at]) : entry === wanted[at];
  return stack.path.length === wanted.length && stack.path.every(stays);
}

/** The path that a call must leave as it returns. */
function pathAfter({ stack, guard }, call) {
  const before = Array.from(stack.path);
  // Out of the page, a stack knows of no sheets, and `dismiss` pops.
  const dismissedIn = stack.isConnected ? modalIn : (path) => path.length - 1;
  const wanted = expectedPath(before, call, dismissedIn);
  if (guard === 'allow') return wanted;
  if (guard !== 'redirect' || changesNothing(stack, call, wanted)) return before;
  return redirectOf(wanted) ?? wanted;
}

const ACTIONS = {
  call(app, call, animate) {
    const { stack } = app;
    const [method, ...args] = call;
    const expected = pathAfter(app, call);
    const act = () => stack[method](...args);
    const answer = animate ? act() : stack.withoutAnimation(act);
    if (method !== 'pushForResult') app.track(answer, method);
    else {
      const ticket = { stack, name: args[0].name };
      app.results.add(ticket);
      answer.then(() => app.results.delete(ticket));
    }
    if (spell(stack.path) === spell(expected)) return;
    app.faults.push(`${method} gave [${spell(stack.path)}], not [${spell(expected)}]`);
  },
  /** Code that navigates in the tab that is out of sight. */
  elsewhere(app, [method, ...args]) {
    const stack = app.stacks.find((other) => other !== app.stack) ?? app.stack;
    if (method !== 'pushForResult') app.track(stack[method](...args), method);
  },
  /** `place` chooses among the columns, and the screens that a sheet leaves live. */
  link(app, index, real, place) {
    const screen = app.screensInUse[place] ?? topScreen(app);
    const links = screen.querySelectorAll('nav-link');
    const link = links[index % links.length];
    if (!real || app.holding || !link || !inSight(link)) return link?.click();
    return pressing(app, click(link));
  },
  params(app, q, at) {
    app.track(app.stack.setParams({ q }, { at }), 'setParams');
  },
  reload(app, at) {
    app.track(app.stack.reload({ at }), 'reload');
  },
  /** A plain link: to a fragment alone, to the root or to a route, with a query or a fragment. */
  anchor(app, target, suffix) {
    const anchor = topScreen(app).querySelector('.anchor');
    // A click that the stack doesn't take would load a page.
    if (!anchor || !app.site.isConnected || app.travelling) return;
    // Tabs know their roots' URLs only once they have started again, some microtasks after their return.
    if (target === 'root' && app.settings.tabs && app.isReturning) return;
    const path = target === 'root' ? `/${app.tab}` : routeIn(app.tab, 'a').replace(':id', target);
    const { history } = app.settings;
    const url = history === 'hash' ? `#${path}${suffix}` : app.visitor.urlOf(path + suffix);
    anchor.href = target === 'fragment' ? '#part' : url;
    // Firefox can stop all of a frame's timers when its own jump to a fragment races a traversal.
    const isJump = anchor.href === `${app.window.location.href.split('#')[0]}#part`;
    if (isJump && browser === 'firefox') return;
    anchor.click();
    // A browser that jumps to a fragment takes focus away, as on any page.
    if (app.window.document.activeElement.matches('body')) refocus(app);
  },
  /** Starts a drag and holds it, so that the next steps happen under the finger. */
  async drag(app, direction, distance) {
    await ACTIONS.release(app, 'lift');
    const [x, y] = direction === 'back' ? [edgeOf(app), 330] : [300, 330];
    app.holding = true;
    await pressing(app, finger.down(x, y));
    await (direction === 'back'
      ? finger.move(Math.min(x + distance, 790), y, 2)
      : finger.move(x, y + distance / 2, 2));
  },
  async release(app, how) {
    if (!app.holding) return;
    app.holding = false;
    await pressing(app, how === 'lift' ? finger.up() : finger.cancel());
  },
  async flick(app, direction) {
    await ACTIONS.release(app, 'lift');
    const points = [0, 1, 2, 3].map((at) =>
      direction === 'back' ? [edgeOf(app) + at * 90, 330] : [300, 300 + at * 60],
    );
    await pressing(app, flick(points));
  },
  async scroll(app, top) {
    await finish(app);
    const screen = topScreen(app);
    if (!screen.querySelector('.filler')) return;
    // A jump to a fragment may have scrolled the page around columns, and it stays there as they close.
    if (app.columnCount > 1) app.window.scrollTo(0, 0);
    app.scroller.scrollTop = top;
    app.offsets.set(screen, top);
    await frame();
  },
  /** Changes the marks of an animated namespace: swaps two, or has one leave or come back. */
  marks(app, change) {
    const namespace = topScreen(app).querySelector('nav-namespace');
    if (!namespace) return;
    if (change === 'swap') return namespace.append(namespace.firstElementChild);
    const second = namespace.querySelector('[match=second]');
    if (second) second.remove();
    else namespace.insertAdjacentHTML('beforeend', SECOND_MARK);
  },
  escape: () => press('Escape'),
  tab(app, index) {
    if (!app.settings.tabs) return;
    // A tap on the selected tab scrolls its root to the top.
    if (app.stacks[index] === app.stack) app.offsets.delete(app.stack.screens[0]);
    app.site.shadowRoot.querySelectorAll('[role=tab]')[index].click();
  },
  go(app, delta) {
    const { history } = app.window;
    // Only where the run has been: further back is another page.
    if (
      app.travelling ||
      !app.site.isConnected ||
      !((history.state?.[KEY]?.index ?? 0) + delta >= 0)
    )
      return;
    // Firefox can wreck a frame's history when `go()` races `traverseTo()`, also on a page with no kit.
    if (app.visitor.traversals > 0) return;
    app.travelling = true;
    history.go(delta);
  },
  guard: (app, kind) => void (app.guard = kind),
  flag(app) {
    const destination = app.stack.querySelector('nav-destination[name="flag"]');
    destination.presented = !destination.presented;
  },
  detent: (app, detent) => void (app.liveDestination.detent = detent),
  resize(app, width, height) {
    Object.assign(app.visitor.frame.style, { width: `${width}px`, height: `${height}px` });
  },
  detach: (app) => app.site.remove(),
  /** Puts it back, or moves it if it is there. The browser drops focus in either case. */
  attach(app) {
    app.isReturning ||= !app.site.isConnected;
    setTimeout(() => (app.isReturning = false));
    app.window.document.body.append(app.site);
    app.moved = true;
  },
};

const MAY_SCROLL = ['anchor', 'drag', 'flick', 'go', 'detach', 'attach'];

async function finish(app) {
  await ACTIONS.release(app, 'lift');
  if (!app.site.isConnected) ACTIONS.attach(app);
  await expectRest(app);
  if (app.moved) refocus(app);
  app.moved = app.travelling = false;
}

export async function play(app, steps) {
  try {
    await app.stack.settled;
    refocus(app);
    for (const [pause, action, ...args] of steps) {
      // An await, even of nothing, would end the task's run of changes.
      const waited = PAUSES[pause](app);
      if (waited) await waited;
      if (MAY_SCROLL.includes(action)) app.offsets.clear();
      const done = ACTIONS[action](app, ...args);
      if (done instanceof Promise) await done;
    }
    await finish(app);
  } finally {
    await finger.up();
    app.close();
    await PAUSES.task();
  }
}

const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const action = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const mostly = (usual, odds) => weighted([odds, fc.constant(usual)], [1, fc.constant(!usual)]);
const call = callsOf(
  fc.constantFrom('a', 'a', 'a', 'b', 'b', 'menu', 'live', ...Object.keys(ROUTES), 'unknown'),
);
const direction = fc.constantFrom('back', 'back', 'down');

const suffix = fc.constantFrom('', '#part', '?q=x', '?q=y&q=x#part');

const odds = { now: 8, microtask: 4, task: 9, frame: 6, frames: 2, rest: 1 };

export const step = fc
  .tuple(
    weighted(...Object.entries(odds).map(([pause, weight]) => [weight, fc.constant(pause)])),
    weighted(
      [40, action('call', call, mostly(true, 8))],
      [3, action('elsewhere', call)],
      [14, action('link', fc.nat(15), mostly(false, 5), fc.nat(3))],
      [8, action('params', fc.constantFrom('x', 'y', null), fc.constantFrom(-1, -1, -1, 0, -2))],
      [2, action('reload', fc.constantFrom(-1, 0))],
      [8, action('anchor', fc.constantFrom('fragment', 'root', '1', '2'), suffix)],
      [3, action('drag', direction, fc.constantFrom(60, 330))],
      [4, action('release', fc.constantFrom('lift', 'cancel'))],
      [2, action('flick', direction)],
      [4, action('scroll', fc.constantFrom(0, 15, 300, 600))],
      [4, action('marks', fc.constantFrom('swap', 'toggle'))],
      [2, action('escape')],
      [5, action('tab', fc.nat(1))],
      [10, action('go', fc.constantFrom(-1, -1, -1, 1, 1, -2, 2))],
      [5, action('guard', fc.constantFrom('allow', 'allow', ...GUARD_KINDS))],
      [2, action('flag')],
      [3, action('detent', fc.constantFrom('200px', 'medium', 'large'))],
      [5, action('resize', fc.constantFrom(...WIDTHS), fc.constantFrom(500, 560))],
      [1, action('detach')],
      [3, action('attach')],
    ),
  )
  .map(([pause, rest]) => [pause, ...rest]);

export const settings = (engine) =>
  fc.record({
    engine: fc.constant(engine),
    tabs: fc.boolean(),
    sidebar: fc.boolean(),
    history: fc.constantFrom('path', 'hash'),
    scroller: fc.constantFrom('screen', 'document'),
    keep: fc.constantFrom(null, null, 1, 0),
    columns: fc.constantFrom(null, null, 2, 3),
  });
