import { expect } from '@open-wc/testing';
import { click, until } from '../../support/browser/input.js';
import { destination, errorsOf, names } from '../../support/browser/stack.js';
import { inner, watchDefault, withLink } from '../nav-link/app.js';

describe('a link', () => {
  it('has a true href, which follows its params and the route', async () => {
    const { stack, link } = await withLink('<nav-link to="trip" param-trip-id="a b">Go</nav-link>');
    const href = () => inner(link).getAttribute('href');
    expect(href()).to.equal('/trips/a%20b');
    link.setAttribute('param-day', '2');
    await until(() => href() === '/trips/a%20b?day=2');
    destination(stack, 'trip').route = '/t/:tripId';
    await until(() => href() === '/t/a%20b?day=2');
  });

  it('leaves a modified click to the browser', async () => {
    const { stack, link } = await withLink('<nav-link to="trip" param-trip-id="x">Go</nav-link>');
    const seen = watchDefault();
    await click(link, { modifiers: ['Control'] });
    expect([seen, names(stack)]).to.eql([['left'], []]);
  });

  it('follows an href that a route matches, and leaves any other to the browser', async () => {
    const { stack, link } = await withLink('<nav-link href="/elsewhere">Go</nav-link>');
    const seen = watchDefault();
    await click(link);
    expect([seen, names(stack)]).to.eql([['left'], []]);
    link.href = '/trips/oslo';
    link.click();
    expect(stack.top.params).to.eql({ tripId: 'oslo' });
  });

  it('refuses an href that would run script', async () => {
    const { stack, link } = await withLink('<nav-link>Go</nav-link>');
    const errors = errorsOf(stack);
    link.href = ' java\nscript:window.ran = true';
    await until(() => errors.length);
    await click(link);
    expect(errors).to.eql(['<nav-link>: href must not run script']);
    expect(inner(link).hasAttribute('href')).to.be.false;
    expect(window.ran).to.be.undefined;
  });
});

describe('a stack', () => {
  it('turns an entry into its URL, and a URL into its path', async () => {
    const { stack } = await withLink(
      '<nav-destination name="day" route="/trips/:tripId/:day" parent="trip"></nav-destination>',
      'base="/app"',
    );
    const trip = { name: 'trip', params: { tripId: 'a b' } };
    expect([trip, 'trip', 'unknown'].map((entry) => stack.hrefFor(entry))).to.eql([
      '/app/trips/a%20b',
      undefined,
      undefined,
    ]);
    const path = [trip, { name: 'day', params: { tripId: 'a b', day: '2' } }];
    expect(stack.pathFor('/trips/a%20b/2#map')).to.eql(path);
    expect(stack.pathFor(new URL('/app/trips/a%20b/2', location.href))).to.eql(path);
    for (const url of ['/nowhere', 'https://example.invalid/app/trips/a', 'http://'])
      expect(stack.pathFor(url)).to.equal(undefined);
    expect(() => stack.pathFor(7)).to.throw(TypeError, 'pathFor() takes a URL or a string, not 7');
  });
});
