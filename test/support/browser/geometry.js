// Where things are painted, on either player. Boxes are in the viewport.
import { expect } from '@open-wc/testing';
import { progressOf } from './easing.js';
import { animationsOf } from './stack.js';

const isScoped = () => 'startViewTransition' in Element.prototype;
const restorers = [];

/** Takes `startViewTransition` from `Element` or `Document` until the test is over. */
export function withhold(...classes) {
  for (const { prototype } of classes) {
    const original = Object.getOwnPropertyDescriptor(prototype, 'startViewTransition');
    if (!original) continue;
    delete prototype.startViewTransition;
    restorers.push(() => Object.defineProperty(prototype, 'startViewTransition', original));
  }
}

afterEach(() => restorers.splice(0).forEach((restore) => restore()));

/**
 * Describes `tests(engine, scope)` once for each way to play. `scope` is what owns the snapshots.
 * Only Chromium has element-scoped view transitions.
 */
export function onEachPlayer(title, tests) {
  const ways = [
    ['view-transition', 'document', 'a view transition on the document'],
    ['flip', undefined, 'FLIP'],
  ];
  if (isScoped()) ways.unshift(['view-transition', 'element', 'a scoped view transition']);
  for (const [engine, scope, name] of ways) {
    describe(`${title}, played by ${name},`, () => {
      if (scope === 'document') beforeEach(() => withhold(Element));
      tests(engine, scope);
    });
  }
}

export function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height };
}

export function expectBox(actual, expected, tolerance = 1) {
  for (const side of ['x', 'y', 'width', 'height']) {
    if (side in expected) expect(actual[side], side).to.be.closeTo(expected[side], tolerance);
  }
}

/** The box at `t` of the straight way from `a` to `b`. */
export const between = (a, b, t) =>
  Object.fromEntries(
    ['x', 'y', 'width', 'height'].map((side) => [side, a[side] + (b[side] - a[side]) * t]),
  );

/** The snapshots that stand for a stack now, if any do. */
export function snapshotsOf(stack) {
  const stage = stack.shadowRoot.querySelector('.screens');
  if (isScoped() && stage.matches(':active-view-transition')) {
    return { scope: 'element', owner: stage, name: 'root' };
  }
  const owner = document.documentElement;
  const name = ['screens', 'arriving'].find((part) => stage.part.contains(`_${part}`));
  return name && owner.matches(':active-view-transition')
    ? { scope: 'document', owner, name: `nav-${name}` }
    : undefined;
}

/** What is left of `box` by the `inset()` clip of something `width` wide that is drawn over it. */
function clipped(box, width, height, clipPath) {
  const [scaleX, scaleY] = [box.width / width, box.height / height];
  const [, sides = '0', corners = '0'] = /^inset\((.+?)(?: round (.+))?\)$/.exec(clipPath) ?? [];
  const [top, right = top, bottom = top, left = right] = sides
    .split(' ')
    .map((side) => Math.max(parseFloat(side), 0));
  return {
    x: box.x + left * scaleX,
    y: box.y + top * scaleY,
    width: (width - left - right) * scaleX,
    height: (height - top - bottom) * scaleY,
    scaleX,
    scaleY,
    radius: parseFloat(corners) * scaleX,
  };
}

/** `outer` is the box that the last of `styles` belongs to. In a nested zoom, it cuts off the lower edge. */
function look(box, width, height, styles, outer) {
  const set = (name) => styles.map((style) => style[name]).find((value) => value !== 'none');
  const shown = clipped(box, width, height, set('clipPath'));
  if (outer && styles.at(-1).transformOrigin === '0px 0px')
    shown.height = outer.y + outer.height - shown.y;
  return {
    ...shown,
    opacity: styles.reduce((product, { opacity }) => product * opacity, 1),
    filter: set('filter') ?? 'none',
    clipPath: set('clipPath') ?? 'none',
  };
}

/** The style that looks the same as a screen with that share of its light left. */
const darkened = (light) => ({ opacity: 1, filter: `brightness(${light})`, clipPath: 'none' });

