// Events go straight to the element. A real click goes to a point, where a "Delete" button may have moved by then.

import { sleep } from '@react-effect-monitor/core';
import { allElements, elementOf, isPopup, isShown, labelOf } from './elements';
import { linkOf, looksHarmful, urlOf } from './links';

const EVENT = { bubbles: true, cancelable: true, composed: true };
const CLOSER = /^(close|dismiss)( (dialog|modal|menu|drawer|panel))?$/i;
const CROSS = /^[×✕✖]$/;
const ITEM = 'li, tr, [role=listitem], [role=row], [role=option]';
const REACTION_MS = 30;
const FADE_MS = 400;

/** How things were before a control was opened. */
interface Before {
  element: Element;
  wasOpen: boolean;
  popups: Element[];
  tab: Element | undefined;
}

const opened = new Map<string, Before>();
const typed = new WeakSet<Element>();

const popups = (): Element[] => allElements().filter(isPopup);

async function click(element: Element): Promise<void> {
  const { x, y, width, height } = element.getBoundingClientRect();
  const place = { ...EVENT, view: window, clientX: x + width / 2, clientY: y + height / 2, detail: 1 };
  const pointer = { ...place, pointerId: 1, pointerType: 'mouse', isPrimary: true };
  const wantsMouse = element.dispatchEvent(new PointerEvent('pointerdown', { ...pointer, buttons: 1, pressure: 0.5 }));
  const mayFocus = !wantsMouse || element.dispatchEvent(new MouseEvent('mousedown', { ...place, buttons: 1 }));
  if (wantsMouse && mayFocus && element instanceof HTMLElement) element.focus();
  await sleep(0);
  element.dispatchEvent(new PointerEvent('pointerup', pointer));
  if (wantsMouse) element.dispatchEvent(new MouseEvent('mouseup', place));
  element.dispatchEvent(new PointerEvent('click', pointer));
}

const sendKey = (target: Element, type: string, key: string, keyCode: number): boolean =>
  target.dispatchEvent(new KeyboardEvent(type, { ...EVENT, key, keyCode, code: key.length > 1 ? key : '' }));

/** A control that says what it is may still be a form's default button, and a field may submit as it changes. */
export function refuseForms(): void {
  const refuse = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener('submit', refuse, true);
  HTMLFormElement.prototype.submit = () => {};
}

export async function follow(url: string): Promise<boolean> {
  const anchors = allElements().filter((element) => {
    const link = urlOf(element)?.href === url ? linkOf(element) : undefined;
    return link && !link.skip;
  });
  const anchor = anchors.find(isShown) ?? anchors[0];
  if (!anchor) return false;
  // The tour has one tab.
  if (anchor.hasAttribute('target') || document.querySelector('base[target]')) anchor.setAttribute('target', '_self');
  await click(anchor);
  return true;
}

export function traverse(url: string): boolean {
  const entry = navigation.entries().findLast((candidate) => candidate.sameDocument && candidate.url === url);
  const steps = entry && navigation.currentEntry ? entry.index - navigation.currentEntry.index : 0;
  if (steps !== 0) history.go(steps);
  return steps !== 0;
}

const isOpen = (element: Element): boolean =>
  element.matches('[aria-expanded=true], details[open] > summary, [role=tab][aria-selected=true]');

/** One that is open already is closed instead, and `close` opens it again. */
export async function open(id: string): Promise<boolean> {
  const element = elementOf(id);
  if (!element || element.matches('[role=tab][aria-selected=true]')) return false;
  const tabs = element.matches('[role=tab]') ? (element.closest('[role=tablist]') ?? element.parentElement) : null;
  const tab = tabs?.querySelector('[role=tab][aria-selected=true]') ?? undefined;
  opened.set(id, { element, wasOpen: isOpen(element), popups: popups(), tab });
  await click(element);
  return true;
}

