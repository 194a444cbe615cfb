const project = (name, setupFiles) => ({
  esbuild: { jsx: 'automatic' },
  test: {
    name,
    environment: process.env.DOM ?? 'jsdom',
    globals: true,
    include: ['*.spec.{js,jsx}'],
    setupFiles: [...setupFiles, './setup/each-test.js'],
  },
});

export default {
  test: {
    maxWorkers: 1,
    minWorkers: 1,
    projects: [
      project('before the main entry', ['nav-stack-elements/testing.js', './setup/main-entry.js']),
      // The specs import testing.js themselves.
      project('after the tags', ['./setup/tags.js']),
    ],
  },
};
