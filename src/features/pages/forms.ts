import type { NavigationOptions, ScreenRecord, StackHandle } from '../../core/index.js';
import { report } from '../../dom/errors.js';
import { create, isWithin } from '../../dom/tree.js';
import {
  type Action,
  actionOf,
  addressOfRecord,
  findUrl,
  followAddress,
  samePathname,
  urlOwnerOf,
} from '../routes/index.js';
import { type Draft, forgetForm } from './drafts.js';
import { submissionOf } from './form-data.js';
import { drafts, isPage, offers, refill, stale } from './records.js';
import type { Answer } from './request.js';
import { type Context, finalUrlOf, showAnswer } from './visit.js';

const BY_FORM: NavigationOptions = { cause: 'link' };
const PASSWORD = /<input[^>]+type=["']?password/i;

/** The forms whose answer is awaited. They ignore a second submit. */
const sending = new WeakSet<HTMLFormElement>();

/** What was typed into a form that led to a sign-in, until the user is back at its page. */
export let interrupted: { readonly address: string; readonly draft: Draft } | undefined;

export function forgetInterrupted(): void {
  interrupted = undefined;
}

export const recordAround = (stack: StackHandle, element: Element): ScreenRecord | undefined =>
  stack.shownRecords.find(({ screen }) => screen && isWithin(element, screen));

export function forgetTyped(stack: StackHandle, form: HTMLFormElement): void {
  const record = recordAround(stack, form);
  const draft = record && drafts.get(record);
  if (draft) forgetForm(draft, record.screen!, form);
}

async function saveFile(response: Response): Promise<void> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=[^']*'[^']*'([^;]+)/i.exec(disposition)?.[1];
  const plain = /filename=(?:"([^"]+)|([^;]+))/i.exec(disposition)?.slice(1).join('');
  const blob = await response.blob();
  if (blob.size === 0) return;
  const link = create('a', '');
  link.href = URL.createObjectURL(blob);
  link.download = encoded ? decodeURIComponent(encoded) : (plain ?? '');
  link.click();
  // Safari reads it later.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface Post {
  readonly form: HTMLFormElement;
  readonly url: URL;
  readonly action: Action;
  readonly signal: AbortSignal;
}

async function showResult(context: Context, answer: Answer, post: Post): Promise<void> {
  const { site, stack, status } = context;
  const { form, url, action, signal } = post;
  const { response, html } = answer;
  const record = recordAround(stack, form) ?? stack.records.at(-1)!;
  const how = { options: BY_FORM, action, isAfterForm: true };

  if (response.redirected) {
    const draft = drafts.get(record);
    const address = addressOfRecord(stack, record);
    const asksToSignIn = PASSWORD.test(html ?? '') && !PASSWORD.test(form.innerHTML);
    if (asksToSignIn && draft && address) interrupted = { address, draft: new Map(draft) };
    else if (html) forgetTyped(stack, form);
    stale.add(record);
    if (!(await showAnswer(context, answer, url, signal, how)))
      location.assign(finalUrlOf(answer, url));
    return;
  }
  if (!answer.isHtml) return saveFile(response);
  if (html === undefined) throw new RangeError('the answer is past the size limit');

  // A screen with content of its own can't take the answer, which then lies on top of it.
  if (!isPage(record.destination)) {
    if (!(await showAnswer(context, answer, url, signal, how))) status.showInFrame(html);
    return;
  }
  const page = await site.pageIn(answer);
  if (signal.aborted) return;
  if (!page) return status.showInFrame(html);
  forgetTyped(stack, form);
  offers.set(record.entry!, page);
  refill(record);
  record.pendingOffset = [0, 0];
}

async function send(
  context: Context,
  post: Post,
  body: BodyInit,
  retry: () => void,
): Promise<void> {
  const { site, stack, status } = context;
  const { form, url, signal } = post;
  const markStale = (): void => {
    const top = site.selectedStack?.records.at(-1);
    site.forgetPreloaded();
    for (const other of site.stacks) {
      for (const record of other.records) if (record !== top) stale.add(record);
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
  const submission = action === 'off' ? undefined : submissionOf(form, submitter);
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
  if (refines) followAddress(stack, found, { ...BY_FORM, animate: false }, 'replace');
  else followAddress(stack, found, BY_FORM, action);
}
