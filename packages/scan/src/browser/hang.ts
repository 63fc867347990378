import { setTimeout as delay } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';
import { unlessGone } from '../errors';

const CHECK_MS = 1000;
// Processor time, since on a busy machine a sound page spends most of the clock's time waiting for its turn.
const BUSY_SECONDS = 25;
// For a page that does nothing and answers nothing, as in a deadlock.
const MAX_CHECKS = 90;

/** The seconds that each process with pages in it has computed for. */
async function processorTimes(browser: CDPSession): Promise<Map<number, number>> {
  const { processInfo = [] } = (await browser.send('SystemInfo.getProcessInfo').catch(unlessGone)) ?? {};
  return new Map(processInfo.flatMap(({ type, id, cpuTime }) => (type === 'renderer' ? [[id, cpuTime]] : [])));
}

/** Resolves to false once the page's work has ended in any way, and to true if the page hangs before that. */
export async function hangsBefore(
  work: Promise<unknown>,
  page: Page,
  browser: CDPSession,
  isNavigating: () => boolean,
): Promise<boolean> {
  const ended = Promise.allSettled([work]).then(() => true);
  let atLastAnswer = new Map<number, number>();
  let hasAnswered = true;
  for (let checks = 0; checks < MAX_CHECKS; checks++) {
    if (await Promise.race([ended, delay(CHECK_MS, false)])) return false;
    const times = await processorTimes(browser);
    // While a navigation waits for the server, the browser holds questions back.
    if (isNavigating()) [checks, atLastAnswer] = [0, times];
    else if (hasAnswered) {
      [hasAnswered, atLastAnswer] = [false, times];
      void Promise.allSettled([page.evaluate('0')]).then(() => (hasAnswered = true));
    } else if ([...times].some(([id, time]) => time - (atLastAnswer.get(id) ?? time) > BUSY_SECONDS)) break;
  }
  return true;
}