async function escapeFrom(popup: Element): Promise<void> {
  const target = popup.contains(document.activeElement) ? (document.activeElement ?? popup) : popup;
  const isUnhandled = sendKey(target, 'keydown', 'Escape', 27);
  sendKey(target, 'keyup', 'Escape', 27);
  // The browser does this itself only for a real key.
  if (isUnhandled && popup instanceof HTMLDialogElement) {
    if (popup.dispatchEvent(new Event('cancel', { cancelable: true }))) popup.close();
  } else if (popup instanceof HTMLElement && popup.matches(':popover-open')) popup.hidePopover();
  await sleep(REACTION_MS);
}

/** A cross also stands for "remove", so it counts only where it has no other name, is alone, and is in no list. */
function closerIn(popup: Element | undefined): Element | undefined {
  const buttons = [...(popup?.querySelectorAll('button, [role=button]') ?? [])];
  const isSafe = (button: Element): boolean => !looksHarmful(button) && !popup?.contains(button.closest(ITEM));
  const crosses = buttons.filter((button) => CROSS.test(labelOf(button)));
  const named = buttons.filter((button) => CLOSER.test(labelOf(button)));
  return [...named, ...(crosses.length === 1 ? crosses : [])].find(isSafe);
}

export async function dismiss(id: string | null): Promise<boolean> {
  const control = id === null ? undefined : elementOf(id);
  for (const target of [control, popups().at(-1)]) if (target) await escapeFrom(target);
  await sleep(FADE_MS);
  const closer = closerIn(popups().at(-1));
  if (closer) await click(closer);
  return true;
}

export async function close(id: string): Promise<boolean> {
  const before = opened.get(id);
  opened.delete(id);
  if (!before) return false;
  const { element } = before;
  if (element.matches('[role=tab]')) {
    if (before.tab?.isConnected) await click(before.tab);
    return true;
  }

  const newPopup = (): Element | undefined => popups().findLast((popup) => !before.popups.includes(popup));
  async function hasGone(): Promise<boolean> {
    for (let waited = 0; newPopup() && waited < FADE_MS; waited += REACTION_MS) await sleep(REACTION_MS);
    return !newPopup();
  }

  const popup = newPopup();
  if (popup) await escapeFrom(popup);
  const hasClosed = await hasGone();
  if (element.isConnected && isOpen(element) !== before.wasOpen) await click(element);
  else if (hasClosed) return true;
  if (await hasGone()) return true;
  const closer = closerIn(newPopup());
  if (closer) await click(closer);
  return hasGone();
}

export function wordFor(id: string): string {
  const field = elementOf(id);
  const results = [...document.querySelectorAll('td, li, [role=option], [role=gridcell]')].filter(
    (item) => field && field.compareDocumentPosition(item) & Node.DOCUMENT_POSITION_FOLLOWING && !item.closest('nav'),
  );
  const words = results.slice(0, 50).flatMap((item) => /\p{L}{3,}/u.exec(item.textContent) ?? []);
  return words[0]?.toLowerCase() ?? 'ana';
}

export async function type(id: string, text: string): Promise<boolean> {
  const field = elementOf(id);
  if (!(field instanceof HTMLInputElement)) return false;
  // The app may have filled it since the survey.
  if (!typed.has(field) && (field.value || !text)) return false;
  if (text) typed.add(field);
  else typed.delete(field);
  const key = text.at(-1) ?? 'Backspace';
  const keyCode = text ? key.toUpperCase().charCodeAt(0) : 8;
  field.focus();
  sendKey(field, 'keydown', key, keyCode);
  // Past React's own setter on the element, or React would see no change.
  Reflect.set(HTMLInputElement.prototype, 'value', text, field);
  field.dispatchEvent(new InputEvent('input', { ...EVENT, inputType: text ? 'insertText' : 'deleteContentBackward' }));
  await sleep(0);
  sendKey(field, 'keyup', key, keyCode);
  if (!text) field.blur();
  return true;
}
