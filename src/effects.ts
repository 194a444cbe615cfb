import { effects } from './motion/effects.js';
import { defineTransition } from './motion/transitions.js';

for (const [name, transition] of Object.entries(effects)) defineTransition(name, transition);
