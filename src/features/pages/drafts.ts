// What the user has typed outlives a page that is fetched again, as it does in the browser's own history.
import type { ScreenRecord, StackHandle } from '../../core/index.js';
import { addressOfRecord } from '../routes/index.js';
import { type Draft, forgetForm, noteField, writeFields } from './fields.js';
import { isAt, recordAround } from './records.js';

interface Typed {
  /** The root's screen serves several. */
  readonly address: string;
  readonly draft: Draft;
}

const typed = new WeakMap<ScreenRecord, Typed>();

/** What was in a form that led to a sign-in. Its sheet has closed, and its record may be gone. */
let interrupted: Typed | undefined;
let hasSignedIn = false;

function typedIn(stack: StackHandle, record: ScreenRecord | undefined): Typed | undefined {
  const found = record && typed.get(record);
  return found && isAt(stack, record, found.address) ? found : undefined;
}

export function noteInput(stack: StackHandle, field: HTMLInputElement): void {
  const record = recordAround(stack, field);
  if (!record?.isDeferred || !field.name) return;
  const kept = typedIn(stack, record) ?? {
    address: addressOfRecord(stack, record)!,
    draft: new Map(),
  };
  typed.set(record, kept);
  noteField(kept.draft, record.screen!, field);
}

/** For a form that has been sent or reset. */
export function forgetTyped(stack: StackHandle, form: HTMLFormElement): void {
  const record = recordAround(stack, form);
  const draft = typedIn(stack, record)?.draft;
  if (draft) forgetForm(draft, record!.screen!, form);
}

/** For a form whose answer is a redirect. `asksToSignIn` says whether that leads to another page with a password field. */
export function noteRedirect(
  stack: StackHandle,
  form: HTMLFormElement,
  asksToSignIn: boolean,
): void {
  hasSignedIn = !!form.querySelector('[type=password]');
  if (asksToSignIn && !hasSignedIn) interrupted = typedIn(stack, recordAround(stack, form));
  else forgetTyped(stack, form);
}

export function restoreTyped(stack: StackHandle, record: ScreenRecord, content: Element): void {
  if (hasSignedIn && interrupted && isAt(stack, record, interrupted.address)) {
    typed.set(record, interrupted);
    interrupted = undefined;
  }
  const draft = typedIn(stack, record)?.draft;
  if (draft) writeFields(draft, content);
}
