import { Loader } from '../features/loading/index.js';
import type { WithTransitionOptions } from '../features/matching/index.js';

let loaded: typeof import('../features/matching/index.js').withTransition | undefined;

const loader = new Loader('withTransition()', async () => {
  const matching = await import('../features/matching/index.js');
  loaded = matching.withTransition;
});

/** `withTransition`, whose first call waits for its code. Without that, `update` runs unanimated. */
export function withTransition(
  update: () => unknown,
  options?: WithTransitionOptions,
): Promise<void> {
  return loaded ? loaded(update, options) : loadAndRun(update, options);
}

async function loadAndRun(update: () => unknown, options?: WithTransitionOptions): Promise<void> {
  await loader.waitFor(document.documentElement);
  await (loaded ? loaded(update, options) : update());
}
