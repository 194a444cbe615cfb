// Every call of a navigator, as data, and what it does to a plain array. Node and browsers share it.
import fc from 'fast-check';

const cut = (path, index) => (index < 0 ? path : path.slice(0, index + 1));
const named = (name) => (place) => place.name === name;

/** `[method, ...args]`, with entries of these names and one param, `id`. */
export function callsOf(name) {
  const place = fc.record({ name, params: fc.record({ id: fc.constantFrom('1', '2') }) });
  const places = fc.array(place, { maxLength: 3 });
  const index = fc.integer({ min: -2, max: 3 });
  const call = (method, weight, ...args) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(method), ...args),
  });
  return fc.oneof(
    call('push', 8, place),
    call('push', 2, places),
    call('pushForResult', 2, place),
    call('pop', 4, fc.constant({})),
    call('pop', 2, fc.record({ count: fc.nat(3), result: fc.nat(9) })),
    call('popToRoot', 1),
    call('popTo', 2, fc.oneof(name, index)),
    call('popToFirst', 1, name),
    call('replace', 2, place, fc.record({ at: index }, { requiredKeys: [] })),
    call('setPath', 2, places),
    call('setRoot', 1, fc.record({ name: fc.constantFrom('a', 'b'), params: fc.constant({}) })),
    call('dismiss', 2, fc.record({ result: fc.nat(9) })),
    call('restore', 1, fc.record({ version: fc.constant(1), path: places })),
  );
}

/** The path after a call. `modalIn(path)` is the index of the entry that `dismiss` closes. */
export function expectedPath(path, [method, first, second], modalIn) {
  switch (method) {
    case 'push':
    case 'pushForResult':
      return path.concat(first);
    case 'pop':
      return path.slice(0, Math.max(path.length - (first.count ?? 1), 0));
    case 'popToRoot':
    case 'setRoot':
      return [];
    case 'popTo':
      return cut(path, typeof first === 'number' ? first : path.findLastIndex(named(first)));
    case 'popToFirst':
      return cut(path, path.findIndex(named(first)));
    case 'replace':
      if (second.at === undefined) return [...path.slice(0, -1), first];
      return path.at(second.at) ? path.with(second.at, first) : path;
    case 'setPath':
      return first;
    case 'restore':
      return first.path;
    case 'dismiss':
      return modalIn(path) < 0 ? path : path.slice(0, modalIn(path));
  }
  throw new Error(`No model of ${method}`);
}

/** `a:1 b:2`: a path as text, which compares across frames and reads well in a failure. */
export const spell = (path) =>
  Array.from(path, ({ name, params }) => `${name}:${params.id ?? ''}`).join(' ');
