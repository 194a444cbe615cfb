import { assert, isRecord } from './checks.js';
import type { ChangeOptions } from './types.js';

export function checkOptions<T extends ChangeOptions>(options: T | undefined = {} as T): T {
  assert(isRecord(options), 'options must be an object', options);
  const { animate = true, transition = '', source = '' } = options;
  assert(typeof animate === 'boolean', 'option "animate" must be a boolean', animate);
  for (const [name, value] of Object.entries({ transition, source })) {
    const ok =
      value === null ||
      typeof value === 'string' ||
      isRecord(value) ||
      (name === 'transition' && typeof value === 'function');
    assert(ok, `option "${name}" must be a string or an object`, value);
  }
  return options;
}

export const assertInteger = (value: unknown, what: string): void =>
  assert(Number.isInteger(value), `${what} must be a whole number`, value);

/** The index that the option `at` names, the top by default. A negative one counts from the top. */
export function indexAt(options: { readonly at?: number } | undefined): number {
  const { at = -1 } = checkOptions<ChangeOptions & { at?: number }>(options);
  assertInteger(at, 'option "at"');
  return at;
}
