import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createNavigator } from '../../../dist/model.js';

const model = {};
const twoEntries = () =>
  createNavigator([
    { name: 'list', params: { q: 'a', page: 2, none: null }, model },
    { name: 'note', params: { id: 4 } },
  ]);

describe('setParams', () => {
  it('merges into the top entry, or the one at an index, which keeps its key and model', async () => {
    const navigator = twoEntries();
    const [list, note] = navigator.path;
    assert.equal(await navigator.setParams({ tab: ['x'] }), true);
    assert.equal(await navigator.setParams({ q: 'b', page: null }, { at: -2 }), true);
    assert.deepEqual(navigator.path, [
      { ...list, params: { q: 'b', none: null } },
      { ...note, params: { id: 4, tab: ['x'] } },
    ]);
    assert.equal(navigator.path[0].model, model);
    assert.ok(navigator.path.every((entry) => Object.isFrozen(entry.params)));
  });

  it('is no change with the same params, no such entry, or no entry at all', async () => {
    const navigator = twoEntries();
    assert.equal(await navigator.setParams({ id: 4, other: null }), false);
    assert.equal(await navigator.setParams({ id: 5 }, { at: 2 }), false);
    assert.equal(await createNavigator().setParams({ id: 5 }), false);
  });

  it('throws for bad arguments, and changes nothing', () => {
    const navigator = twoEntries();
    const { path } = navigator;
    assert.throws(() => navigator.setParams('q=a'), /params must be a plain object, not "q=a"/);
    assert.throws(() => navigator.setParams({ day: new Date() }), /param "day" must be JSON/);
    assert.throws(() => navigator.setParams({}, { at: '0' }), /option "at" must be a whole number/);
    assert.equal(navigator.path, path);
  });

  it('is a change for guards and subscribers, whose cause is code', async () => {
    const navigator = twoEntries();
    const seen = [];
    navigator.guard(({ to, cause }) => void seen.push([cause, to.at(-1)?.params.id]));
    navigator.subscribe((path) => seen.push(path.length));
    await navigator.setParams({ id: 5 });
    await navigator.restore({ version: 1, path: [] });
    assert.deepEqual(seen, [['code', 5], 2, ['restore', undefined], 0]);
  });
});
