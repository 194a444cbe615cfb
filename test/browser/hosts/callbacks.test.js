import { expect } from '@open-wc/testing';
import {
  BASIC,
  PLAYERS,
  animationsOf,
  destination,
  errorsOf,
  mount,
  names,
  renderedScreens,
  topScreen,
} from '../../support/browser/stack.js';

const EVENTS = [
  'before-change',
  'change',
  'transition-start',
  'transition-end',
  'will-appear',
  'did-appear',
  'will-disappear',
  'did-disappear',
];
const QUICK = '--nav-duration:60ms';

function expectRest(stack) {
  expect(stack.screens.slice(1).map(({ entry }) => entry)).to.eql([...stack.path]);
  expect(renderedScreens(stack)).to.eql([topScreen(stack)]);
  expect(animationsOf(stack)).to.eql([]);
}

const throwing = () => {
  throw new Error('thrown on purpose');
};

/** Each way to hand the kit a function that it calls during a push of `a`. */
const HOOKS = {
  guard: (stack, hook) => stack.guard(hook),
  subscriber: (stack, hook) => stack.subscribe(hook),
  loader: (stack, hook) => (destination(stack, 'a').loader = hook),
  renderer: (stack, hook) => (destination(stack, 'a').renderer = hook),
  transition: (stack, hook) => (destination(stack, 'a').transition = () => hook() ?? {}),
  ...Object.fromEntries(
    EVENTS.map((type) => [
      `nav-${type} listener`,
      (stack, hook) => stack.addEventListener(`nav-${type}`, hook, true),
    ]),
  ),
};

const DEEDS = {
  pushes: (stack) => stack.push('b'),
  pops: (stack) => stack.pop(),
  'sets a root': (stack) => stack.setRoot('c'),
  'moves the stack': (stack) => stack.parentNode.append(stack),
};

for (const engine of PLAYERS) {
  describe(`the page's code, called during a push (${engine})`, () => {
    const { onerror } = window;
    afterEach(() => void (window.onerror = onerror));

    for (const [name, install] of Object.entries(HOOKS)) {
      it(`is heard of if a ${name} throws, and the stack goes on`, async () => {
        const stack = await mount(BASIC, `engine="${engine}"`, QUICK);
        const errors = errorsOf(stack);
        window.onerror = (message) => !!errors.push(message);
        let calls = 0;
        install(stack, () => void (calls++ || throwing()));
        const pushed = await stack.push('a');
        await stack.settled;
        expect(pushed).to.equal(!/guard|loader|renderer/.test(name));
        expect(errors.join()).to.include('thrown on purpose');
        expectRest(stack);
        expect(await stack.push('b')).to.equal(true);
        expectRest(stack);
      });

      it(`can navigate or move the stack from a ${name}`, async () => {
        for (const deed of Object.values(DEEDS)) {
          const stack = await mount(BASIC, `engine="${engine}"`, QUICK);
          const errors = errorsOf(stack);
          await stack.push('c', { animate: false });
          let calls = 0;
          let inner;
          install(stack, () => void (calls++ || (inner = deed(stack))));
          await stack.push('a');
          expect(calls).to.be.above(0);
          expect(await inner, `${deed}`).not.to.equal(false);
          await stack.settled;
          if (deed === DEEDS.pushes) expect(names(stack).at(-1)).to.equal('b');
          expectRest(stack);
          expect(errors).to.eql([]);
          stack.remove();
        }
      });
    }
  });
}
