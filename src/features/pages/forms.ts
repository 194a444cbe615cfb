import { BY_LINK } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import {
  actionOf,
  addressOfRecord,
  findUrl,
  followAddress,
  samePathname,
  urlOwnerOf,
} from '../routes/index.js';
import { forgetTyped } from './drafts.js';
import { submissionOf } from './form-data.js';
import { offers, recordAround, stale } from './records.js';
import { type Post, showResult } from './result.js';
import type { Context } from './visit.js';

/** The forms whose answer is awaited. They ignore a second submit. */
const sending = new WeakSet<HTMLFormElement>();

async function send(
  context: Context,
  post: Post,
  body: BodyInit,
  retry: () => void,
): Promise<void> {
  const { site, stack, status } = context;
  const { form, url, signal } = post;
  const markStale = (): void => {
    // The form's own page is up to the answer.
    const top = signal.aborted ? undefined : stack.records.at(-1);
    site.forgetPreloaded();
    for (const other of site.stacks) {
      for (const record of other.records) {
        if (record === top) continue;
        stale.add(record);
        // It may have been covered before it took its page.
        offers.delete(record.entry!);
      }
      other.scheduleRender();
    }
  };
  sending.add(form);
  try {
    await status.during(signal, async () => {
      // It is never aborted: the server may act on it all the same, and only its end says when.
      const answer = await site.send(stack, url, { method: 'POST', body }).finally(markStale);
      if (answer && !signal.aborted) await showResult(context, answer, post);
    });
    await stack.settled;
  } catch (cause) {
    const problem = `no answer to the form for ${url.pathname}, which may have arrived: ${(cause as Error).message}. If it redirects to another origin, give it data-nav="off"`;
    report(stack.element, new Error(problem, { cause }));
    if (!signal.aborted) status.showFailure('send-failed', retry);
  } finally {
    sending.delete(form);
  }
}

/** Call it once the event has passed the page's own listeners. */
export function submit(context: Context, event: SubmitEvent, form: HTMLFormElement): void {
  const { site, stack } = context;
  const { submitter } = event;
  if (sending.has(form)) return event.preventDefault();
  const action = (submitter && actionOf(stack, submitter)) ?? actionOf(stack, form);
  // While a page beneath is being fetched, the URL is already its.
  const record = recordAround(stack, form);
  const isLeaving = record && !stack.records.includes(record);
  const ownUrl = String((isLeaving && stack.routes!.urlOf(record)) || location);
  const submission = action === 'off' ? undefined : submissionOf(form, submitter, ownUrl);
  const found = submission && findUrl(stack, submission.url);
  if (!found || action === 'off') return;
  event.preventDefault();
  const { url, body } = submission;
  if (body !== undefined) {
    const retry = (): void => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    return void send(context, { form, url, action, signal: site.overtake() }, body, retry);
  }
  forgetTyped(stack, form);
  const refines =
    !action && samePathname(found.address, addressOfRecord(stack, urlOwnerOf(stack))!);
  if (refines) followAddress(stack, found, { ...BY_LINK, animate: false }, 'replace');
  else followAddress(stack, found, BY_LINK, action);
}
