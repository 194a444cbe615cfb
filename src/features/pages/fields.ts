// Reads a screen's fields as data, and writes that into another copy of the page.

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const FIELDS = ':is(input,textarea,select)[name]:not([type=password],[type=file],[type=hidden])';

/** By field, its value, or those of its chosen options. */
export type Draft = Map<string, string[]>;

const isCheckable = (field: Field): field is HTMLInputElement => /checkbox|radio/.test(field.type);

/** The forms of a list's rows differ only in their hidden fields, of which a token changes each time. */
function keyOf(form: HTMLFormElement | null): string {
  const hidden = [...(form?.querySelectorAll<HTMLInputElement>('[type=hidden]') ?? [])];
  const values = hidden.map(({ name, value }) => (/csrf|token|nonce/i.test(name) ? '' : value));
  return [form?.getAttribute('id'), form?.getAttribute('action'), values].join();
}

/** A screen's fields in groups: the boxes of one name are one group, and any other field is one alone. */
function groupsIn(screen: Element): Map<string, Field[]> {
  const groups = new Map<string, Field[]>();
  const formKeys = new Map<HTMLFormElement | null, string>();
  for (const field of screen.querySelectorAll<Field>(FIELDS)) {
    if (!formKeys.has(field.form)) formKeys.set(field.form, keyOf(field.form));
    let key = `${formKeys.get(field.form)} ${field.name}`;
    while (groups.has(key) && !isCheckable(field)) key += '+';
    groups.set(key, [...(groups.get(key) ?? []), field]);
  }
  return groups;
}

/** Adds the field that the user has just changed. */
export function noteField(draft: Draft, screen: Element, changed: Field): void {
  for (const [key, group] of groupsIn(screen)) {
    if (!group.includes(changed)) continue;
    const chosen = isCheckable(changed)
      ? group.filter((box) => (box as HTMLInputElement).checked)
      : [...((changed as HTMLSelectElement).selectedOptions ?? group)];
    draft.set(
      key,
      chosen.map(({ value }) => value),
    );
  }
}

/** Forgets the fields of a form that has been sent or reset. */
export function forgetForm(draft: Draft, screen: Element, form: HTMLFormElement): void {
  for (const [key, [field]] of groupsIn(screen)) if (field!.form === form) draft.delete(key);
}

export function writeFields(draft: Draft, screen: Element): void {
  for (const [key, group] of groupsIn(screen)) {
    const values = draft.get(key);
    if (!values) continue;
    for (const field of group) {
      if (isCheckable(field)) field.checked = values.includes(field.value);
      else if (field instanceof HTMLSelectElement)
        for (const option of field.options) option.selected = values.includes(option.value);
      else field.value = values[0]!;
    }
  }
}
