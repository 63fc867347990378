// The one place that knows what a credential looks like. Every finding and every report passes through `masked`.

import { preview } from '../values/preview';

export const MASK = '***';
const CREDENTIAL = 'token|secret|passw|credential|jwt|api.?key|private.?key|authoriz';

const USER_INFO = /(\/\/)[^\s/?#"]+@/g;
const PARAMETER = /([?&#;])([^\s=?&#;"'`]+)=((?:(?:Bearer|Basic|Token) )?[^\s&#"`]+)/gi;
// A field of JSON in a query, or of an object that a finding shows.
const FIELD = new RegExp(String.raw`((?:${CREDENTIAL})[\w-]*\\?["']?: ?\\?(["']))(?:(?!\\?\2).)+`, 'gi');
const JWT = /eyJ[\w-]{8,}(\.[\w-]+){0,2}/g;
const BEARER = /\b(Bearer )[\w.~+/=-]{8,}/g;
const CREDENTIAL_NAME = new RegExp(CREDENTIAL, 'i');
// In an address, more names stand for a credential than in code, where `key` and `code` are ordinary values.
const SECRET_PARAMETER =
  /signature|session|bearer|access.?key|(^|[^a-z])(auth|key|sig|sid|pwd|pass|code|otp|ticket)($|[^a-z])/;
// A JWT, or a long unbroken run of letters and digits.
const SECRET_VALUE = /eyJ[\w-]{8,}|(?=[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20,}/;
const AFTER_SECRET_SEGMENT =
  /(\/[\w-]*(?:token|secret|passw|session|invit|reset|verif|confirm|magic|auth(?!or)|share|key)[\w-]*\/)(?=[\w-]*\d)[\w-]{16,}(?![\w-]|\.[cm]?[jt]sx?\b)/gi;
const LONG_WORD = /(?<![\w-])[\w-]{20,}(?![\w-]|[\w.-]*\.(?:[cm]?[jt]sx?|css|map)\b)/g;
// A UUID or an ObjectId names a record, unless the address or the variable says otherwise.
const RECORD_ID = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{24})$/i;
// Where digits, small letters and capitals meet. Names have few such places, and random text has many.
const SEAM = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;
const RANDOM = { seams: 8, share: 0.3 };
// Punctuation that ends a sentence or a quotation is not part of the URL before it.
const TRAILING = /[.,;:)'\]]+$/;

// These fields hold the project's paths and our own hashes, which later runs compare.
const IDENTIFYING = ['file', 'script', 'hash', 'id', 'formerIds', 'failing', 'known'];

const knownSecrets = new Set<string>();

/** From now on this very text is masked, whatever it looks like. */
export function keepSecret(secret: string): void {
  knownSecrets.add(secret).add(encodeURIComponent(secret));
}

export const isSecretName = (name: string): boolean => CREDENTIAL_NAME.test(name);

function isSecretParameter(name: string, value: string): boolean {
  const words = decoded(name)
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase();
  return isSecretName(words) || SECRET_PARAMETER.test(words) || SECRET_VALUE.test(value);
}

/** `before` is the character in front of the word. */
function isToken(word: string, before: string): boolean {
  if (RECORD_ID.test(word) || !/\d/.test(word)) return false;
  const isWholeValue = /[/?&#"]/.test(before) && SECRET_VALUE.test(word);
  const seams = word.match(SEAM)?.length ?? 0;
  return isWholeValue || seams >= Math.max(RANDOM.seams, word.length * RANDOM.share);
}

function maskParameter(whole: string, lead: string, name: string, value: string): string {
  if (isSecretParameter(name, value)) return `${lead}${name}=${MASK}${TRAILING.exec(value)?.[0] ?? ''}`;
  // The value may be a URL itself, as after a redirect.
  const inner = decoded(value);
  return inner.length < whole.length && mask(inner) !== inner ? `${lead}${name}=${MASK}` : whole;
}

/** Masks the credentials in a text: a URL's user info, values with a credential's name, and whatever looks like a token. */
export function mask(text: string): string {
  return [...knownSecrets]
    .reduce((rest, secret) => rest.replaceAll(secret, MASK), text)
    .replace(USER_INFO, `$1${MASK}@`)
    .replace(PARAMETER, maskParameter)
    .replace(FIELD, `$1${MASK}`)
    .replace(BEARER, `$1${MASK}`)
    .replace(JWT, MASK)
    .replace(AFTER_SECRET_SEGMENT, `$1${MASK}`)
    .replace(LONG_WORD, (word, at: number, all: string) => (isToken(word, all.charAt(at - 1)) ? MASK : word));
}

/** A copy of plain data with all of its text masked, and without the keys that have no value. */
export function masked<T>(data: T): T {
  const identifying = new Set<unknown>();
  return JSON.parse(
    JSON.stringify(data, function (this: unknown, key, value: unknown) {
      if (IDENTIFYING.includes(key) && Array.isArray(value)) identifying.add(value);
      return typeof value === 'string' && !IDENTIFYING.includes(key) && !identifying.has(this) ? mask(value) : value;
    }),
  );
}

/** A short text for the value of one of the app's variables. */
export const showValue = (name: string, value: unknown): string =>
  typeof value === 'string' && value && isSecretName(name) ? `"${MASK}"` : preview(value);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
