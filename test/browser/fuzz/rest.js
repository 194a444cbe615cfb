// What must hold whenever a run has come to rest.
import { frame } from '../../support/browser/input.js';
import { KEY } from '../history/site.js';
import { MODALS } from './app.js';
import { spell } from './calls.js';
import { paramsAgreement } from './params.js';

/** Longer than the kit waits for a traversal that the browser drops, or for its rate limit. */
const PATIENCE = 15_000;
const EXPECTED_ERRORS = /expected failure|is named "unknown"|needs the param "id"/;

const deep = (root) =>
  Array.from(root.querySelectorAll('*')).flatMap((element) => [
    element,
    ...(element.shadowRoot ? deep(element.shadowRoot) : []),
  ]);

function* agreement(app) {
  const { window, visitor, stack, tab } = app;
  for (const { path, screens, keep } of app.stacks) {
    const entries = Array.from(screens, ({ entry }) => entry);
    const shown = entries.filter((entry) => path.includes(entry));
    const whole = keep == null ? path : path.filter((entry) => shown.includes(entry));
    yield ['the screens', spell(shown), spell(whole)];
    yield ['screens off the path', entries.length - shown.length <= 1, true];
    if (path[0]) yield ['the top screen', entries.at(-1)?.key, path.at(-1).key];
    yield [
      'entries that cannot be shown',
      /failing|unknown/.test(spell(path).split(' ').at(-1)),
      false,
    ];
  }
  // The tab that the page starts with has the site's own address too.
  const pathname = visitor.address.startsWith('/') ? visitor.address.split(/[?#]/)[0] : '/';
  yield ['the URL', pathname === '/' && tab ? '/one' : pathname, app.address];
  yield* paramsAgreement(app);
  const visit = window.history.state?.[KEY];
  yield [
    'history.state',
    visit && `${visit.tab} ${spell(visit.path)}`,
    `${tab} ${spell(stack.path)}`,
  ];
  const saved = JSON.parse(window.sessionStorage.getItem('fuzz'));
  const stored = saved ? [saved, ...saved.others] : [];
  for (const [index, { path }] of app.stacks.entries()) {
    const name = app.settings.tabs ? ['one', 'two'][index] : '';
    const lasting = path.filter((entry) => entry.name !== 'menu');
    yield ['storage', spell(stored.find((one) => one.tab === name)?.path ?? []), spell(lasting)];
  }
  for (const one of app.stacks) {
    const { presented } = one.querySelector('nav-destination[name="flag"]');
    yield ['presented', presented, one.path.some(({ name }) => name === 'flag')];
  }
}

function* columns(app) {
  const { stack, columnCount, leadingScreens, sidebarWidth } = app;
  yield ['the sidebar', app.site.matches(':state(sidebar)'), sidebarWidth > 0];
  yield ['the left of the stack', stack.getBoundingClientRect().x, sidebarWidth];
  yield ['split', stack.matches(':state(split)'), columnCount > 1];
  const isCovered = stack.path.some(({ name }) => name === 'cover');
  for (const [index, screen] of isCovered ? [] : leadingScreens.entries()) {
    const { x, width } = screen?.getBoundingClientRect() ?? {};
    yield [
      `column ${index}`,
      `${screen?.checkVisibility()} ${x}+${width}`,
      `true ${sidebarWidth + index * 150}+150`,
    ];
  }
  const bar = app.site.shadowRoot.querySelector('.bar');
  const modal = stack.path.findIndex(({ name }) => MODALS.includes(name));
  const base = stack.path.slice(0, modal < 0 ? undefined : modal);
  const hidesBar = !sidebarWidth && columnCount === 1 && base.some(({ name }) => name === 'plain');
  if (bar) yield ['the tab bar', bar.checkVisibility({ visibilityProperty: true }), !hidesBar];
}

function* answers(app) {
  yield ['unsettled', [...app.waiting].map(({ what }) => what).join(), ''];
  yield ['unanswered events', [...app.owed.values()].flat().join(), ''];
  for (const ticket of app.results) {
    const { stack, name } = ticket;
    const waiting = [...app.results].filter(
      (other) => other.stack === stack && other.name === name,
    );
    const present = stack.path.filter((entry) => entry.name === name);
    yield [`results awaited of absent entries (${name})`, waiting.length > present.length, false];
  }
}

function* leftovers(app) {
  const { document } = app.window;
  const all = deep(document);
  const count = (selector) => all.filter((element) => element.matches(selector)).length;
  const roots = [document, ...app.stacks.map(({ shadowRoot }) => shadowRoot)];
  const animations = roots.flatMap((root) => Array.from(root.getAnimations()));
  const scripted = animations.filter(({ constructor }) => constructor.name === 'Animation');
  yield [
    'animations',
    scripted.map(({ effect, playState }) => `${playState} on .${effect.target.className}`).join(),
    '',
  ];
  yield ['overlays', count('.clones, .scrim, :popover-open'), 0];
  yield ['inert elements', count('[inert]:not([inert=nav-sheet])'), 0];
  yield ['names', count('[style*=view-transition-name], [data-nav-transition], [part*=_]'), 0];
  const modals = (stack) => stack.path.filter(({ name }) => MODALS.includes(name)).length;
  yield ['modal dialogs', count('dialog[open]'), modals(app.stack)];
  // Nothing on this page lies over a sheet, so none needs the top layer.
  yield ['dialogs in the top layer', count(':modal'), 0];
  const isBlocked = app.stack.path.some((entry) => app.blocks(entry));
  yield ['the page is inert', count('[inert]') > 0, isBlocked];
  yield [
    'scroll locked',
    app.window.getComputedStyle(document.body).overflow === 'hidden',
    isBlocked,
  ];
  for (const stack of app.stacks) {
    yield ['dialogs', stack.shadowRoot.querySelectorAll('dialog').length, modals(stack)];
    const strays = Array.from(stack.querySelectorAll('nav-screen[slot]')).filter(
      (screen) => !stack.screens.includes(screen),
    );
    const isPartial = (screen) => !!screen.querySelector('[data-nav-deferred]');
    yield ['screens with deferred rows', stack.screens.filter(isPartial).length, 0];
    // A link under the mouse may have preloaded one.
    yield [
      'stray screens',
      strays
        .map(({ heading }) => heading)
        .join()
        .replace('slow', ''),
      '',
    ];
  }
}

function* scrolling(app) {
  const { document, innerHeight } = app.window;
  const top = app.stack.screens.at(-1);
  if (app.offsets.has(top))
    yield ['the offset', Math.round(app.scroller.scrollTop), app.offsets.get(top)];
  if (app.scroller !== document.scrollingElement) return;
  const bottomBar = app.sidebarWidth ? null : app.site.shadowRoot.querySelector('.bar');
  const around = 30 + (bottomBar?.offsetHeight ?? 0);
  const { scrollHeight, scrollTop } = document.scrollingElement;
  yield [
    'the top of the screen in the page',
    Math.round(top.getBoundingClientRect().top + scrollTop),
    30,
  ];
  yield ['the height of the page', Math.abs(scrollHeight - top.offsetHeight - around) <= 1, true];
  if (!top.querySelector('.filler')) yield ['a short page', scrollHeight, innerHeight + 30];
}

/** It moves focus to find out, so it comes last. */
function* interaction(app) {
  const { document } = app.window;
  const top = app.stack.screens.at(-1);
  const { activeElement } = document;
  const inUse = new Set(app.screensInUse);
  if (!app.moved) {
    const kept =
      [...inUse].some((screen) => screen?.contains(activeElement)) ||
      activeElement === app.site ||
      activeElement === app.stack;
    yield ['focus', kept ? 'kept' : `on <${activeElement.localName}>`, 'kept'];
  }
  const { x, y, width } = top.getBoundingClientRect();
  yield [
    'a press reaches the top screen',
    top.contains(document.elementFromPoint(x + width / 2, Math.max(y, 0) + 120)),
    true,
  ];
  const live = Array.from(document.querySelectorAll('nav-screen')).filter((screen) => {
    const probe = screen.querySelector('.probe');
    probe?.focus({ preventScroll: true });
    return document.activeElement === probe;
  });
  yield [
    'interactive screens',
    live.map((screen) => (inUse.has(screen) ? 'in use' : screen.heading)).join(),
    Array.from(inUse, () => 'in use').join(),
  ];
}

function firstFault(app, ...checks) {
  for (const check of checks) {
    for (const [what, found, wanted] of check(app)) {
      if (found !== wanted)
        return `${what}: ${JSON.stringify(found)}, not ${JSON.stringify(wanted)}`;
    }
  }
  return undefined;
}

/** Waits until nothing is left to happen, and throws if that never comes or anything is amiss. */
export async function expectRest(app) {
  const deadline = performance.now() + (app.patience ?? PATIENCE);
  let moving = true;
  let fault;
  // A Back press that has nowhere to go never says so. So the state is sampled once a frame, and
  // rest is three samples in a row without a fault.
  for (let calm = 0; calm < 3 && performance.now() < deadline;) {
    Promise.all(app.stacks.map(({ settled }) => settled)).then(() => (moving = false));
    await frame();
    for (const error of app.visitor.takeErrors()) {
      if (!EXPECTED_ERRORS.test(error.message))
        app.faults.push(`thrown: ${error.stack ?? error.message}`);
    }
    if (app.faults[0]) throw new Error(app.faults[0]);
    fault = moving
      ? 'a stack never settles'
      : firstFault(app, answers, agreement, columns, leftovers, scrolling);
    calm = fault ? 0 : calm + 1;
    if (calm === 3) fault = firstFault(app, interaction);
    moving = true;
  }
  if (fault) throw new Error(`${fault}, at [${spell(app.stack.path)}]`);
}
