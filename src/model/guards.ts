import { assert, isPromise, checkLimit } from './checks.js';
import { sameLocation, toPath } from './entries.js';
import type { Cause, Guard, Path } from './types.js';

const MAX_REDIRECTS = 16;

type Answer = Path | false;

/**
 * Asks each guard in turn, and starts again after a redirect. Returns the path to go to, or `false`.
 * It stays synchronous for as long as the guards do, and asks no more once `isWanted` returns false.
 */
export function askGuards(
  guards: readonly Guard[],
  { from, to: first, cause }: { from: Path; to: Path; cause: Cause },
  isWanted: () => boolean,
): Answer | Promise<Answer> {
  let redirects = 0;
  const ask = (index: number, to: Path): Answer | Promise<Answer> => {
    const guard = guards[index];
    if (!isWanted()) return false;
    if (!guard) return to;
    const proceed = (verdict: unknown = true): Answer | Promise<Answer> => {
      if (typeof verdict === 'boolean') return verdict && ask(index + 1, to);
      assert(Array.isArray(verdict), 'a guard must give true, false or a path', verdict);
      const other = toPath(verdict, from);
      // A redirect to where the change is going anyway is a yes.
      if (other.length === to.length && other.every((entry, at) => sameLocation(entry, to[at]))) {
        return ask(index + 1, to);
      }
      const name = other.at(-1)?.name ?? 'the root';
      redirects++;
      checkLimit(redirects, MAX_REDIRECTS, `guards are in a redirect loop through "${name}"`);
      return ask(0, Object.freeze(other));
    };
    const verdict = guard({ from, to, cause });
    return isPromise(verdict) ? Promise.resolve(verdict).then(proceed) : proceed(verdict);
  };
  return ask(0, first);
}
