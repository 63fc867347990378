// Events go straight to the element. A real click goes to a point, where a "Delete" button may have moved by then.

import { sleep } from '@react-effect-monitor/core';

export const EVENT = { bubbles: true, cancelable: true, composed: true };

export function pointerAt(element: Element): PointerEventInit {
  const { x, y, width, height } = element.getBoundingClientRect();
  const place = { view: window, clientX: x + width / 2, clientY: y + height / 2, detail: 1 };
  return { ...EVENT, ...place, pointerId: 1, pointerType: 'mouse', isPrimary: true };
}

/** Presses a mouse button and lets it go. Resolves to what the click that follows is to say. */
export async function pressButton(element: Element, more: PointerEventInit = {}): Promise<PointerEventInit> {
  const pointer = { ...pointerAt(element), ...more };
  const down = { ...pointer, buttons: more.button ? 2 : 1, pressure: 0.5 };
  const wantsMouse = element.dispatchEvent(new PointerEvent('pointerdown', down));
  const mayFocus = wantsMouse && element.dispatchEvent(new MouseEvent('mousedown', down));
  if (mayFocus && element instanceof HTMLElement) element.focus();
  await sleep(0);
  element.dispatchEvent(new PointerEvent('pointerup', pointer));
  if (wantsMouse) element.dispatchEvent(new MouseEvent('mouseup', pointer));
  return pointer;
}

export async function click(element: Element, more?: PointerEventInit): Promise<void> {
  element.dispatchEvent(new PointerEvent('click', await pressButton(element, more)));
}

export const sendKey = (target: Element, type: string, key: string, keyCode: number): boolean =>
  target.dispatchEvent(new KeyboardEvent(type, { ...EVENT, key, keyCode, code: key.length > 1 ? key : '' }));

export async function setText(field: HTMLInputElement | HTMLTextAreaElement, text: string): Promise<void> {
  const key = text.at(-1) ?? 'Backspace';
  const keyCode = text ? key.toUpperCase().charCodeAt(0) : 8;
  field.focus();
  sendKey(field, 'keydown', key, keyCode);
  // Past React's own setter on the element, or React would see no change.
  Reflect.set(Object.getPrototypeOf(field), 'value', text, field);
  field.dispatchEvent(new InputEvent('input', { ...EVENT, inputType: text ? 'insertText' : 'deleteContentBackward' }));
  await sleep(0);
  sendKey(field, 'keyup', key, keyCode);
}
