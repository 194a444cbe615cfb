import { expect } from '@open-wc/testing';
import { until } from '../../support/browser/input.js';
import { record, topScreen } from '../../support/browser/stack.js';
import { boxOf, drag } from '../gestures/hand.js';
import { expectAt, mountWith, trip } from './app.js';

const GESTURES = {
  'a swipe back': {
    entry: trip(1),
    url: '/trips/1',
    text: 'trip 1',
    from: [5, 250],
    to: [330, 250],
  },
  'a sheet that is pulled down': {
    entry: 'edit',
    url: '/edit',
    text: 'edit',
    from: [300, 100],
    to: [300, 480],
  },
};

for (const [name, { entry, url, text, from, to }] of Object.entries(GESTURES)) {
  describe(`${name}, with a router that answers late`, () => {
    async function released() {
      const app = await mountWith();
      await app.stack.push(entry);
      const screen = topScreen(app.stack);
      const atRest = boxOf(screen);
      const changes = record(app.stack, 'nav-change');
      app.router.isLate = true;
      await drag(from, to);
      await until(() => app.router.hasRequests);
      return { ...app, screen, atRest, changes };
    }

    it('goes back through the router', async () => {
      const app = await released();
      expect(app.changes).to.eql([]);
      app.router.answer();
      await expectAt(app, `[/] ${url}`, []);
      expect(app.changes.map(({ cause }) => cause)).to.eql(['gesture']);
    });

    it('springs back if that refuses', async () => {
      const app = await released();
      app.router.decide = () => false;
      app.router.answer();
      await expectAt(app, `/ [${url}]`, [text]);
      expect([topScreen(app.stack), app.changes]).to.eql([app.screen, []]);
      expect(boxOf(app.screen).toJSON()).to.eql(app.atRest.toJSON());
    });

    it('springs back while it waits, and leaves when the answer comes', async () => {
      const app = await released();
      await until(() => ['x', 'y'].every((side) => boxOf(app.screen)[side] === app.atRest[side]));
      app.router.answer();
      await expectAt(app, `[/] ${url}`, []);
    });
  });
}
