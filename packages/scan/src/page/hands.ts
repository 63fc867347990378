import { sleep } from '@react-effect-monitor/core';
import { MASK } from '@react-effect-monitor/core/outside';
import { allElements, elementOf, isPopup, isShown, labelOf, parentOf } from './elements';
import { click, sendKey, setText } from './events';
import { linkOf, looksHarmful, urlOf } from './links';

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

/** A URL from a report has its tokens masked, and stands for the same URL with any token. */
function fits(actual: string | null | undefined, wanted: string): boolean {
  if (!actual || !wanted.includes(MASK)) return actual === wanted;
  const parts = wanted.split(MASK).map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('[^/?&#]*')}$`).test(actual);
}

export async function follow(url: string): Promise<boolean> {
  const anchors = allElements().filter((element) => {
    const link = fits(urlOf(element)?.href, url) ? linkOf(element) : undefined;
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
  const entry = navigation.entries().findLast((candidate) => candidate.sameDocument && fits(candidate.url, url));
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
  const tabs = element.matches('[role=tab]') ? (element.closest('[role=tablist]') ?? parentOf(element)) : null;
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

export const escapeFromPopup = (): Promise<void> => escapeFrom(popups().at(-1) ?? document.body);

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
  // Many fields show their results only after a click.
  if (!typed.has(field) && text && !field.value) await click(field);
  // The app may have filled it since the survey.
  if (!typed.has(field) && (field.value || !text)) return false;
  if (text) typed.add(field);
  else typed.delete(field);
  await setText(field, text);
  if (!text) field.blur();
  return true;
}
