import { computeAccessibleName } from 'dom-accessibility-api';
import { builtin } from '../platform';

// With more children, an element is a part of the page, and its text names nothing.
const MAX_CHILDREN = 4;
const MAX_TEXTS = 20;
const SHOW_TEXT = 4;
const HOLDS_VALUE = 'input, textarea, select, [contenteditable], [role=combobox], [role=textbox], body, html';

export const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();

/** An element with no role has no accessible name, though people call a clickable `div` by its text. */
function shownTextOf(element: Element): string {
  if (element.matches(HOLDS_VALUE) || element.childElementCount > MAX_CHILDREN) return '';
  const texts: (string | null)[] = [];
  const walker = element.ownerDocument.createTreeWalker(element, SHOW_TEXT);
  for (let node = walker.nextNode(); node && texts.length < MAX_TEXTS; node = walker.nextNode()) {
    const hider = node.parentElement?.closest('[aria-hidden=true], textarea, style');
    if (!hider || hider === element || !element.contains(hider)) texts.push(node.textContent);
  }
  return texts.join(' ');
}

// A DOM emulator goes through all style sheets for each computed style, which would slow every click of a test down.
const STYLES = builtin
  ? { getComputedStyle: (element: Element) => Object(element).style ?? element.ownerDocument.body.style }
  : {};

/** What a person calls an element. It is never a field's content. */
export function accessibleNameOf(element: Element): string {
  const name = computeAccessibleName(element, {
    ...STYLES,
    computedStyleSupportsPseudoElements: false,
    // A file field is often hidden behind its label.
    hidden: !element.isConnected || element.matches('input[type=file]'),
  });
  const others = ['placeholder', 'name'].map((key) => element.getAttribute(key));
  return [name, name || shownTextOf(element), ...others].map(tidy).find(Boolean) ?? '';
}
