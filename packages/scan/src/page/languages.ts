// What may log out or delete is told by its words, so the explorer must not switch the app to another language.

import { wordsOf } from '../harm';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

let names: Set<string> | undefined;

/** Of each language that the browser knows, but English: its name for itself, and its English one. */
function languageNames(): Set<string> {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const tags = Intl.DisplayNames.supportedLocalesOf([...codes, 'zh-Hans', 'zh-Hant']).filter((tag) => tag !== 'en');
  const nameOf = (tag: string, locale: string): string =>
    wordsOf(new Intl.DisplayNames(locale, { type: 'language' }).of(tag) ?? tag);
  return new Set(tags.flatMap((tag) => [nameOf(tag, tag), nameOf(tag, 'en')]));
}

/** Also as in "Português (Brasil)". */
export function namesOtherLanguage(label: string): boolean {
  const known = (names ??= languageNames());
  return label.split(/[(),/|]| - /).some((part) => known.has(wordsOf(part)));
}
