// The manual's pages and their fenced examples. Words after a fence's language say more about it:
//   file=name.js   other examples on the page can import it by that name
//   given=a,b      names that the reader's own code supplies
//   app=path       it is that file of test/apps, where it is tested
//   run            Node runs it
//   source         it is a file of src/, which extension.test.js compiles with the rest
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/package.js';

const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;

function read(name) {
  const text = readFileSync(join(root, name), 'utf8').replaceAll('\r\n', '\n');
  const examples = [...text.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: code, index }) => {
    const [language, ...words] = info.trim().split(/\s+/);
    const { file, given, run, source, app } = Object.fromEntries(
      words.map((word) => [...word.split('='), true]),
    );
    const line = text.slice(0, index).split('\n').length;
    return {
      page: name,
      place: `${name}:${line}`,
      language,
      code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
      file: file ?? `line-${line}.${language}`,
      given: given?.split(',') ?? [],
      run,
      source,
      app,
    };
  });
  return { name, examples, prose: text.replace(FENCE, '') };
}

const markdownIn = (folder) => readdirSync(join(root, folder)).filter((name) => /\.md$/.test(name));

export const pages = [...markdownIn('.'), ...markdownIn('docs').map((name) => `docs/${name}`)].map(
  read,
);

export const examples = pages.flatMap((page) => page.examples);

export const examplesIn = (...languages) =>
  examples.filter(({ language }) => languages.includes(language));

/** The example that has `file=` on a page. */
export const exampleAt = (page, file) =>
  examples.find((example) => example.page === page && example.file === file);

export const pageNamed = (name) => pages.find((page) => page.name === name);

const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replace(/^`([^`]*)`$/, '$1'));

/** The cells of each row, from all the tables on a page whose first column has this header. */
export const rowsOf = ({ prose }, header) =>
  (prose.match(/(^\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [headers, , ...rows] = table.trim().split('\n').map(cellsOf);
    return headers[0] === header ? rows : [];
  });
