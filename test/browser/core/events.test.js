import { expect } from '@open-wc/testing';
import { NavChangeEvent, NavErrorEvent, NavTransitionEvent } from '../../../src/index.js';
import { click, until } from '../../support/browser/input.js';
import {
  BASIC,
  PLAYERS,
  errorsOf,
  mount,
  names,
  pausedIn,
  record,
  renderedScreens,
  topScreen,
} from '../../support/browser/stack.js';

const LIFE = ['will-appear', 'did-appear', 'will-disappear', 'did-disappear'];

function story(stack) {
  const lines = [];
  for (const type of [...LIFE, 'before-change', 'change', 'transition-start', 'transition-end']) {
    stack.addEventListener(
      `nav-${type}`,
      ({ target }) => lines.push(`${target.heading ?? ''} ${type}`.trim()),
      true,
    );
  }
  return lines;
}

for (const engine of PLAYERS) {
  describe(`events (${engine})`, () => {
    it('tell of a push in order', async () => {
      const stack = await mount(BASIC, `engine="${engine}"`);
      const lines = story(stack);
      await stack.push('a');
      expect(lines).to.eql([
        'before-change',
        'change',
        'Root will-disappear',
        'A will-appear',
        'transition-start',
        'Root did-disappear',
        'A did-appear',
        'transition-end',
      ]);
    });

    it('answer each will-event when a push turns round', async () => {
      const stack = await mount(BASIC, `engine="${engine}"`);
      const lines = story(stack);
      await pausedIn(stack, () => stack.push('a'), 0.1);
      await stack.pop();
      const of = (name) =>
        lines.filter((line) => line.startsWith(name)).map((line) => line.slice(name.length).trim());
      expect(of('A')).to.eql(LIFE);
      expect(of('Root')).to.eql([...LIFE.slice(2), ...LIFE.slice(0, 2)]);
      expect(of('transition-')).to.eql(['start', 'end']);
    });
  });
}

describe('events', () => {
  it('are typed, and only an error bubbles', async () => {
    const stack = await mount();
    const types = [
      'nav-before-change',
      'nav-change',
      'nav-transition-start',
      'nav-transition-end',
      'nav-error',
    ];
    const [own, bubbled] = [
      record(stack, ...types),
      record(stack.parentElement, ...types, 'nav-did-appear'),
    ];
    errorsOf(stack);
    await stack.withoutAnimation(() => stack.push('a'));
    expect(own.map((event) => event.constructor)).to.eql([
      NavChangeEvent,
      NavChangeEvent,
      NavTransitionEvent,
      NavTransitionEvent,
    ]);
    expect(own[1]).to.deep.include({ from: [], to: stack.path });
    expect(own[3]).to.include({ transition: 'slide', engine: 'none' });
    await stack.push('missing');
    expect(bubbled.map((event) => event.constructor)).to.eql([NavErrorEvent]);
    expect(bubbled[0].composed).to.be.true;
    expect(bubbled[0].entry.name).to.equal('missing');
  });

  it('log an error unless it is cancelled', async () => {
    const stack = await mount();
    const logged = [];
    const { error } = console;
    console.error = (what) => logged.push(what.message);
    try {
      await stack.push('first');
      errorsOf(stack);
      await stack.push('second');
    } finally {
      console.error = error;
    }
    expect(logged).to.eql(['<nav-stack>: no <nav-destination> is named "first"']);
  });

  it('refuse a change when nav-before-change is cancelled', async () => {
    const stack = await mount();
    stack.addEventListener('nav-before-change', (event) => event.preventDefault());
    expect(await stack.push('a')).to.be.false;
    expect(stack.screens).to.have.length(1);
  });

  for (const type of [
    'change',
    'will-appear',
    'transition-start',
    'did-appear',
    'transition-end',
  ]) {
    it(`allow navigating from inside nav-${type}`, async () => {
      const stack = await mount(BASIC, '', '--nav-duration:50ms');
      let inner;
      stack.addEventListener(`nav-${type}`, () => (inner = stack.replace('b')), {
        once: true,
        capture: true,
      });
      expect(await stack.push('a')).to.be.true;
      expect(await inner).to.be.true;
      expect(names(stack)).to.eql(['b']);
      expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
      expect(stack.querySelectorAll('nav-screen')).to.have.length(2);
    });
  }
});

describe('a guard', () => {
  it('refuses a link', async () => {
    const stack = await mount();
    let asked;
    stack.guard(({ to }) => !(asked = to[0].name));
    await click(stack.querySelector('#to-a'));
    expect(asked).to.equal('a');
    expect(names(stack)).to.eql([]);
  });

  it('holds a link while it thinks, and then redirects it', async () => {
    const stack = await mount();
    let answer;
    stack.guard(({ to }) => to[0].name === 'c' || new Promise((resolve) => (answer = resolve)));
    await click(stack.querySelector('#to-a'));
    expect(names(stack)).to.eql([]);
    answer(['c']);
    await until(() => topScreen(stack).heading === 'C');
    expect(names(stack)).to.eql(['c']);
  });

  it('ends a redirect loop with an error', async () => {
    const stack = await mount();
    const errors = errorsOf(stack);
    stack.guard(({ to }) => [to[0].name === 'a' ? 'b' : 'a']);
    expect(await stack.push('a')).to.be.false;
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/<nav-stack>.*redirect loop/);
  });
});
