import { isElement } from './actions';

/** What the user has typed comes back in the names of rows and in addresses. */
export interface TypedText {
  note(field: unknown): void;
  /** Replaces each word that was typed. */
  hide(text: string): string;
  clear(): void;
}

const MAX_TEXTS = 100;
const WORD = /(?:%[\dA-F]{2}|[\p{L}\p{N}])+/gu;
// A shorter one is part of too many other words.
const MIN_PART = 4;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

export function createTypedText(): TypedText {
  const latest = new WeakMap<object, { text: string }>();
  const texts = new Set<{ text: string }>();

  return {
    note(field) {
      if (!isElement(field) || field.localName === 'select') return;
      if (/^(password|checkbox|radio|range)$/.test(field.getAttribute('type') ?? '')) return;
      const text = String(Reflect.get(field, 'value') ?? field.textContent);
      const known = latest.get(field);
      const entry = known && text.length >= known.text.length && text.startsWith(known.text) ? known : { text };
      entry.text = text;
      latest.set(field, entry);
      texts.add(entry);
      for (const oldest of texts) if (texts.size > MAX_TEXTS) texts.delete(oldest);
    },
    hide(text) {
      const typed = [...new Set([...texts].flatMap((entry) => wordsOf(entry.text)))];
      const isTyped = (word: string): boolean =>
        typed.some((one) => one === word || (one.length >= MIN_PART && word.includes(one)));
      const plain = (word: string): string => new URLSearchParams(`v=${word}`).get('v') ?? word;
      return text.replace(WORD, (word) => (wordsOf(plain(word)).some(isTyped) ? '…' : word)).replace(/…( …)+/g, '…');
    },
    clear: () => texts.clear(),
  };
}
