import { setTimeout as delay } from 'node:timers/promises';
import type { Finding } from '@react-effect-monitor/core';
import { flush, hearDocuments, merge } from '@react-effect-monitor/core/judging';
import { answerPrompts, createContext, injectMonitor } from './browser/context';
import { closeGate } from './browser/gate';
import { launch } from './browser/launch';
import { openTab, type Tab, TabLost } from './browser/tab';
import { CannotCheck, messageOf } from './errors';
import { createLog, type Log, progress } from './log';
import { accompany } from './manual';
import type { Options } from './options';
import { tour } from './tour';

export interface Scan {
  findings: Finding[];
  log: Log;
  blocked: Map<string, number>;
  /** The tour came to its own end, so what it did not find is gone. */
  complete: boolean;
}

const LAST_WORD_MS = 6000;
const CLOSE_MS = 3000;

/** Whether the work ended in time. A page that hangs answers nothing. */
const within = (ms: number, work: Promise<unknown>): Promise<boolean> =>
  Promise.race([work.then(() => true), delay(ms, false)]);

/** Gives what was found, however it ends, and leaves no browser behind. */
export async function scan(options: Options, interrupted: AbortSignal): Promise<Scan> {
  const { url, manual, timeout } = options;
  const deadline = performance.timeOrigin + timeout * 1000;
  const stop = new AbortController();
  setTimeout(() => stop.abort(), Math.max(deadline - Date.now(), 0));
  if (interrupted.aborted) stop.abort();
  interrupted.addEventListener('abort', () => stop.abort());

  const log = createLog();
  progress(`Opening ${url.origin}${url.pathname}`);
  const browser = await launch(options);
  try {
    const gate = manual ? undefined : await closeGate(browser, options);
    const context = await createContext(browser, options);
    const heard = await hearDocuments(context);
    await injectMonitor(context, options);
    if (!manual) answerPrompts(context);
    const newTab = (): Promise<Tab> => openTab(context, options, stop.signal);

    let hasEnded = false;
    try {
      if (gate) await tour({ options, log, gate, deadline, openTab: newTab });
      else await accompany(await newTab(), url, log, stop.signal);
      hasEnded = true;
    } catch (error) {
      if (error === stop.signal.reason) noteStop(log, options, interrupted.aborted);
      else if (error instanceof CannotCheck) log.fail(error.message);
      else if (error instanceof TabLost) log.fail(`The page ${error.message}. Open it in a browser to see why.`);
      else log.fail(`The scan itself failed: ${error instanceof Error ? error.stack : messageOf(error)}`);
    }

    const isHeard = !log.isWatching || (await within(LAST_WORD_MS, Promise.all(context.pages().map(flush))));
    if (!isHeard && log.failures.length === 0) log.fail('The page hung. Open it in a browser to see why.');
    const inert = heard().find(({ inertBecause }) => inertBecause)?.inertBecause;
    if (inert && log.failures.length === 0) log.fail(`${inert}, so not all was watched.`);
    // While the gate still stands, for what pages send as they go.
    await within(CLOSE_MS, Promise.allSettled([context.close()]));

    if (gate?.refused.size)
      log.note(
        `Kept the app from going to ${[...gate.refused].join(', ')}. If that is its login, use --storage-state or --manual.`,
      );
    const complete = hasEnded && !manual && log.failures.length === 0 && log.unvisited() === 0;
    if (hasEnded && log.unvisited() > 0)
      log.note(`The tour stopped at ${options.maxPages} screens. Raise --max-pages.`);
    return { findings: merge(heard()), log, blocked: gate?.blocked ?? new Map(), complete };
  } finally {
    // If it does not close, Playwright kills it as this process exits.
    await within(CLOSE_MS, browser.close());
  }
}

function noteStop(log: Log, { manual, timeout }: Options, isInterrupted: boolean): void {
  if (manual) return;
  if (isInterrupted) log.fail('The scan was interrupted, so it has only the findings so far.');
  else if (log.screens.length > 0) log.note(`The tour ran out of time after ${timeout} s. Raise --timeout for more.`);
  else log.fail(`The app did not load within ${timeout} s. If it is still compiling, raise --timeout or try again.`);
}
