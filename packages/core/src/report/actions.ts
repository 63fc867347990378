import { accessibleNameOf } from './accessible-name';

/** One thing that the user did, such as: Click, button, "Save". */
export interface Action {
  verb: string;
  noun?: string;
  name?: string;
}

const MAX_HEIGHT = 6;
const MAX_NAME = 40;

const NOUNS = new Map([
  ['a', 'link'],
  ['button', 'button'],
  ['summary', 'summary'],
  ['label', 'label'],
  ['select', 'list'],
  ['textarea', 'field'],
  ['input', 'field'],
]);
const INPUT_NOUNS = new Map([
  ['button', 'button'],
  ['submit', 'button'],
  ['reset', 'button'],
  ['checkbox', 'checkbox'],
  ['radio', 'option'],
  ['range', 'slider'],
  ['file', 'file field'],
]);
const CONTROL_ROLES = /^(button|link|tab|menuitem|option|checkbox|switch|radio|combobox|treeitem)$/;
const VERBS = new Map([
  ['click', 'Click'],
  ['dblclick', 'Double-click'],
  ['contextmenu', 'Right-click'],
]);
const INPUT_VERBS = new Map([
  ['field', 'Type into'],
  ['list', 'Choose from'],
  ['slider', 'Move'],
  ['file field', 'Choose a file for'],
]);
const KEYS_IN_FIELDS = /^(Enter|Escape|Arrow(Up|Down))$/;
const KEYS_ELSEWHERE = /^(Enter|Escape|Delete|Backspace|Home|End|Page\w+|Arrow\w+|F\d+)$/;

export const isElement = (target: unknown): target is HTMLElement => Object(target).nodeType === 1;

function nounOf(element: HTMLElement): string | undefined {
  const role = element.getAttribute('role') ?? '';
  if (element.isContentEditable) return 'field';
  const byType = element.localName === 'input' ? INPUT_NOUNS.get(element.getAttribute('type') ?? '') : undefined;
  if (byType || element.localName === 'input') return byType ?? 'field';
  return CONTROL_ROLES.test(role) ? role.replace(/item$/, ' item') : NOUNS.get(element.localName);
}

function controlAround(target: HTMLElement): HTMLElement {
  let element: HTMLElement | null = target;
  for (let height = 0; element && height < MAX_HEIGHT; height++, element = element.parentElement)
    if (nounOf(element)) return element;
  return target;
}

function nameOf(element: HTMLElement): string | undefined {
  const name = accessibleNameOf(element) || undefined;
  // At the end of a word, so that a typed one can still be told.
  return name && name.length > MAX_NAME ? `${name.slice(0, MAX_NAME).replace(/[\p{L}\p{N}]*$/u, '')}…` : name;
}

export function actionOn(verb: string, target: HTMLElement): Action {
  const element = controlAround(target);
  const noun = nounOf(element);
  const name = nameOf(element);
  return { verb, name, noun: noun ?? (name ? undefined : `<${element.localName}> element`) };
}

function keyOf(event: Event, target: HTMLElement): Action | undefined {
  const { key = '', ctrlKey, metaKey, altKey }: Partial<KeyboardEvent> = event;
  const noun = nounOf(target);
  // Ctrl with Alt is AltGr, which types.
  const modifier = metaKey ? 'Meta+' : ctrlKey && !altKey ? 'Ctrl+' : '';
  if (modifier && key.length === 1) return { verb: `Press ${modifier}${key.toUpperCase()}` };
  const leadsToClick = key === 'Enter' && (noun === 'button' || noun === 'link');
  const isTold = (noun === 'field' ? KEYS_IN_FIELDS : KEYS_ELSEWHERE).test(key) && !leadsToClick;
  return isTold ? { verb: `Press ${modifier}${key}` } : undefined;
}

export function actionOf(event: Event, target: unknown): Action | undefined {
  if (!isElement(target)) return undefined;
  if (event.type === 'keydown') return keyOf(event, target);
  if (event.type === 'input') {
    const verb = INPUT_VERBS.get(nounOf(target) ?? '');
    return verb ? actionOn(verb, target) : undefined;
  }
  const verb = VERBS.get(event.type);
  const action = verb ? actionOn(verb, target) : undefined;
  // The browser passes a label's click on to its control, and the choice of a file is a step of its own.
  return action?.noun === 'label' || action?.noun === 'file field' ? undefined : action;
}
