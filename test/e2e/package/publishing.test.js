import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readJson } from '../../../scripts/package.js';
import { run } from '../../../scripts/run.js';

describe('the package', () => {
  it('satisfies publint', () => {
    assert.ok(run('publint --strict'));
  });

  it('has the right types for every way of resolving an ES module', () => {
    assert.ok(run('attw --pack . --profile esm-only --format ascii'));
  });

  it('has a lock file that works with any registry', () => {
    const locked = Object.values(readJson('package-lock.json').packages);
    assert.deepEqual(
      locked.flatMap(({ resolved }) => resolved ?? []),
      [],
    );
  });
});
