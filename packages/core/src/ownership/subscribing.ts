import { hasDom } from '../platform';

// How code asks to be called again and again. A call of any other name counts only once it has called a dead component.
const METHODS =
  'on|addListener|add[A-Z]\\w*Listener|subscribe\\w*|listen|on\\w*(?:Snapshot|Changed?|Value|Message|Updated?|Added|Removed)';

// On a page a probe sees it. With no DOM it is an emitter's, such as React Native's AppState.
const NOT_PROBED = hasDom() ? '(?!addEventListener\\b)' : '';

const NAME = new RegExp(`^${NOT_PROBED}(?:${METHODS})$`);
const IN_TEXT = new RegExp(`\\b${NOT_PROBED}(?:${METHODS}|interceptors\\.\\w+\\.use)\\)?(?:\\?\\.)?\\(`);

export const isSubscribeName = (name: string): boolean => NAME.test(name);

export const mentionsSubscribing = (text: string): boolean => IN_TEXT.test(text);

// Compiled code calls an import as `(0, module.name)(…)`.
const CALLEE = `(?:\\(0, ?)?[\\w$.?]*\\b(?:${METHODS})\\)?\\(`;
const RETURNED = new RegExp(`(?:=>|\\breturn)\\s*${CALLEE}`, 'g');
const KEPT = new RegExp(`\\b(?:const|let|var) (\\w+) = ${CALLEE}`, 'g');
const PAIRED = /\b([\w$.?]+)\.(?:on|addListener)(\(["'][^"']+["'], [\w$.]+\))/g;

const isUsed = (name: string, text: string): boolean =>
  new RegExp(`(?<![\\w$.])${name}[(.?]|\\breturn ${name}\\b`).test(text);

/**
 * Whether each subscription in some code is returned, kept and used, or undone word for word. Most are, and this spares
 * loading their source.
 */
export function plainlyEndsAll(code: string): boolean {
  // What an async function returns never reaches React.
  if (/\basync\b|asyncToGenerator|__awaiter/.test(code)) return false;
  const text = code.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  const rest = text
    .replace(RETURNED, '(')
    .replace(KEPT, (call, name) => (isUsed(name, text) ? '(' : call))
    .replace(PAIRED, (call, receiver, given) =>
      ['off', 'removeListener'].some((end) => text.includes(`${receiver}.${end}${given}`)) ? '' : call,
    );
  return !mentionsSubscribing(rest);
}
