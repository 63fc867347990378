// The one word list: what subscription APIs call their methods. No probe sees those, so nothing but a name tells them.
// This file runs with the app, and so imports no parser.

import { hasDom } from '../platform';

// How code asks to be called again and again. A call of any other name counts only once it has called a dead component.
const SUBSCRIBES =
  'on|addListener|add[A-Z]\\w*Listener|subscribe\\w*|listen|on\\w*(?:Snapshot|Changed?|Value|Message|Updated?|Added|Removed)';
// Under any other name, a function that was called late may be the callback for one result.
const REGISTERS = /^(on|add|register|bind|watch|observe)([A-Z_]|$)/;
const ENDS = /^(off|un[a-z]|remove|eject|dispose|destroy|disconnect|close|terminate)/;
const ENDS_BY_ITSELF = /^(signal|once|onlyOnce)$/;

/** What libraries call the method that ends an instance. The first that a class has is taken. */
export const DESTROYING = ['destroy', 'dispose', 'remove', 'terminate'];

// On a page a probe sees it. With no DOM it is an emitter's, such as React Native's AppState.
const NOT_PROBED = hasDom() ? '(?!addEventListener\\b)' : '';

const NAME = new RegExp(`^${NOT_PROBED}(?:${SUBSCRIBES})$`);
const IN_TEXT = new RegExp(`\\b${NOT_PROBED}(?:${SUBSCRIBES}|interceptors\\.\\w+\\.use)\\)?(?:\\?\\.)?\\(`);

export const isSubscribeName = (name: string): boolean => NAME.test(name);

/** For the last three names of a callee. */
export const isInterceptorPath = ([list, , method]: string[]): boolean => list === 'interceptors' && method === 'use';

export const isRegisterName = (name: string): boolean => isSubscribeName(name) || REGISTERS.test(name);

export const isEndingName = (name: string): boolean => ENDS.test(name);

export const isSelfEndingOption = (name: string): boolean => ENDS_BY_ITSELF.test(name);

/** Props have such names too, and are handed updaters. */
export const isPropLikeName = (name: string): boolean => /^on[A-Z]/.test(name);

/** Whether `a.on(…).on(…)` calls both on `a`. */
export const returnsReceiver = (name: string): boolean => name === 'on';

/** The method that undoes this one, where its name tells. */
export const oppositeOf = (name: string): string | undefined =>
  name === 'on' ? 'off' : name === 'use' ? 'eject' : /^add/.test(name) ? name.replace('add', 'remove') : undefined;

/** False where a function's text has none of the names, so that its source need not be read. */
export const mentionsSubscribing = (text: string): boolean => IN_TEXT.test(text);

// Compiled code calls an import as `(0, module.name)(…)`.
const CALLEE = `(?:\\(0, ?)?[\\w$.?]*\\b(?:${SUBSCRIBES})\\)?\\(`;
const RETURNED = new RegExp(`(?:=>|\\breturn)\\s*${CALLEE}`, 'g');
const KEPT = new RegExp(`\\b(?:const|let|var) (\\w+) = ${CALLEE}`, 'g');
const PAIRED = /\b([\w$.?]+)\.(on|addListener)(\(["'][^"']+["'], [\w$]+\))/g;

const isCalledOrReturned = (name: string, text: string): boolean =>
  new RegExp(`(?<![\\w$.])${name}(?:\\??\\.\\w+)?\\(|(?<!=> \\{\\s*)\\breturn ${name}\\b`).test(text);

/**
 * Whether a text has a subscription that only its syntax tree can clear. It has none where each is returned, kept and
 * called, or undone word for word. The tree would say the same of those, and most tests would load the parser for them.
 */
export function mayLeaveSubscription(code: string): boolean {
  if (!mentionsSubscribing(code)) return false;
  // What an async function returns never reaches React.
  if (/\basync\b|asyncToGenerator|__awaiter/.test(code)) return true;
  const text = code.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  const isDeclaredOnce = (given: string): boolean => text.split(` ${/[\w$]+(?=\)$)/.exec(given)?.[0]} = `).length <= 2;
  const rest = text
    .replace(RETURNED, '(')
    .replace(KEPT, (call, name) => (isCalledOrReturned(name, text) ? '(' : call))
    .replace(PAIRED, (call, receiver, method, given) =>
      text.includes(`${receiver}.${oppositeOf(method)}${given}`) && isDeclaredOnce(given) ? '' : call,
    );
  return mentionsSubscribing(rest);
}
