// The reader's folder after each step of the tutorial, made by following its instructions.
import { exampleAt, pageNamed, rowsOf } from './pages.js';

const TUTORIAL = 'docs/tutorial.md';
const STACK = /<nav-stack[^]*<\/nav-stack>/;
const DESTINATION = /<nav-destination[^]*<\/nav-destination>/;

const code = (file) => exampleAt(TUTORIAL, file).code;

/** The last step is a table of start tags, and the attributes to add to each. */
function withAttributes(html) {
  for (const [tag, attributes] of rowsOf(pageNamed(TUTORIAL), 'On')) {
    const opening = tag.slice(0, -1);
    html = html.replace(opening, `${opening} ${attributes}`);
  }
  return html;
}

const start = { html: code('index.html'), css: code('style.css') };
const list = { ...start, html: start.html.replace(STACK, code('list.html')) };
const zoom = {
  html: list.html.replace(STACK, code('zoom.html')),
  css: list.css + code('cards.css'),
};
const sheet = { ...zoom, html: zoom.html.replace(DESTINATION, code('sheet.html')) };
const urls = { ...sheet, html: withAttributes(sheet.html) };

export const steps = { start, list, zoom, sheet, urls };
