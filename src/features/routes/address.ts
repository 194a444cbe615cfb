// An address is the part of a URL that routes describe: `/trips/kyoto?day=2#map`.
import type { Params } from '../../model/types.js';

const TRACKING = /^(utm_\w+|(fb|g|d|ms|tt|tw|y)clk?id|[gw]braid|mc_[ce]id|igshid|_g[al])=/;

// A lone surrogate has no UTF-8, so it is written as %uD800, as `escape` once did.
export const encode = (text: string): string =>
  text.replace(/(\p{Cs})|[^@,\w]/gu, (char, lone) =>
    lone ? `%u${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char),
  );

export function decode(text: string): string | undefined {
  try {
    return text
      .split(/%u(d[89a-f][\da-f]{2})/i)
      .map((part, at) =>
        at % 2 ? String.fromCharCode(parseInt(part, 16)) : decodeURIComponent(part),
      )
      .join('');
  } catch {
    return undefined;
  }
}

export const lenient = (text: string): string => decode(text) ?? text;
export const segmentsOf = (path = ''): string[] => path.split('/').filter(Boolean);
export const isIndexPage = (segment = ''): boolean => /^index\.html?$/.test(segment);

interface Field {
  /** As it is written. */
  readonly text: string;
  readonly name: string;
  readonly value: string;
}

interface AddressParts {
  readonly path: string;
  readonly fields: readonly Field[];
  /** With its `#`, or empty. */
  readonly hash: string;
}

function toField(text: string): Field {
  const [name = '', ...value] = text.replaceAll('+', ' ').split('=');
  return { text, name: lenient(name), value: lenient(value.join('=')) };
}

export function parseAddress(address: string): AddressParts {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)\??([^#]*)(#[^]+)?/.exec(address)!;
  return { path, fields: query.split('&').filter(Boolean).map(toField), hash };
}

export function joinAddress({ path, fields, hash }: AddressParts): string {
  const query = fields.map(({ text }) => text).join('&');
  return `${path}${query && '?'}${query}${hash}`;
}

const isTracking = ({ text }: Field): boolean => TRACKING.test(text);

/** The params in a query. A repeated key has its last value. */
export const queryOf = (address: string): Map<string, string> =>
  new Map(
    parseAddress(address)
      .fields.filter((field) => !isTracking(field))
      .map(({ name, value }) => [name, value]),
  );

/** Each param as a URL has it. */
export function textsOf(params: Params): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, value] of Object.entries(params)) {
    if (value != null) texts.set(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  return texts;
}

export function withQuery(path: string, query: ReadonlyMap<string, string>): string {
  const text = [...query].map((pair) => pair.map(encode).join('=')).join('&');
  return `${path}${text && '?'}${text}`;
}

export const withPath = (address: string, path: string): string =>
  joinAddress({ ...parseAddress(address), path });

export const withHash = (address: string, hash: string): string =>
  joinAddress({ ...parseAddress(address), hash: hash === '#' ? '' : hash });

function pathKeyOf(address: string): string {
  const segments = segmentsOf(parseAddress(address).path).map(lenient);
  if (isIndexPage(segments.at(-1))) segments.pop();
  return JSON.stringify(segments);
}

function queryKeyOf(address: string): string {
  const fields = parseAddress(address).fields.filter((field) => !isTracking(field));
  return JSON.stringify(fields.map(({ name, value }) => [name, value]).sort());
}

/** Whether two addresses have one path, however they spell it. */
export const samePathname = (a: string, b: string): boolean => pathKeyOf(a) === pathKeyOf(b);

/** Whether they also have one query, and so differ at most by their fragments. */
export const samePage = (a: string, b: string): boolean =>
  samePathname(a, b) && queryKeyOf(a) === queryKeyOf(b);

/** `address`, with as much of the spelling of `written` as agrees with it. */
export function respell(address: string, written: string | undefined): string {
  if (!written?.startsWith('/')) return address;
  const wanted = parseAddress(address);
  const given = parseAddress(written);
  const wantedQuery = queryOf(address);
  const givenQuery = queryOf(written);
  const kept = given.fields.filter(
    (field) => isTracking(field) || givenQuery.get(field.name) === wantedQuery.get(field.name),
  );
  const keptNames = new Set(kept.map(({ name }) => name));
  const fields = [...kept, ...wanted.fields.filter(({ name }) => !keptNames.has(name))];
  return joinAddress({ ...(samePathname(address, written) ? given : wanted), fields });
}

export function withoutOverruled(address: string, changes: Params): string {
  const parts = parseAddress(address);
  const texts = textsOf(changes);
  const fields = parts.fields.filter(
    ({ name, value }) => !Object.hasOwn(changes, name) || value === texts.get(name),
  );
  return fields.length === parts.fields.length ? address : joinAddress({ ...parts, fields });
}

/** `address`, with the fields that the page has added to `written` to make the `present` one. */
export function withAddedFields(address: string, written: string, present: string): string {
  if (!samePathname(address, written) || !samePathname(address, present)) return address;
  const parts = parseAddress(address);
  const known = new Set([...parts.fields, ...parseAddress(written).fields].map(({ name }) => name));
  const added = parseAddress(present).fields.filter(({ name }) => !known.has(name));
  return joinAddress({ ...parts, fields: [...parts.fields, ...added] });
}
