import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContext, CDPSession, Frame, Page } from 'playwright-core';
import { unlessGone } from '../errors';
import { addressOf, type Blocked } from './blocked';
import { exemptionsOf, type Rules } from './policy';
import { DROPPED, guardScript, HOLD_SCRIPT } from './socket-guard';
import { watchWorkers } from './workers';

/**
 * A WebSocket message does not show whether it reads or writes, nor what set it off, perhaps seconds ago. So a
 * document's messages go out until the scan first acts in it, and none after that.
 */
export interface MessageGate {
  /** Call it for each tab, before it loads anything. */
  watch(page: Page): Promise<void>;
  /** Call it before each press or key. It lasts until the tab has a new document. */
  holdMessages(page: Page): Promise<void>;
}

// A frame or a worker that is busy takes the order when it is done, ahead of what the page sends it later.
const BUSY_MS = 2000;

export async function gateMessages(
  session: CDPSession,
  context: BrowserContext,
  rules: Rules,
  blocked: Blocked[],
): Promise<MessageGate> {
  if (rules.allowWrites) return { watch: async () => {}, holdMessages: async () => {} };
  const guard = guardScript(exemptionsOf(rules));
  let isHeld = false;

  function onDropped(url: string): void {
    if (!URL.canParse(url)) return;
    blocked.push({ method: 'WebSocket', address: addressOf(new URL(url), rules.url), kind: 'message', at: Date.now() });
  }

  const holdIn = (frame: Frame): Promise<unknown> => frame.evaluate(HOLD_SCRIPT).catch(unlessGone);
  await context.exposeFunction(DROPPED, onDropped);
  await context.addInitScript(guard);
  const workers = await watchWorkers(session, {
    firstScript: () => guard + (isHeld ? HOLD_SCRIPT : ''),
    binding: DROPPED,
    onCall: onDropped,
  });

  return {
    async watch(page) {
      const own = await context.newCDPSession(page);
      // Unlike Playwright's event, this one comes only for a new document.
      own.on('Page.frameNavigated', ({ frame }) => void (isHeld &&= frame.parentId !== undefined));
      page.on('framenavigated', (frame) => void (isHeld && frame.parentFrame() && holdIn(frame)));
      await Promise.all([own.send('Page.enable'), workers.follow(own)]);
    },
    async holdMessages(page) {
      const others = isHeld ? [] : [workers.run(HOLD_SCRIPT), ...page.frames().slice(1).map(holdIn)];
      isHeld = true;
      await Promise.all([holdIn(page.mainFrame()), Promise.race([Promise.all(others), delay(BUSY_MS)])]);
    },
  };
}
