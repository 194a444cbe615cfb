import type { Feature } from '../../core/index.js';
import { Timeline, isWebKit } from '../../motion/timeline.js';
import { sampleEasing } from './sampling.js';

/** From now on, timelines play in a way that Safari can accelerate. Other browsers have no need. */
export function useSampledEasing(): void {
  if (isWebKit()) Timeline.rewrite = sampleEasing;
}

export const sampledEasing: Feature = {
  name: 'sampled-easing',
  attachToStack() {
    useSampledEasing();
    return {};
  },
};
