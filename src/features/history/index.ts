import type { Feature, HistoryHost } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { lacksVisitor } from '../routes/index.js';
import { type SessionHandle, type UrlSync, syncPlugin } from '../sync/index.js';
import { browserLocation } from './location.js';
import { UrlOwner } from './url-owner.js';

/** The standard lets only HTTP pages rewrite their path, but web views allow it for an app's own scheme. */
const FIXED_PATH = /^(file|about|blob|data):/;

// Every release of the kit looks for the owner under this key, and reads only its `element`.
const OWNER = Symbol.for('nav-stack-elements.url-owner');
const claims = globalThis as { [OWNER]?: Pick<HistoryHost, 'element'> | undefined };

/** Why an element with that `history` can't own the URL, if it can't. */
function problemWith(mode: string): string | undefined {
  const owner = claims[OWNER]?.element;
  if (mode !== 'path' && mode !== 'hash') return `history="${mode}" must be path or hash`;
  if (mode === 'path' && FIXED_PATH.test(location.protocol)) {
    return `${location.protocol} pages can't change their path; use history="hash"`;
  }
  if (owner?.isConnected)
    return `another <${owner.localName}> owns the URL; only one may have "history"`;
  return undefined;
}

function claimUrl(host: HistoryHost, session: SessionHandle): UrlSync | undefined {
  const mode = host.element.history;
  const stacks = [...host.stacks().values()];
  if (mode == null || stacks.some((stack) => stack && lacksVisitor(stack))) return undefined;
  const problem = problemWith(mode);
  if (problem) {
    report(host.element, problem);
    return undefined;
  }
  claims[OWNER] = host;
  const release = (): boolean => {
    const isOwner = claims[OWNER] === host;
    if (isOwner) claims[OWNER] = undefined;
    return isOwner;
  };
  return new UrlOwner(host, session, browserLocation, release);
}

/** The `history` attribute: the URL, the title, and the browser's Back and Forward. */
export const history: Feature = {
  name: 'history',
  attachToHost: (host) => syncPlugin(host, { url: (session) => claimUrl(host, session) }),
};
