import { unescape } from 'node:querystring';
import { isFileName } from '../harm';
import { addressOf, type Blocked } from './blocked';
import type { Outgoing, Rules } from './policy';

/** Remembers what was blocked, so that the same write is known when the app sends it in another way. */
export interface Ledger {
  /** Oldest first. */
  blocked: readonly Blocked[];
  note(url: URL, content: string, more: Pick<Blocked, 'method' | 'kind' | 'at' | 'session'>): Blocked;
  isSentAgain(request: Outgoing): boolean;
}

const MAX_CONTENTS = 200;
export const MAX_CONTENT_LENGTH = 2000;
// A heartbeat has fewer words, and would match by chance.
const MIN_WORDS = 2;
// A retry may have another serial number or time.
const SAME_SHARE = 0.75;

const wordsIn = (text: string): string[] => [...new Set(text.match(/[\p{L}\d]{3,}/gu))];

/** A query as it is, and with each long value read as Base64. */
function wordsInQuery({ search }: URL): Set<string> {
  const query = unescape(search);
  const decoded = (query.match(/[\w+/-]{12,}/g) ?? []).map((value) => Buffer.from(value, 'base64').toString());
  return new Set(wordsIn([query, ...decoded].join(' ')));
}

export function createLedger(rules: Rules): Ledger {
  const blocked: Blocked[] = [];
  const contents = new Map<string, string[]>();
  const [addresses, hosts, pressed] = [new Set<string>(), new Set<string>(), new Set<string>()];

  function carriesBlockedContent(url: URL): boolean {
    const sent = wordsInQuery(url);
    const isAmongSent = (words: string[]): boolean =>
      words.filter((word) => sent.has(word)).length >= words.length * SAME_SHARE;
    return [...contents.values()].some(isAmongSent);
  }

  return {
    blocked,
    note(url, content, more) {
      const address = addressOf(url, rules.url);
      if (rules.isPressing && !pressed.has(address)) {
        pressed.add(address);
        for (const earlier of blocked) earlier.isPressed ||= earlier.address === address;
      }
      const record = { ...more, address, isProvoked: rules.isProvoking, isPressed: pressed.has(address) };
      blocked.push(record);
      addresses.add(url.host + url.pathname);
      hosts.add(url.host);
      const words = wordsIn(unescape(content.slice(0, MAX_CONTENT_LENGTH)));
      if (words.length >= MIN_WORDS) contents.set(words.join(), words);
      for (const oldest of contents.keys()) if (contents.size > MAX_CONTENTS) contents.delete(oldest);
      return record;
    },
    isSentAgain({ url, loads }) {
      if (!url.search || loads === 'page') return false;
      // A script or an image at the address of an API is there to send something.
      const isDisguised = loads !== 'data' && addresses.has(url.host + url.pathname);
      const pollsByScript = loads === 'script' && !isFileName(url) && hosts.has(url.host) && rules.holdsMessages;
      return isDisguised || pollsByScript || carriesBlockedContent(url);
    },
  };
}
