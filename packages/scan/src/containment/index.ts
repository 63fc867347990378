// Keeps what the app sends during a scan from changing anything. It knows nothing of the tour.

import type { Browser, BrowserContext } from 'playwright-core';
import type { Blocked } from './blocked';
import { gateMessages, type MessageGate } from './messages';
import type { Permission, Rules } from './policy';
import { gateRequests, type RequestGate } from './requests';

export { flagFor, isPattern } from './allow';
export { adviceOn, type Blocked, mayRead, requestOf } from './blocked';

export interface Containment extends RequestGate, MessageGate {
  /** All that did not go out, oldest first. */
  blocked: readonly Blocked[];
  /** Before it is widened again, the document that was provoked must be gone. */
  permit(permission: Permission): void;
}

/** Call it before the context has a page. `workerScript` is to run in each worker, before its own code. */
export async function contain(
  browser: Browser,
  context: BrowserContext,
  given: Omit<Rules, 'permission'>,
  workerScript: string,
): Promise<Containment> {
  const session = await browser.newBrowserCDPSession();
  const blocked: Blocked[] = [];
  const rules: Rules = { url: given.url, allow: given.allow, allowWrites: given.allowWrites, permission: 'all flags' };
  const requests = await gateRequests(session, rules, blocked);
  const messages = await gateMessages(session, context, rules, blocked, workerScript);
  return { ...requests, ...messages, blocked, permit: (permission) => void (rules.permission = permission) };
}
