// Keeps what the app sends during a scan from changing anything. It knows nothing of the tour.

import type { Browser, BrowserContext } from 'playwright-core';
import type { Blocked } from './blocked';
import { gateMessages, type MessageGate } from './messages';
import type { Rules } from './policy';
import { gateRequests, type RequestGate } from './requests';

export { flagFor, isPattern } from './allow';
export { adviceOn, type Blocked, mayRead, requestOf } from './blocked';

export interface Containment extends RequestGate, MessageGate {
  /** All that did not go out, oldest first. */
  blocked: readonly Blocked[];
}

/** Call it before the context has a page. */
export async function contain(browser: Browser, context: BrowserContext, rules: Rules): Promise<Containment> {
  const session = await browser.newBrowserCDPSession();
  const blocked: Blocked[] = [];
  const requests = await gateRequests(session, rules, blocked);
  const messages = await gateMessages(session, context, rules, blocked);
  return { ...requests, ...messages, blocked };
}
