import { join } from 'node:path';

export default {
  turbopack: { root: join(import.meta.dirname, '..') },
  // Only React's development build warns of every mismatch in hydration.
  experimental: { allowDevelopmentBuild: true },
};
