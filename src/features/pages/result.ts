// Shows the answer to a POST, which can't be asked for again.
import { BY_LINK } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { type Action, samePage, samePathname } from '../routes/index.js';
import { forgetTyped, noteRedirect } from './drafts.js';
import { isPage, offer, recordAround, stale } from './records.js';
import type { Answer } from './request.js';
import { saveFile } from './save-file.js';
import { type Context, finalUrlOf, loadPage, showAnswer } from './visit.js';

const PASSWORD = /<input[^>]+type=["']?password/i;

export interface Post {
  readonly form: HTMLFormElement;
  readonly url: URL;
  readonly action: Action;
  readonly signal: AbortSignal;
}

/** An error that isn't HTML, or any answer that is too long to read. */
async function showProblem(
  { stack, status }: Context,
  { response, isHtml }: Answer,
  url: URL,
): Promise<void> {
  const problem = isHtml ? 'is over 20 MB' : `has the status ${response.status}`;
  report(stack.element, `the answer to the form for ${url.pathname} ${problem}`);
  const body = isHtml
    ? 'The answer is too long to show.'
    : (await response.text()).slice(0, 10_000);
  const text = `${response.status} ${response.statusText}\n\n${body}`;
  const escaped = text.replace(/[&<]/g, (char) => `&#${char.charCodeAt(0)};`);
  status.showInFrame(`<pre>${escaped}`);
}

export async function showResult(context: Context, answer: Answer, post: Post): Promise<void> {
  const { site, stack, status } = context;
  const { form, url, action, signal } = post;
  const { response, html } = answer;
  const record = recordAround(stack, form) ?? stack.records.at(-1)!;
  const how = { options: BY_LINK, action, isAfterForm: true };

  if (response.redirected) {
    const target = finalUrlOf(answer, url);
    const leaves = !samePathname(target.pathname, location.pathname);
    noteRedirect(stack, form, leaves && PASSWORD.test(html ?? ''));
    stale.add(record);
    if (!(await showAnswer(context, answer, url, signal, how))) loadPage(target);
    return;
  }
  if (!answer.isHtml && response.ok) return saveFile(response);
  if (html === undefined) return showProblem(context, answer, url);

  // A screen with content of its own can't take the answer, which then lies on top of it.
  if (!isPage(record.destination)) {
    if (!(await showAnswer(context, answer, url, signal, how))) status.showInFrame(html);
    return;
  }
  const page = await site.pageIn(answer);
  if (signal.aborted) return;
  if (!page) return status.showInFrame(html || String(response.status));
  // It is shown at the screen's URL, which may not be its own.
  if (!samePage(url.pathname + url.search, location.pathname + location.search)) {
    for (const own of page.screen.querySelectorAll('form:not([action]),form[action=""]'))
      own.setAttribute('action', response.url);
  }
  forgetTyped(stack, form);
  offer(record, page);
  record.pendingOffset = [0, 0];
}
