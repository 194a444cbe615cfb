import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createNavigator } from 'nav-stack-elements/model.js';
import { at, namesOf } from './paths.js';

describe('a snapshot', () => {
  it('holds names and params, and no keys or models', () => {
    const navigator = createNavigator([{ name: 'trip', params: { id: 7 }, model: new Map() }]);
    assert.deepEqual(navigator.toJSON(), {
      version: 1,
      path: [{ name: 'trip', params: { id: 7 } }],
    });
  });

  it('brings the root and the path back through JSON', async () => {
    const first = at();
    first.setRoot({ name: 'home', params: { user: 'Zoë' } });
    first.push({ name: 'trip', params: { days: [1, null, { wet: true }] } });
    const second = at('other');
    assert.equal(await second.restore(JSON.parse(JSON.stringify(first))), true);
    assert.deepEqual(second.toJSON(), first.toJSON());
    assert.deepEqual(second.toJSON().root, { name: 'home', params: { user: 'Zoë' } });
  });

  it('changes nothing when restored onto the state it was taken from', async () => {
    const navigator = at();
    navigator.setRoot('home');
    navigator.push('a');
    const { path } = navigator;
    assert.equal(await navigator.restore(navigator.toJSON()), false);
    assert.equal(navigator.path, path);
  });

  it('supplies neither a key nor a model', () => {
    const navigator = at();
    navigator.restore({ version: 1, path: [{ name: 'a', key: 'stored', model: {} }] });
    assert.notEqual(navigator.top.key, 'stored');
    assert.equal('model' in navigator.top, false);
  });

  it('keeps a param named __proto__ as an ordinary one', () => {
    const text = '{"version":1,"path":[{"name":"a","params":{"__proto__":{"id":1}}}]}';
    const navigator = at();
    navigator.restore(JSON.parse(text));
    assert.equal(navigator.top.params.id, undefined);
    assert.equal(JSON.stringify(navigator), text);
  });

  for (const [damaged, message] of [
    [null, /snapshot must be an object/],
    ['{"version":1,"path":[]}', /snapshot must be an object/],
    [{ version: 2, path: [] }, /version must be 1, not 2/],
    [{ version: 1 }, /path must be an array/],
    [{ version: 1, path: ['b', null] }, /entry must be/],
    [{ version: 1, path: [{ params: {} }] }, /name must be/],
    [{ version: 1, path: [{ name: 'b', params: [] }] }, /params must be/],
    [{ version: 1, root: 7, path: [] }, /entry must be/],
  ]) {
    it(`${JSON.stringify(damaged)} throws at once, naming the cause, and changes nothing`, () => {
      const navigator = at('a');
      assert.throws(() => navigator.restore(damaged), { name: 'TypeError', message });
      assert.equal(namesOf(navigator), 'a');
    });
  }
});
