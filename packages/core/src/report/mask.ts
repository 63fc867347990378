const MASK = '***';

const USER_INFO = /(\/\/)[^\s/?#"]+@/g;
const PARAMETER = /([?&#;])([^\s=?&#;"'`]+)=((?:(?:Bearer|Basic|Token) )?[^\s&#"`]+)/gi;
// A field of JSON in a query, or of an object that a finding shows.
const FIELD =
  /([\w-]*(?:token|secret|passw|credential|jwt|api.?key|authoriz)[\w-]*\\?["']?: ?\\?(["']))(?:(?!\\?\2).)+/gi;
const JWT = /eyJ[\w-]{8,}(\.[\w-]+){0,2}/g;
const BEARER = /\b(Bearer )[\w.~+/=-]{8,}/g;
const SECRET_NAME =
  /token|secret|passw|credential|signature|session|jwt|bearer|api.?key|access.?key|authoriz|(^|[^a-z])(auth|key|sig|sid|pwd|pass|code|otp|ticket)($|[^a-z])/;
// A JWT, or a long unbroken run of letters and digits.
const SECRET_VALUE = /eyJ[\w-]{8,}|(?=[A-Za-z]*\d)(?=\d*[A-Za-z])[A-Za-z\d]{20,}/;
const AFTER_SECRET_SEGMENT =
  /(\/[\w-]*(?:token|secret|passw|session|invit|reset|verif|confirm|magic|auth(?!or)|share|key)[\w-]*\/)(?=[\w-]*\d)[\w-]{16,}/gi;
// A query or a hash that is only a value.
const BARE_VALUE = /([?&#])(?=[A-Za-z]*\d)[A-Za-z\d]{20,}(?![\w=-])/g;
// Punctuation that ends a sentence or a quotation is not part of the URL before it.
const TRAILING = /[.,;:)'\]]+$/;

/** Masks the credentials in a text: a URL's user info, and query values and fields that look like tokens. */
export function maskCredentials(text: string): string {
  return text
    .replace(USER_INFO, `$1${MASK}@`)
    .replace(PARAMETER, (whole, lead: string, name: string, value: string) => {
      if (isSecret(name, value)) return `${lead}${name}=${MASK}${TRAILING.exec(value)?.[0] ?? ''}`;
      // The value may be a URL itself, as after a redirect.
      const inner = decoded(value);
      return inner.length < whole.length && maskCredentials(inner) !== inner ? `${lead}${name}=${MASK}` : whole;
    })
    .replace(FIELD, `$1${MASK}`)
    .replace(BEARER, `$1${MASK}`)
    .replace(JWT, MASK);
}

/** Also masks a token that is a part of a path, as in the links that invite or that reset a password. */
export const maskAddresses = (text: string): string =>
  maskCredentials(text).replace(AFTER_SECRET_SEGMENT, `$1${MASK}`).replace(BARE_VALUE, `$1${MASK}`);

function isSecret(name: string, value: string): boolean {
  const words = decoded(name)
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase();
  return SECRET_NAME.test(words) || SECRET_VALUE.test(value);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
