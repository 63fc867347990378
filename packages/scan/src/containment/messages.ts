import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContext, CDPSession, Frame, Page } from 'playwright-core';
import { unlessGone } from '../errors';
import { addressOf, type Blocked } from './blocked';
import { exemptionsOf, mayWrite, type Rules } from './policy';
import { DROPPED, GUARD_SCRIPT, holdScript } from './socket-guard';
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
  workerScript: string,
): Promise<MessageGate> {
  // The script that holds them in the tab's document, once it has run there.
  let held = '';

  function onDropped(url: string): void {
    if (!URL.canParse(url)) return;
    blocked.push({
      method: 'WebSocket',
      address: addressOf(new URL(url), rules.url),
      kind: 'message',
      at: Date.now(),
      isProvoked: rules.permission !== 'all flags',
    });
  }

  const holdIn = (frame: Frame): Promise<unknown> => frame.evaluate(held).catch(unlessGone);
  await context.exposeFunction(DROPPED, onDropped);
  await context.addInitScript(GUARD_SCRIPT);
  const workers = await watchWorkers(session, {
    firstScript: () => workerScript + GUARD_SCRIPT + held,
    binding: DROPPED,
    onCall: onDropped,
  });

  return {
    async watch(page) {
      const own = await context.newCDPSession(page);
      // Unlike Playwright's event, this one comes only for a new document.
      own.on('Page.frameNavigated', ({ frame }) => void (frame.parentId ?? (held = '')));
      page.on('framenavigated', (frame) => void (held && frame.parentFrame() && holdIn(frame)));
      await Promise.all([own.send('Page.enable'), workers.follow(own)]);
    },
    async holdMessages(page) {
      if (mayWrite(rules)) return;
      const before = held;
      held = holdScript(exemptionsOf(rules));
      const others = held === before ? [] : [workers.run(held), ...page.frames().slice(1).map(holdIn)];
      await Promise.all([holdIn(page.mainFrame()), Promise.race([Promise.all(others), delay(BUSY_MS)])]);
    },
  };
}
