import { defineZoom } from './features/zoom/index.js';
import { effects } from './motion/effects.js';
import { defineTransition } from './motion/transitions.js';

// This module may be the one that creates the shared registry, for the stack of another copy of the
// kit that expects the real zoom to be in it.
defineZoom();

for (const [name, transition] of Object.entries(effects)) defineTransition(name, transition);
