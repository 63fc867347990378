import { isNode, nodeProperty } from '../../values/look';

/** An input, a textarea, or an element with `contenteditable`. */
export type Field = HTMLElement & Partial<HTMLInputElement>;

const TEXT_TYPES = /^(text|textarea|search|email|url|tel|password|number)$/;

const holdsValue = (node: unknown): boolean => /^(input|textarea)$/i.test(String(nodeProperty(node, 'nodeName')));

export const isTextField = (node: unknown): node is Field =>
  isNode(node) &&
  (holdsValue(node)
    ? TEXT_TYPES.test(String(nodeProperty(node, 'type')))
    : nodeProperty(node, 'isContentEditable') === true);

export const textIn = (field: Field): string => (holdsValue(field) ? field.value : field.textContent) ?? '';

export const hasFocus = (field: Field): boolean => Reflect.get(field.getRootNode(), 'activeElement') === field;

/** A box of a one-time code is selected as soon as it is full, so that the next key replaces it. */
export const isAllSelected = ({ selectionStart, selectionEnd, value, maxLength }: Field): boolean =>
  !!value && selectionStart === 0 && selectionEnd === value.length && value.length !== maxLength;

/** React keeps a controlled field's `defaultValue` equal to its value. */
export const isUncontrolled = (field: Field): boolean => holdsValue(field) && field.value !== field.defaultValue;

/** Whether a part of a state stands for this text. An editor keeps HTML, or a tree with a string for each paragraph. */
export function standsFor(value: unknown, text: string, field: Field): boolean {
  if (holdsValue(field)) return String(value ?? '') === text;
  const words = typeof value === 'string' ? value.replace(/<[^<>]*>/g, '') : '';
  return text.includes(words) && (words !== '' || text === '');
}
