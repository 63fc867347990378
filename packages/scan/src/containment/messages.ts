import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContext, CDPSession, Frame, Page } from 'playwright-core';
import { unlessGone } from '../errors';
import type { Ledger } from './ledger';
import { exemptionsOf, mayWrite, type Rules } from './policy';
import { GLOBALS, GUARD_SCRIPT, type GuardNews, holdScript, NO_STREAMS_SCRIPT } from './socket-guard';
import { watchWorkers } from './workers';

/** `link` moves to another screen, `open` is one of the tour's controls, and `use` is anything that the explorer does. */
export type ActionKind = 'link' | 'open' | 'use';

/**
 * A WebSocket message does not show whether it reads or writes, nor what set it off, perhaps seconds ago. So a
 * document's messages go out until the scan first acts in it, and none after that. If the app has stored anything
 * after a press, that may be an outbox, and the messages of all later documents are held from their start.
 */
export interface MessageGate {
  /** Call it for each tab, before the tab loads anything. */
  watch(page: Page): Promise<void>;
  beforeAction(page: Page, kind: ActionKind): Promise<void>;
  /** Whether a new document would get to send its messages. */
  mayResume(): boolean;
}

// A frame or a worker that is busy takes the order when it is done, ahead of what the page sends it later.
const BUSY_MS = 2000;

export async function gateMessages(
  session: CDPSession,
  context: BrowserContext,
  rules: Rules,
  ledger: Ledger,
  workerScript: string,
): Promise<MessageGate> {
  const exemptions = exemptionsOf(rules).map(({ source }) => source);
  const [hold, guard] = [holdScript(exemptions), GUARD_SCRIPT + (rules.allowWrites ? '' : NO_STREAMS_SCRIPT)];
  const actionsInDocument = new Set<ActionKind>();
  let mayHaveOutbox = false;
  let tab: Page | undefined;

  function onStored(): void {
    const hasPressed = actionsInDocument.has('open') || actionsInDocument.has('use');
    mayHaveOutbox ||= hasPressed && rules.holdsMessages;
  }

  function hear(text: string): void {
    const { dropped }: GuardNews = JSON.parse(text);
    if (!dropped) return onStored();
    const { method, url, content } = dropped;
    const kind = method === 'WebSocket' ? 'message' : 'write';
    if (URL.canParse(url)) ledger.note(new URL(url), content, { method, kind, at: Date.now() });
  }

  function onDocument(frame: Frame): string[] | undefined {
    if (frame === tab?.mainFrame()) {
      actionsInDocument.clear();
      Object.assign(rules, { holdsMessages: mayHaveOutbox, isPressing: false });
    }
    return rules.holdsMessages ? exemptions : undefined;
  }

  await context.exposeFunction(GLOBALS.tell, hear);
  await context.exposeBinding(GLOBALS.ask, ({ frame }) => onDocument(frame));
  await context.addInitScript(guard);
  const workers = await watchWorkers(session, {
    firstScript: () => workerScript + guard + (rules.holdsMessages ? hold : ''),
    binding: GLOBALS.tell,
    onCall: hear,
  });

  return {
    mayResume: () => !mayHaveOutbox,
    async watch(page) {
      tab = page;
      const own = await context.newCDPSession(page);
      own.on('DOMStorage.domStorageItemAdded', onStored).on('DOMStorage.domStorageItemUpdated', onStored);
      await Promise.all([own.send('DOMStorage.enable'), workers.follow(own)]);
    },
    async beforeAction(page, kind) {
      const isNewKind = !actionsInDocument.has(kind);
      actionsInDocument.add(kind);
      // What the explorer has filled in may be saved long after its next step.
      rules.isPressing = kind !== 'link' || actionsInDocument.has('use');
      if (mayWrite(rules) || (rules.holdsMessages && !isNewKind)) return;
      rules.holdsMessages = true;
      const holdIn = (frame: Frame): Promise<unknown> => frame.evaluate(hold).catch(unlessGone);
      const others = [workers.run(hold), ...page.frames().slice(1).map(holdIn)];
      await Promise.all([holdIn(page.mainFrame()), Promise.race([Promise.all(others), delay(BUSY_MS)])]);
    },
  };
}
