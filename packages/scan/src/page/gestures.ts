import { sleep } from '@react-effect-monitor/core';
import type { Gesture } from '../protocol';
import { elementOf, isEnabled } from './elements';
import { click, pointerAt, pressButton, sendKey } from './events';
import { answerFileDialogs } from './files';
import { choose, fill, fillFieldsFor, formOf, isEmptyField, letFormsReachApp, submit } from './forms';
import { escapeFromPopup, follow } from './hands';
import { urlOf } from './links';

// None of these deletes.
const ARROWS = { ArrowDown: 40, ArrowRight: 39 };
const ENTER = { Enter: 13 };
const CHOOSES = '[role=combobox], [aria-controls], [aria-haspopup], [aria-activedescendant]';
const CHOICE = 'a, button, li, [role]';
const HOVER_MS = 120;

let hovered: Element | undefined;

/** Moves the pointer here, and away from where it was. */
function moveTo(element: Element): void {
  const send = (target: Element, type: string, relatedTarget: Element | undefined): void => {
    const init = { ...pointerAt(target), relatedTarget, bubbles: !/enter|leave/.test(type) };
    target.dispatchEvent(new PointerEvent(`pointer${type}`, init));
    target.dispatchEvent(new MouseEvent(`mouse${type}`, init));
  };
  const from = hovered?.isConnected ? hovered : undefined;
  if (from === element) return;
  hovered = element;
  if (from) for (const type of ['out', 'leave']) send(from, type, element);
  for (const type of ['over', 'enter', 'move']) send(element, type, from);
}

function pressKeys(element: Element, keys: Record<string, number>): void {
  if (element instanceof HTMLElement) element.focus();
  for (const [key, code] of Object.entries(keys))
    for (const type of ['keydown', 'keyup']) sendKey(element, type, key, code);
}

const GESTURES: Record<Gesture, (element: Element) => unknown> = {
  async click(element) {
    if (element.matches('button, [type=submit], [role=button]')) await fillFieldsFor(element);
    await click(element);
  },
  link: (element) => follow(urlOf(element)?.href ?? ''),
  async 'double click'(element) {
    await click(element);
    await click(element, { detail: 2 });
    element.dispatchEvent(new MouseEvent('dblclick', { ...pointerAt(element), detail: 2 }));
  },
  'context menu': async (element) =>
    element.dispatchEvent(new PointerEvent('contextmenu', await pressButton(element, { button: 2 }))),
  hover: () => sleep(HOVER_MS),
  // In a menu, Enter would press the item that the arrow has reached, whatever that does.
  key: (element) =>
    pressKeys(element, element.matches(CHOOSES) || element.querySelector(CHOICE) ? ARROWS : { ...ARROWS, ...ENTER }),
  fill: (element) => isEmptyField(element) && fill(element),
  choose: (element) => element instanceof HTMLSelectElement && choose(element),
  async submit(element) {
    await fillFieldsFor(element);
    const form = formOf(element);
    if (form) await submit(form);
  },
};

export async function use(id: string, gesture: Gesture): Promise<boolean> {
  const element = elementOf(id);
  if (!element || !isEnabled(element)) return false;
  letFormsReachApp();
  answerFileDialogs();
  moveTo(element);
  await GESTURES[gesture](element);
  return true;
}

export async function escape(): Promise<boolean> {
  moveTo(document.body);
  await escapeFromPopup();
  return true;
}
