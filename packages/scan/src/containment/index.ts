// Keeps what the app sends during a scan from changing anything. It knows nothing of the tour.

import type { Browser, BrowserContext } from 'playwright-core';
import type { SessionSecrets } from '../storage-state';
import type { Blocked } from './blocked';
import { createLedger } from './ledger';
import { gateMessages, type MessageGate } from './messages';
import type { Rules } from './policy';
import { gateRequests, type RequestGate } from './requests';

export { flagFor, isPattern } from './allow';
export { adviceOn, type Blocked, isAwaited, isOffered, mayRead, requestOf } from './blocked';

export interface Containment extends RequestGate, MessageGate {
  /** All that did not go out, oldest first. */
  blocked: readonly Blocked[];
  /** --allow-writes does not hold during this work, which has to leave each document that it has provoked. */
  provoking<T>(work: () => Promise<T>): Promise<T>;
}

/** Call it before the context has a page. `workerScript` is to run in each worker, before its own code. */
export async function contain(
  browser: Browser,
  context: BrowserContext,
  { url, allow, allowWrites }: Pick<Rules, 'url' | 'allow' | 'allowWrites'>,
  secrets: SessionSecrets,
  workerScript: string,
): Promise<Containment> {
  const session = await browser.newBrowserCDPSession();
  const rules: Rules = { url, allow, allowWrites, isProvoking: false, isPressing: false, holdsMessages: false };
  const ledger = createLedger(rules);
  return {
    ...(await gateRequests(session, rules, ledger, secrets)),
    ...(await gateMessages(session, context, rules, ledger, workerScript)),
    blocked: ledger.blocked,
    async provoking(work) {
      rules.isProvoking = true;
      // Work that is cut off leaves its document open, so only its proper end gives the permission back.
      const result = await work();
      rules.isProvoking = false;
      return result;
    },
  };
}
