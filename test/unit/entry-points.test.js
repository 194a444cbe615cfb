import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { pkg, readJson, root, tags } from '../../scripts/package.js';

const elements = {
  'nav-stack': 'NavStack',
  'nav-screen': 'NavScreen',
  'nav-destination': 'NavDestination',
  'nav-link': 'NavLink',
  'nav-namespace': 'NavNamespace',
  'matched-source': 'MatchedSource',
  'matched-geometry': 'MatchedGeometry',
  'nav-bar': 'NavBar',
  'nav-tabs': 'NavTabs',
  'nav-tab': 'NavTab',
};

const classes = [
  ...Object.values(elements),
  'NavChangeEvent',
  'NavDetentChangeEvent',
  'NavErrorEvent',
  'NavPresentedChangeEvent',
  'NavRequestEvent',
  'NavResponseEvent',
  'NavTabChangeEvent',
  'NavTransitionEvent',
];

const functionsAndValues = [
  'bouncy',
  'createNavigator',
  'defineTransition',
  'namespaceContext',
  'navigatorContext',
  'navigatorFor',
  'smooth',
  'snappy',
  'spring',
  'withTransition',
];

const main = [...classes, ...functionsAndValues].sort();

const forFrameworks = ['Destination', 'useNavigator', 'usePath'];

// A name that is released stays for ever, so each is added here on purpose.
const exported = {
  '.': main,
  ...Object.fromEntries(Object.entries(elements).map(([tag, name]) => [`./${tag}.js`, [name]])),
  './model.js': ['createNavigator'],
  './effects.js': [],
  './react.js': forFrameworks,
  './react-router.js': ['StackOutlet'],
  './vue.js': forFrameworks,
  './vue-router.js': ['StackOutlet'],
  './svelte.js': forFrameworks,
  './testing.js': ['settled'],
  './dist/nav-stack-elements.min.js': main,
  './dist/auto/nav-stack-elements.js': functionsAndValues,
};

/** In a process of its own, so that no entry point leans on what another has set up. */
function exportsOf(entryPoint) {
  const id = JSON.stringify(entryPoint.replace('.', pkg.name));
  const script = `import(${id}).then((all) => console.log(JSON.stringify(Object.keys(all))))`;
  return JSON.parse(execFileSync(process.execPath, ['--eval', script], { cwd: root }));
}

describe('the entry points', () => {
  it('are all listed here', () => {
    const scripts = Object.keys(pkg.exports).filter((name) => /^\.$|\.js$/.test(name));
    assert.deepEqual(scripts, Object.keys(exported));
  });

  it('include dist/elements/<tag>.js, for import maps and CDNs', async () => {
    for (const [tag, name] of Object.entries(elements)) {
      assert.deepEqual(Object.keys(await import(`../../dist/elements/${tag}.js`)), [name]);
    }
  });

  for (const [entryPoint, names] of Object.entries(exported)) {
    it(`${entryPoint} imports in plain Node, and exports what it should`, () => {
      assert.deepEqual(exportsOf(entryPoint), names);
    });
  }
});

describe('custom-elements.json', () => {
  const declared = readJson('custom-elements.json').modules.flatMap((one) => one.declarations);

  for (const tag of tags) {
    it(`describes <${tag}> and each attribute that it observes`, async () => {
      const {
        name,
        description,
        attributes = [],
        members,
      } = declared.find((one) => one.tagName === tag);
      const { observedAttributes = [] } = (await import(`${pkg.name}/${tag}.js`))[name];
      const named = attributes.map((attribute) => attribute.name);
      assert.ok(description);
      assert.deepEqual(
        observedAttributes.filter((one) => !named.includes(one)),
        [],
      );
      assert.deepEqual(
        members.filter((one) => !one.description).map((one) => one.name),
        [],
      );
    });
  }
});
