import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { generateJsxTypes } from '@wc-toolkit/jsx-types';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateSvelteTypes } from 'custom-element-svelte-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { generateVuejsTypes } from 'custom-element-vuejs-integration';

const pascal = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

const commonEdits = [
  // The generators' lists of imports have gaps and repeats, so each class is named where it is used.
  [/^import type {[^}]*} from "..\/index.js";/m, 'import type * as Kit from "../index.js";'],
  [/\b(?:Nav|Matched)\w+(?=\["|>)/g, (name) => (name.endsWith('Props') ? name : `Kit.${name}`)],
  // Our events are their own classes, not a CustomEvent with a detail.
  [/\(e: (?:CustomEvent<)?(?:Kit\.)?(Nav\w+Event)>?\)/g, '(e: Kit.$1)'],
  [/CustomEvent<Event>/g, 'Event'],
  // These two take more than they give back.
  [/Kit\.NavStack\["path"\]/g, 'readonly Kit.EntryInput[] | string'],
  [/NavStack\["navigator"\]/g, 'Navigator<any>'],
];

/**
 * Each generator, with the `[pattern, replacement]` edits that its output needs to suit today's
 * version of its framework. test/e2e/types compiles the results.
 */
const frameworks = {
  jsx: {
    generate: generateJsxTypes,
    edits: [
      // React's own attributes, handlers and refs, in place of a short list of them.
      [
        /^type BaseProps<[^]*?^};/m,
        'type BaseProps<T> = import("react").DetailedHTMLProps<import("react").HTMLAttributes<T>, T> & { class?: string };',
      ],
      // Other JSX libraries aren't installed beside React, and to augment a missing module is an error.
      [/^declare (module "(?!react")[^"]+"|global) {[^]*?^}/gm, ''],
    ],
  },
  vue: {
    generate: generateVuejsTypes,
    edits: [
      // Vue's checker looks for props and handlers under their camelCase names.
      [/^ {2}"on([\w-]+)"\?/gm, (_, name) => `  on${pascal(name)}?`],
      [/^ {2}"(\w+)-([\w-]+)"\?/gm, (_, first, rest) => `  ${first}${pascal(rest)}?`],
      [/^declare global {[^]*?^}/m, ''],
      // The attributes and handlers that every element has.
      [/(DefineComponent<\w+Props)>/g, '$1 & import("vue").HTMLAttributes>'],
    ],
  },
  svelte: {
    generate: generateSvelteTypes,
    edits: [
      [/^ {2}"(?:on:([\w-]+)|bind:(\w+))"/gm, (_, event, field) => `  "${field ?? `on${event}`}"`],
      // A property's own name too: Svelte would write `dismiss-disabled={false}` as an attribute.
      [/^ {2}"\w+-[\w-]+"(\?: Kit\.\w+\["(\w+)"\];)/gm, '$&\n  $2$1'],
      [
        /^type BaseProps = [^]*?^};/m,
        'type BaseProps = import("svelte/elements").HTMLAttributes<HTMLElement> & Record<`param-${string}`, unknown>;',
      ],
      [
        /^declare namespace svelteHTML {[^]*?^}/m,
        'declare module "svelte/elements" {\n  interface SvelteHTMLElements extends CustomElements {}\n}',
      ],
    ],
  },
};

/** Writes the types for frameworks and the data for editors into dist/. */
export function writeIntegrations(manifest) {
  const types = { outdir: 'dist/types', globalTypePath: '../index.js', hideLogs: true };
  const editors = { outdir: 'dist/editors', hideLogs: true };
  for (const { outdir } of [types, editors]) mkdirSync(outdir, { recursive: true });

  for (const [name, { generate, edits }] of Object.entries(frameworks)) {
    const fileName = `${name}.d.ts`;
    const file = `${types.outdir}/${fileName}`;
    generate(structuredClone(manifest), { ...types, fileName });
    const generated = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      [...commonEdits, ...edits].reduce((text, edit) => text.replace(...edit), generated),
    );
  }
  generateVsCodeCustomElementData(structuredClone(manifest), editors);
  generateJetBrainsWebTypes(structuredClone(manifest), { ...editors, packageJson: false });
}
