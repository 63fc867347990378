import { originOf } from '@react-effect-monitor/core/outside';
import { allElements, controlsOf, elementOf, isEnabled, isShown, namesOf } from './elements';
import { click, EVENT, setText } from './events';
import { namesOtherLanguage } from './languages';
import { kindOf } from './survey';

type Field = HTMLInputElement | HTMLTextAreaElement;

const BY_TYPE: Record<string, string> = {
  text: 'Sample',
  textarea: 'Sample text',
  search: 'an',
  email: 'sample@example.com',
  password: 'Sample-pass-123',
  // Nothing can be reached under this top-level domain.
  url: 'https://example.invalid/',
  tel: '2025550100',
  number: '2',
  date: '2030-01-15',
  time: '12:30',
  month: '2030-01',
  'datetime-local': '2030-01-15T12:30',
};
const MAX_FIELDS = 20;

let maySubmit = false;

/** A control that says what it is may still be a form's default button, and a field may submit as it changes. */
export function refuseForms(): void {
  const refuse = (event: Event): void => {
    if (maySubmit) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('submit', refuse, true);
  HTMLFormElement.prototype.submit = () => {};
}

/** From now on the app's handlers see a submit. The browser still sends nothing. */
export function letFormsReachApp(): void {
  if (!maySubmit) addEventListener('submit', (event) => event.preventDefault());
  maySubmit = true;
}

const isField = (element: unknown): element is Field =>
  element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;

export const isEmptyField = (element: Element): element is Field =>
  isField(element) && element.type in BY_TYPE && !element.value && !element.readOnly;

function textFor(field: Field): string {
  const words = [...namesOf(field), field.name, field.inputMode].join(' ');
  const hinted = /e-?mail/i.test(words) ? 'email' : /numeric|decimal/.test(field.inputMode) ? 'number' : field.type;
  const type = field.type === 'text' ? hinted : field.type;
  const text = (type === 'number' && field.getAttribute('min')) || (BY_TYPE[type] ?? '');
  return text.padEnd(field.minLength, text.at(-1)).slice(0, field.maxLength > 0 ? field.maxLength : undefined);
}

const filled = new WeakSet<Element>();

export async function fill(field: Field): Promise<void> {
  await click(field);
  // The click may have made the app fill it.
  if (field.value) return;
  filled.add(field);
  await setText(field, textFor(field));
}

export async function retype(id: string, text: string): Promise<boolean> {
  const field = elementOf(id);
  const isOurText = isField(field) && filled.has(field) && ['text', 'search', 'textarea'].includes(field.type);
  if (isOurText) await setText(field, text);
  return isOurText;
}

/** Takes the next option. */
export function choose(select: HTMLSelectElement): void {
  const options = [...select.options];
  const after = [...options.slice(select.selectedIndex + 1), ...options];
  const next = after.find(
    ({ disabled, value, selected, label }) => !disabled && !selected && value !== '' && !namesOtherLanguage(label),
  );
  if (!next) return;
  next.selected = true;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, EVENT));
}

export const formOf = (element: Element): HTMLFormElement | undefined =>
  element instanceof HTMLFormElement ? element : (Reflect.get(element, 'form') ?? element.closest('form') ?? undefined);

export const submitterOf = (form: HTMLFormElement): Element | undefined =>
  controlsOf(form).find((control) => Reflect.get(control, 'type') === 'submit');

export const isFirstField = (element: Element, form: HTMLFormElement): boolean =>
  controlsOf(form).find(
    (control) => control.matches('input, textarea, select') && isShown(control) && isEnabled(control),
  ) === element;

/** As Enter does: through the form's button, and not at all while that is disabled. */
export async function submit(form: HTMLFormElement): Promise<void> {
  const submitter = submitterOf(form);
  if (!submitter) HTMLFormElement.prototype.requestSubmit.call(form);
  else if (isEnabled(submitter)) await click(submitter);
}

/** Fills what a button is likely to need: the empty fields of its form, or else of its component. */
export async function fillFieldsFor(element: Element): Promise<void> {
  const form = formOf(element);
  const { component } = originOf(element);
  const isNear = (field: Element): boolean => (form ? formOf(field) === form : originOf(field).component === component);
  const fields = allElements().filter(
    (field) => field.matches('input, textarea, select') && isShown(field) && isEnabled(field) && isNear(field),
  );
  for (const field of fields.slice(0, MAX_FIELDS)) {
    // Outside a form, a text in a field may well filter away what is about to be pressed.
    if (isEmptyField(field) && (form || kindOf(field) !== 'search')) await fill(field);
    else if (field instanceof HTMLSelectElement && !field.value) choose(field);
    else if (field.matches(':is([type=checkbox], [type=radio]):required:invalid')) await click(field);
  }
}
