// The least that slides a screen in and out: no gesture, no focus, no interruption.
import { rested, screen, settings } from './screen.js';

const timing = { duration: 450, easing: 'cubic-bezier(.32,.72,0,1)', fill: 'both' };
const front = { transform: ['translateX(100%)', 'none'] };
const back = { transform: ['none', 'translateX(-30%)'] };

function add(first) {
  const element = document.createElement('div');
  element.style.cssText = 'position:absolute;inset:0;contain:strict;background:#fff';
  const content = screen(first, '<a id="back">Back</a><a id="next">Next</a>');
  element.innerHTML = `<div style="height:100%;overflow:auto">${content}</div>`;
  return document.body.appendChild(element);
}

const lower = add(true);
let upper;
const cover = (covered) => (lower.style.contentVisibility = covered ? 'hidden' : '');

async function play(pushing, ...sides) {
  const keyframes = [front, back];
  const direction = pushing ? 'normal' : 'reverse';
  const easing = pushing ? timing.easing : 'cubic-bezier(1,0,.68,.28)';
  const animations = sides.map(([element, pseudoElement], side) =>
    element.animate(keyframes[side], { ...timing, direction, easing, pseudoElement }),
  );
  await animations[0].finished;
  for (const animation of animations) animation.cancel();
}

async function live(pushing) {
  if (pushing) upper = add(false);
  else cover(false);
  await play(pushing, [upper], [lower]);
  if (pushing) cover(true);
  else upper.remove();
}

async function snapshots(pushing) {
  const root = document.documentElement;
  root.className = pushing ? '' : 'popping';
  await document.startViewTransition(() => {
    if (pushing) upper = add(false);
    else upper.remove();
    cover(pushing);
  }).ready;
  const images = pushing ? ['new', 'old'] : ['old', 'new'];
  await play(pushing, ...images.map((image) => [root, `::view-transition-${image}(root)`]));
}

const move = settings.engine === 'view-transition' ? snapshots : live;
if (move === snapshots) {
  document.head.appendChild(document.createElement('style')).textContent =
    '::view-transition-group(root),::view-transition-old(root),::view-transition-new(root){animation:none}' +
    '.popping::view-transition-old(root){z-index:1}';
}
addEventListener('click', ({ target }) => target.id && move(target.id === 'next').then(rested));
rested();
