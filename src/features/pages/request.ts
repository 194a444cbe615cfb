import { decoderFor, readBody } from './body.js';
import { NavRequestEvent, NavResponseEvent } from './events.js';
import type { Security } from './security.js';

/** What a server has sent. */
export interface Answer {
  readonly response: Response;
  /** Whether it is HTML to be shown. Any other body is still unread. */
  readonly isHtml: boolean;
  /** Missing if it is past the size limit. */
  readonly html?: string;
  readonly charset?: string;
}

/**
 * A redirect to another origin, or in a loop, fails just as a lost connection does. The second request
 * tells them apart, and makes up for one that Chromium drops when two history traversals overlap.
 */
const fetchOrFindRedirect = (request: Request): Promise<Response> =>
  fetch(request).catch(() => fetch(request, { redirect: 'manual' }));

/**
 * Sends one request, with its events on `element`. Returns nothing if there is nothing to show: the
 * page has cancelled an event, or the server has no content. Rejects if the network fails.
 */
export async function send(
  element: Element,
  security: Security,
  url: URL,
  init: RequestInit,
): Promise<Answer | undefined> {
  // In any other mode, a redirect to another origin would take the page's headers there.
  const request = new Request(url, { ...init, mode: 'same-origin' });
  request.headers.set('Accept', 'text/html,*/*;q=0.8');
  request.headers.set('Nav-Stack', '1');
  if (!element.dispatchEvent(new NavRequestEvent(request))) return undefined;
  const learning = security.learnOwnPolicy();
  const isGet = request.method === 'GET';
  // A form may change the session, and so must not race with another request.
  if (!isGet) await learning;

  const response = await (isGet ? fetchOrFindRedirect(request) : fetch(request));
  if (response.type === 'opaqueredirect') return { response, isHtml: false };
  const isWanted = element.dispatchEvent(new NavResponseEvent(response));
  if (!isWanted || response.status === 204 || response.status === 205) return undefined;
  const type = response.headers.get('content-type') ?? '';
  const isAttachment = /^attachment/i.test(response.headers.get('content-disposition') ?? '');
  const isHtml = /^text\/html/i.test(type) && !isAttachment;
  // The browser will ask for it again.
  if (isGet && !isHtml) void response.body?.cancel();
  const bytes = isHtml && (await readBody(response));
  if (!bytes) return { response, isHtml };
  const decoder = decoderFor(bytes, type);
  await learning;
  return { response, isHtml, html: decoder.decode(bytes), charset: decoder.encoding };
}
