import { readFileSync } from 'node:fs';
import { decodeText } from '@react-effect-monitor/core/judging';
import { isSecretName, keepSecret } from '@react-effect-monitor/core/outside';
import type { BrowserContextOptions } from 'playwright-core';
import { CannotCheck, messageOf } from './errors';

export interface StorageState {
  path: string;
  content: BrowserContextOptions['storageState'];
  /** Of the app's origin. Playwright's format has no place for it. */
  sessionStorage?: [string, string][];
}

export function readStorageState(path: string): StorageState {
  try {
    const content = Object(JSON.parse(decodeText(readFileSync(path))));
    const hasList = Array.isArray(content.cookies) || Array.isArray(content.origins);
    if (!hasList) throw new Error('it has no "cookies" or "origins" list');
    return { path, content };
  } catch (error) {
    // The parser quotes the text, which holds credentials.
    const cause = error instanceof SyntaxError ? 'it is not valid JSON' : messageOf(error);
    throw new CannotCheck(
      `Cannot use --storage-state ${path}: ${cause}.\nSave one with "npx playwright-core open --channel chrome --save-storage FILE URL".`,
    );
  }
}

export interface SessionSecrets {
  /** What a request carries of the session that the scan was given. */
  carriedBy(url: URL, headers: Map<string, string>, body: string | undefined): 'token' | 'cookie' | undefined;
}

// A shorter value would be found in a request by chance.
const MIN_LENGTH = 6;
const LOOKS_LIKE_TOKEN = /^(?=.*\d)(?=.*[a-z])[\w.~+=-]{16,}$/i;

function parsed(text: string): unknown {
  try {
    return /^["[{]/.test(text) ? JSON.parse(text) : text;
  } catch (error) {
    if (error instanceof SyntaxError) return text;
    throw error;
  }
}

/** Each text in stored data, also in JSON, with the name that it is stored under. */
function textsIn(data: unknown, name: string): { name: string; text: string }[] {
  const value = typeof data === 'string' ? parsed(data) : data;
  if (typeof value === 'string') return value.length >= MIN_LENGTH ? [{ name, text: value }] : [];
  const fields: Record<string, unknown> = Object(value);
  if (typeof fields.name === 'string' && 'value' in fields) return textsIn(fields.value, fields.name);
  return Object.entries(fields).flatMap(([key, inner]) => textsIn(inner, key));
}

/** Also has the session's tokens masked in all that the scan writes, wherever the app may put them. */
export function guardSecrets(state: StorageState | undefined, app: URL): SessionSecrets {
  const { cookies = [], origins = [] } = Object(state?.content);
  const stores = [origins].flat().map((origin) => [Object(origin).localStorage, Object(origin).indexedDB]);
  const stored = textsIn([stores, Object.fromEntries(state?.sessionStorage ?? [])], '');
  const inCookies = textsIn(cookies, '');
  for (const { name, text } of [...stored, ...inCookies])
    if (LOOKS_LIKE_TOKEN.test(text) || (isSecretName(name) && /\d/.test(text) && /\D/.test(text))) keepSecret(text);

  return {
    carriedBy(url, headers, body = '') {
      const ownHeaders = [...headers].flatMap(([name, value]) => (/^(authorization|x-)/.test(name) ? value : []));
      const sent = [url.search, body, ...ownHeaders].join('\n');
      // Analytics services also get values from storage, but no credentials.
      const counts = (name: string): boolean => url.hostname === app.hostname || isSecretName(name);
      if (stored.some(({ name, text }) => counts(name) && sent.includes(text))) return 'token';
      return inCookies.some(({ text }) => headers.get('cookie')?.includes(text)) ? 'cookie' : undefined;
    },
  };
}
