// What SSGOI's bindings for frameworks do: one marked element for each page, which the app swaps.
import { zoom } from '@ssgoi/core';
import {
  HostAnimation,
  createSggoiTransitionContext,
  observeSsgoiTransitions,
} from '@ssgoi/core/internal';
import { rested, screen, settings } from './screen.js';

const root = document.body.appendChild(document.createElement('div'));
root.style.cssText = 'position:relative;z-index:0;height:100%;overflow:clip auto';

function show(first) {
  const next = `<a id="next" ${first ? 'data-zoom-exit-key="next"' : ''}>Next</a>`;
  const content = screen(first, `<a id="back">Back</a>${next}`);
  root.innerHTML = `<div data-ssgoi-transition="${first ? '/' : '/stops'}">${content}</div>`;
  if (!first) root.querySelector('.sample-bar').dataset.zoomEnterKey = 'next';
}

const host = new HostAnimation();
host.playbackRate = Number(settings.rate ?? 1);
let wasPlaying = false;
host.subscribe(() => {
  if (wasPlaying && !host.activeChild) rested();
  wasPlaying = !!host.activeChild;
});
const transitions = [zoom({ paths: ['/', '/stops'], type: 'static' })];
show(true);
observeSsgoiTransitions(root, createSggoiTransitionContext({ transitions }, { host }));
addEventListener('click', ({ target }) => target.id && show(target.id === 'back'));
rested();
