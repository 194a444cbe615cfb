import { pkg, tags } from './package.js';

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const typeOf = ({ type }) => code(type?.text.replace(/^\s*\|\s*|\s*\|\s*undefined$/g, ''));

/** A titled table with a row for each item, or nothing. `columns` maps a heading to its reader. */
function table(title, items = [], columns) {
  if (!items.length) return [];
  const all = Object.entries({ ...columns, Description: (item) => item.description });
  const used = all.filter(([, read]) => items.some((item) => read(item)));
  const rows = [
    used.map(([heading]) => heading),
    used.map(() => '---'),
    ...items.map((item) => used.map(([, read]) => cell(read(item)))),
  ];
  return [`### ${title}`, rows.map((row) => `| ${row.join(' | ')} |`).join('\n')];
}

function signature({ name, parameters = [] }) {
  const names = parameters.map((one) => one.name + (one.optional || one.default ? '?' : ''));
  return code(`${name}(${names.join(', ')})`);
}

function section(element) {
  const { tagName, name, description, members, attributes = [] } = element;
  const ofKind = (kind) => members.filter((member) => member.kind === kind);
  const Name = (item) => code(item.name);
  const attributeOnly = attributes
    .filter(({ fieldName }) => !fieldName)
    .map((attribute) => ({ ...attribute, name: '', attribute: attribute.name }));
  return [
    `## \`<${tagName}>\``,
    description,
    `Class \`${name}\`, from \`${pkg.name}/${tagName}.js\`.`,
    ...table('Properties and attributes', [...ofKind('field'), ...attributeOnly], {
      Property: (field) => Name(field) + (field.readonly ? ' (read only)' : ''),
      Attribute: (field) => code(field.attribute),
      Type: typeOf,
    }),
    ...table('Methods', ofKind('method'), {
      Method: signature,
      Returns: (method) => typeOf(method.return ?? {}),
    }),
    ...table('Events', element.events, { Name, Class: typeOf }),
    ...table('Slots', element.slots, { Name: (slot) => Name(slot) || '(default)' }),
    ...table('Parts', element.cssParts, { Name }),
    ...table('States', element.cssStates, { Name }),
    ...table('CSS properties', element.cssProperties, {
      Name,
      Default: (one) => code(one.default),
    }),
  ];
}

/** The element reference, as Markdown. */
export function createReference(manifest) {
  const declared = manifest.modules.flatMap(({ declarations }) => declarations);
  const elements = tags.flatMap((tag) => declared.filter(({ tagName }) => tagName === tag));
  return [
    '# Element reference',
    '<!-- Made from the JSDoc in src/elements by `npm run generate`. Edit it there. -->',
    elements.map(({ tagName }) => `[\`<${tagName}>\`](#${tagName})`).join(' · '),
    ...elements.flatMap(section),
  ].join('\n\n');
}
