import { readFileSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { root } from './package.js';

/** The analyzer knows `customElements.define`, and not our `define`, which stands in for it. */
const definitions = {
  name: 'definitions',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isCallExpression(node) || node.expression.getText() !== 'define') return;
    const [{ text: name }, element] = node.arguments;
    const declaration = { name: element.getText(), module: moduleDoc.path };
    moduleDoc.exports.push({ kind: 'custom-element-definition', name, declaration });
  },
};

const isPublic = (member) =>
  member.name &&
  !member.static &&
  !member.name.startsWith('#') &&
  (member.privacy ?? 'public') === 'public' &&
  !member.name.endsWith('Callback') &&
  // The analyzer takes `this.role = …` in a constructor for a new field.
  !(member.default && !member.description);

const parse = (file) =>
  ts.createSourceFile(
    `dist/${file.replaceAll(sep, '/')}`,
    readFileSync(join(root, 'src', file), 'utf8').replaceAll('\r\n', '\n'),
    ts.ScriptTarget.Latest,
    true,
  );

function publicFace(element) {
  const members = element.members?.filter(isPublic) ?? [];
  const attributes = element.attributes?.map((attribute) => {
    const field = members.find(({ name }) => name === (attribute.fieldName ?? attribute.name));
    if (!field) return attribute;
    field.attribute = attribute.name;
    // The field's own type says more than Lit's `type: Boolean`.
    const fromField = attribute.fieldName && { type: field.type, description: field.description };
    return { ...attribute, ...fromField, fieldName: field.name };
  });
  // It also guesses at events from `dispatchEvent` calls. Those in `@fires` are the true ones.
  const events = element.events?.filter(({ description }) => description);
  // What it inherits from a class that isn't exported is, to a user, its own.
  const own = ({ inheritedFrom, ...item }) => item;
  return { ...element, members: members.map(own), attributes: attributes?.map(own), events };
}

/** The Custom Elements Manifest, from the JSDoc of the elements: what is public, and no more. */
export function createManifest() {
  const modules = readdirSync(join(root, 'src', 'elements'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .sort()
    .map((file) => parse(join('elements', file)));
  // That plugin drops any member named like one of Lit's, such as `properties` of <matched-geometry>.
  const lit = litPlugin().filter(({ name }) => !/MEMBER-DENYLIST/.test(name));
  const manifest = create({ modules, plugins: [...lit, definitions] });
  manifest.modules = manifest.modules.flatMap((module) => {
    const declarations = module.declarations.filter(({ tagName }) => tagName).map(publicFace);
    const exports = module.exports.filter(({ declaration }) =>
      declarations.some(({ name }) => name === declaration.name),
    );
    return declarations.length ? { ...module, declarations, exports } : [];
  });
  // The paths are those of the published modules.
  return JSON.parse(JSON.stringify(manifest).replace(/("dist\/[\w/-]+)\.ts"/g, '$1.js"'));
}
