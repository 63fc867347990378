// Told by words, in a link's text and in its address. Where in doubt a link is skipped, which costs only coverage.

const ENDS_SESSION = '(log|sign) ?(me )?(out|off)|end ?session|abmelden|ausloggen|d[eé]connexion|cerrar sesi[oó]n';
const DELETES = 'delete|destroy|remove|erase|purge|wipe|unsubscribe|deactivate|revoke';
// These are orders only at the start: "Drop table", but "Drag and drop".
const MAY_ORDER = 'del|rm|discard|drop|clear|reset|cancel|disable|unlink|archive|ban|leave|empty|exit|quit|kill';
const MAY_HARM = [
  'trash|disconnect|terminate|uninstall|shut ?down|close (my |your )?account',
  'l[oö]e?schen|entfernen|supprimer|d[eé]connecter|eliminar|borrar|salir',
  'excluir|remover|sair|elimina|esci|verwijderen|uitloggen|usuń|wyloguj|удалить|выйти|выход',
].join('|');
// These scripts put no spaces between words.
const UNSPACED = /删除|刪除|退出|注销|登出|削除|ログアウト|삭제|로그아웃|🗑/u;

const HARMFUL_WORD = new RegExp(` (${ENDS_SESSION}|${DELETES}|${MAY_HARM}) |^ (${MAY_ORDER}) `);
const HARMFUL_COMMAND = new RegExp(`^ (do )?(${ENDS_SESSION}|${DELETES}) `);
const SOURCE_FILE = /\.([cm]?[jt]sx?|map|css|svg|png|wasm)$/;
// A server runs these, where it only sends any other file.
const SERVER_PAGE = /\.(php|as[hp]x?|jsp|cgi|cfm|do|action)$/i;
const NAMES_RECORD = /\/\d+\/[^/]*$|[?&](\w*_)?id=|[a-z]Id=/;
const SWITCH = /(^|\.)(true|false|null|yes|no|0|1)$/i;

/** In lower case, with a space before and after each. */
export function wordsOf(text: string): string {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return ` ${spaced.replace(/\P{L}+/gu, ' ').trim()} `;
}

// Unlike decodeURIComponent, this takes a stray % as it is.
const decoded = (text: string): string => new URLSearchParams(`v=${text.replaceAll('&', '%26')}`).get('v') ?? text;

export const soundsHarmful = (text: string): boolean => HARMFUL_WORD.test(wordsOf(text)) || UNSPACED.test(text);

export const leadsToHarm = ({ pathname, search, hash }: URL): boolean =>
  (pathname + search + hash)
    .split(/[/?&=#]/)
    .map(decoded)
    .some(soundsHarmful);

export const isFileName = ({ pathname }: URL): boolean =>
  /[^/]\.[a-z][a-z\d]{0,4}$/i.test(pathname) && !SERVER_PAGE.test(pathname);

/** A name with more words and a value such as `true` sets an option, as in `?removeDuplicates=true`. */
function orderIn([key, value]: [string, string]): string {
  if (/^(action|do|op|cmd|_?method)$/i.test(key)) return value;
  const isOption = SWITCH.test(value) && /^ \S+ (?!(id|all|in|out|off) $)\S/.test(wordsOf(key));
  return isOption ? '' : key;
}

/** A stricter test, for the app's own GET requests: a part of the address begins with the order to log out or delete. */
export function ordersHarm(url: URL): boolean {
  const { pathname, search, searchParams } = url;
  if (SOURCE_FILE.test(pathname)) return false;
  const isStaticFile = isFileName(url) && !NAMES_RECORD.test(pathname + search);
  const parts = [...(isStaticFile ? [] : pathname.split('/')), ...[...searchParams].map(orderIn)];
  return parts.some((part) => HARMFUL_COMMAND.test(wordsOf(decoded(part))));
}
