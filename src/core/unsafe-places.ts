// Where a template's value could run as script.
import { type Values, fillText, valuesIn } from './placeholders.js';

/** Elements whose text or attributes are code, or change what the page loads. */
const CODE_ELEMENT = /^(script|style|link|base|meta|set|animate)$/;
/** The last two are how Alpine and Vue make markup of a string. */
const CODE_ATTRIBUTE = /^on|^style$|srcdoc$|^[xv]-html/i;
const URL_ATTRIBUTE = /^(href|src|action|formaction|data|xlink:href)$/i;

/** The attributes that Alpine, Vue and htmx evaluate as JavaScript. */
const EXPRESSION_ATTRIBUTE =
  /^([@:#.]|v-|x-(?!ref|transition|teleport)|(data-)?hx-(on|vars|vals|headers|request|trigger))/i;
const LITERAL = /^(-?\d+(\.\d+)?|true|false)$/;
/** A whole string. In backticks, it may have substitutions that hold no strings or slashes. */
const STRING = /(['"])(\\[^]|(?!\1)[^\\])*\1|`(\\[^]|\$\{[^{}'"`/]*\}|\$(?!\{)|[^\\`$])*`/g;
const DIVISION = /(?<=[\w)\]]\s*)(?<!return\s*)\/(?![/*])/g;

export const isCodeElement = (tag: string): boolean => CODE_ELEMENT.test(tag);

/** Browsers skip control characters in a scheme. A `data:` URL is safe only as media. */
export function runsScript(url: string, tag = ''): boolean {
  const isMedia = /^(img|image|source|video|audio)$/.test(tag);
  const unsafeScheme = isMedia ? /^javascript:/i : /^(javascript|data):/i;
  return unsafeScheme.test(url.replace(/[\0- ]/g, ''));
}

/**
 * The quote of the string that `code` ends in. It has none outside a string, and none after a comment
 * or a regular expression, in which a quote may mean something else.
 */
const openQuoteOf = (code: string): string | undefined =>
  ["'", '"', '`'].find((quote) => {
    // A character that no markup holds marks the end, so that it is seen to lie in a string.
    const rest = `${code}\0${quote}`.replace(STRING, '0').replace(DIVISION, '');
    return !code.endsWith('\\') && !/[\0'"`/]/.test(rest);
  });

/** Whether a value that follows `before` in an expression is only data there. */
function staysData(before: string, value: string, tag: string): boolean {
  if (LITERAL.test(value) || (/['"]$/.test(before) && /^[\w -]*$/.test(value))) return true;
  const quote = openQuoteOf(before);
  if (!quote || value.includes(quote) || /[\\\n\r]/.test(value)) return false;
  // The string may be bound to a link.
  return !(quote === '`' && /[${]/.test(value)) && !runsScript(value, tag);
}

/** Why an attribute can't be filled with these values, if it can't. */
export function refusalFor(
  tag: string,
  name: string,
  text: string,
  values: Values,
): string | undefined {
  const where = `a value can't go in "${name}" of <${tag}>`;
  const isScriptUrl = URL_ATTRIBUTE.test(name) && runsScript(fillText(text, values), tag);
  if (isScriptUrl || isCodeElement(tag) || CODE_ATTRIBUTE.test(name))
    return `${where}: it could run`;
  if (!EXPRESSION_ATTRIBUTE.test(name)) return undefined;
  if (valuesIn(text, values).every(({ before, value }) => staysData(before, value, tag)))
    return undefined;
  return `${where} unless it is a number or stays inside its quotes. Write data-id="{{params.id}}", and read that from the element's dataset`;
}