function paintedSnapshot(stack, screen, { scope, owner, name }) {
  const isNew = screen.checkVisibility();
  const oldName = name.replace('arriving', 'screens');
  const style = (part, of = isNew ? name : oldName) =>
    getComputedStyle(owner, `::view-transition-${part}(${of})`);
  const [group, pair, image] = ['group', 'image-pair', isNew ? 'new' : 'old'].map((part) =>
    style(part),
  );
  const matrixOf = ({ transform, transformOrigin, translate }) => {
    const [x, y] = transformOrigin.split(' ').map(parseFloat);
    const [dx, dy] = translate.split(' ').map((part) => parseFloat(part) || 0);
    return new DOMMatrix()
      .translate(x + dx, y + (dy ?? 0))
      .multiply(new DOMMatrix(transform))
      .translate(-x, -y);
  };
  const [width, height] = [group.width, group.height].map(parseFloat);
  const pane = stack.shadowRoot.querySelector('.pane');
  const around = boxOf(pane);
  // A scoped group lies in the stack's own coordinates, and a document's in those of the viewport.
  const base =
    scope === 'element'
      ? new DOMMatrix().translate(around.x, around.y).scale(around.width / pane.offsetWidth)
      : new DOMMatrix();
  const boundsOf = (...styles) => {
    const matrix = styles.reduce((product, one) => product.multiply(matrixOf(one)), base);
    const corners = [0, width]
      .flatMap((x) => [0, height].map((y) => matrix.transformPoint({ x, y })))
      .map(({ x, y, w }) => ({ x: x / w, y: y / w }));
    return new DOMQuad(...corners).getBounds();
  };
  const isLower = isNew === (style('old', oldName).zIndex === '1');
  // To fade over the black box is to darken.
  const dimmed = isLower && stack.shadowRoot.querySelector('.pane > .scrim');
  const styles = [dimmed ? darkened(image.opacity) : image, pair];
  return look(boundsOf(group, pair, image), width, height, styles, boundsOf(group, pair));
}

/** The box, scale, corner radius, opacity, filter and clip with which a screen is painted. */
export function painted(screen) {
  const stack = screen.parentElement;
  const snapshots = snapshotsOf(stack);
  if (snapshots) return paintedSnapshot(stack, screen, snapshots);
  const face = screen.assignedSlot.closest('.face');
  const styles = [face, face.parentElement].map((element) => getComputedStyle(element));
  const scrims = [...face.parentElement.querySelectorAll(':scope > .scrim')];
  const light = scrims.reduce((left, veil) => left * (1 - getComputedStyle(veil).opacity), 1);
  if (scrims[0]) styles.splice(1, 0, darkened(light));
  return look(boxOf(face), face.offsetWidth, face.offsetHeight, styles, boxOf(face.parentElement));
}

/** The same for a clone, with its `element`. */
function paintedClone(element) {
  const style = getComputedStyle(element);
  const [width, height] = [style.width, style.height].map(parseFloat);
  return { ...look(boxOf(element), width, height, [style]), element };
}

/** The clones in the air, lowest first: above a stack, or else above the document. */
export function flyingClones(stack) {
  const layers = stack
    ? [...stack.shadowRoot.querySelectorAll('.clones')]
    : [...document.querySelectorAll(':root > [popover]')].map(({ shadowRoot }) => shadowRoot);
  return layers
    .flatMap((layer) => [...layer.querySelectorAll('*')])
    .filter((element) => element.getAnimations().length)
    .map(paintedClone);
}

/** Pauses animations where their progress first passes `progress`, whichever way they go. */
export function seek(animations, progress) {
  const [clock] = animations;
  const at = (time) => {
    clock.currentTime = time;
    return progressOf(clock);
  };
  for (const animation of animations) animation.pause();
  const { duration } = clock.effect.getComputedTiming();
  const rising = at(0) < at(duration - 0.01);
  const passed = (time) => (rising ? at(time) >= progress : at(time) <= progress);
  let time = 0;
  for (const step of [duration / 50, duration / 2500, duration / 125_000]) {
    while (time + step < duration - 0.01 && !passed(time + step)) time += step;
  }
  for (const animation of animations) animation.currentTime = time;
}

/** Pauses a stack's transition at a progress: 0 shows the lower screen, and 1 the upper. */
export const pauseAtProgress = (stack, progress) => seek(animationsOf(stack), progress);

/** Lets a paused transition end at once. */
export function land(stack) {
  for (const animation of animationsOf(stack)) animation.finish();
  return stack.settled;
}
