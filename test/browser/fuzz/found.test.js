// Runs that once failed, shrunk.
import { expect } from '@open-wc/testing';
import { App, openFrame } from './app.js';
import { play } from './steps.js';

const at = (name, id = '1') => ({ name, params: { id } });
const push = (name, animate = true) => ['call', ['push', at(name)], animate];

const USUAL = { engine: 'view-transition', tabs: false, history: 'path', keep: null };

const FOUND = {
  'an entry that fails is rolled back to another that fails': [
    {},
    ['now', 'link', 4, false, 0],
    ['task', 'detach'],
    ['now', 'params', 'x', -1],
  ],
  'the top screen goes from a sheet that closes to a cover that opens': [
    {},
    ['now', 'call', ['setPath', [at('b'), at('flag')]], true],
    ['rest', ...push('a')],
    ['task', 'call', ['setPath', [at('sheet'), at('cover'), at('a')]], true],
  ],
  'the sheet beneath the top screen is replaced by a plain screen': [
    {},
    ['now', 'call', ['push', [at('sheet'), at('a')]], true],
    ['rest', 'call', ['replace', at('plain'), { at: 0 }], true],
  ],
  'a plain screen beneath the top one is replaced by a sheet': [
    {},
    ['now', 'call', ['push', [at('plain'), at('a')]], true],
    ['rest', 'call', ['replace', at('sheet'), { at: 0 }], true],
  ],
  'tabs return to the page with another selected, and Back reaches the first address': [
    { tabs: true },
    ['now', 'tab', 1],
    ['rest', 'detach'],
    ['task', 'attach'],
    ['rest', 'go', -1],
  ],
  'a swipe in a tab uncovers a root that was not kept': [
    { tabs: true, keep: 0 },
    ['now', 'call', ['setRoot', { name: 'b', params: {} }], true],
    ['now', ...push('b')],
    ['rest', 'flick', 'back'],
  ],
  'the screen under a finger that drags a sheet is removed': [
    { keep: 0 },
    ['now', ...push('sheet')],
    ['rest', 'drag', 'down', 60],
    ['frames', ...push('a')],
    ['now', ...push('locked', false)],
  ],
  'a sheet goes beneath one that opened while another tab had a sheet zooming in': [
    { tabs: true },
    ['now', 'call', ['push', [at('cover'), at('a'), at('flag')]], false],
    ['rest', 'tab', 1],
    ['rest', ...push('sheet')],
    ['frames', 'tab', 0],
    ['frames', 'call', ['replace', at('sheet'), { at: 1 }], true],
  ],
  'Back to a screen that fails to load is undone, in a tab that has a transient entry': [
    { tabs: true },
    ['now', ...push('failing')],
    ['task', 'tab', 1],
    ['rest', 'elsewhere', ['push', at('menu')]],
    ['rest', 'go', -1],
    ['rest', 'guard', 'allow'],
  ],
  'a stack returns to the page, and then meets an entry that it had stored and cannot show': [
    {},
    ['now', ...push('a')],
    ['rest', ...push('unknown')],
    ['microtask', 'detach'],
    ['task', 'call', ['pop', {}], true],
  ],
  'a stack is removed while a screen that it will not keep is disappearing': [
    { keep: 0 },
    ['now', 'call', ['setPath', [at('a'), at('flag')]], true],
    ['frame', ...push('a')],
    ['frame', 'detach'],
  ],
  'a popover grows for screens that have animated namespaces': [
    { engine: 'flip' },
    ['now', 'resize', 760, 500],
    ['microtask', 'call', ['setPath', [at('b'), at('failing')]], true],
    ['task', 'params', null, -1],
    ['frames', 'detent', '200px'],
    ['frame', ...push('popover')],
    ['now', 'marks', 'swap'],
    ['frames', ...push('a')],
    ['now', ...push('a')],
  ],
  'a tab with an animated namespace is hidden beside a sidebar': [
    { tabs: true, sidebar: true, scroller: 'document' },
    ['now', 'resize', 960, 500],
    ['rest', 'tab', 1],
  ],
  'tabs that had a sidebar return to a page that has become narrow': [
    { tabs: true, sidebar: true, scroller: 'document' },
    ['now', 'resize', 960, 500],
    ['rest', 'detach'],
    ['frame', 'resize', 500, 500],
  ],
  'a sheet in a hidden tab is given another detent': [
    { tabs: true },
    ['rest', 'elsewhere', ['push', at('live')]],
    ['rest', 'detent', 'large'],
    ['now', ...push('a')],
    ['rest', 'tab', 1],
  ],
  'tabs open at a plain fragment, with another tab than the first in storage': [
    { tabs: true, history: 'hash' },
    ['now', 'tab', 1],
    ['rest', 'anchor', 'fragment', ''],
    ['now', 'detach'],
    ['frames', 'tab', 0],
    ['frames', 'attach'],
  ],
  'a tab with a drawer returns as a later tab starts a push': [
    { engine: 'flip', tabs: true, sidebar: true, scroller: 'document' },
    ['now', 'resize', 960, 500],
    ['rest', ...push('drawer')],
    ['rest', 'tab', 1],
    ['rest', ...push('a')],
    ['now', 'tab', 0],
  ],
  'a stack leaves the page as it gets a transient entry': [
    {},
    ['frame', 'call', ['setPath', [at('menu'), at('through')]], true],
    ['now', 'detach'],
  ],
  'a tab that hides the bar gives way to another that does': [
    { tabs: true },
    ['rest', ...push('plain')],
    ['rest', 'tab', 1],
    ['rest', ...push('plain')],
    ['rest', 'tab', 0],
  ],
  'columns close in a page that a fragment has scrolled': [
    { scroller: 'document', columns: 2 },
    ['microtask', 'anchor', 'fragment', ''],
    ['frames', 'scroll', 0],
    ['frame', 'resize', 420, 560],
  ],
  'columns close while a screen has focus as a scroller': [
    { scroller: 'document', columns: 2 },
    ['now', 'call', ['setRoot', at('a')], false],
    ['frames', 'call', ['setPath', [at('live')]], true],
    ['task', 'call', ['dismiss', {}], true],
    ['now', 'resize', 420, 500],
  ],
  "a link to a tab's root is clicked in the first task after the tabs have returned": [
    { tabs: true },
    ['task', 'detach'],
    ['microtask', 'attach'],
    ['task', 'anchor', 'root', '?q=x#part'],
  ],
};

describe('the kit comes to rest, in step, when', () => {
  for (const [name, [settings, ...steps]] of Object.entries(FOUND)) {
    it(name, async () => {
      await play(await App.open(await openFrame(), { ...USUAL, ...settings }), steps);
    });
  }
});

describe('with a sheet open, styles still apply when a resize comes right after', () => {
  const CHANGES = {
    'the stack is moved': (app) => app.window.document.body.append(app.site),
    'the bars get new text'(app) {
      for (const bar of app.stack.querySelectorAll('nav-bar')) {
        Object.assign(bar, { backLabel: 'Return', closeLabel: 'Done' });
        bar.performUpdate();
      }
    },
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(name, async () => {
      const app = await App.open(await openFrame(), USUAL);
      await app.stack.settled;
      await app.stack.navigator.push(at('sheet'));
      await app.stack.settled;
      change(app);
      app.visitor.frame.style.width = '960px';
      const seen = ['0.5', '0.25'].map((opacity) => {
        app.stack.style.opacity = opacity;
        return app.window.getComputedStyle(app.stack).opacity;
      });
      app.close();
      expect(seen).to.eql(['0.5', '0.25']);
    });
  }
});
