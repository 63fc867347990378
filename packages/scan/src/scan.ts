import { setTimeout as delay } from 'node:timers/promises';
import type { Finding } from '@react-effect-monitor/core';
import { flush, hearDocuments, holdsFormerIds, isFormerId } from '@react-effect-monitor/core/judging';
import { answerPrompts, createContext, injectMonitor } from './browser/context';
import { type Fault, hearWarnings } from './browser/faults';
import { launch } from './browser/launch';
import { NO_DRAWING_SCRIPT } from './browser/no-drawing';
import { openTab, type Tab, type TabHost, TabLost } from './browser/tab';
import { type Blocked, contain } from './containment';
import { CannotCheck, messageOf } from './errors';
import { collectFindings } from './findings';
import { noteGaps } from './gaps';
import { createLog, type Log, progress } from './log';
import { accompany } from './manual';
import type { Options } from './options';
import { startSession } from './session';
import { guardSecrets } from './storage-state';
import { drive } from './strategies';
import { createVerdicts, type Verdicts } from './verdicts';

export interface Scan {
  findings: Finding[];
  log: Log;
  blocked: readonly Blocked[];
  /** The tour came to its own end and left nothing out, so what it did not find is gone. */
  complete: boolean;
  recheck: ReturnType<Verdicts['list']> | undefined;
}

// After an interruption, somebody is waiting.
const WIND_UP_MS = 12_000;
const CLOSE_MS = 3000;

const within = (ms: number, work: Promise<unknown>): Promise<unknown> => Promise.race([work, delay(ms)]);

function after(ms: number, signal: AbortSignal): AbortSignal {
  const later = new AbortController();
  const start = (): void => void setTimeout(() => later.abort(), ms);
  if (signal.aborted) start();
  else signal.addEventListener('abort', start);
  return later.signal;
}

function explain(error: unknown): string {
  if (error instanceof CannotCheck) return error.message;
  if (error instanceof TabLost) return `The page ${error.message}. Open it in a browser to see why.`;
  return `The scan itself failed: ${error instanceof Error ? error.stack : messageOf(error)}`;
}

/** Gives what was found, however it ends, and leaves no browser behind. */
export async function scan(options: Options, interrupted: AbortSignal): Promise<Scan> {
  const { url, manual, timeout } = options;
  const deadline = (options.login ? Date.now() : performance.timeOrigin) + timeout * 1000;
  const stop = new AbortController();
  setTimeout(() => stop.abort(), Math.max(deadline - Date.now(), 0));
  if (interrupted.aborted) stop.abort();
  interrupted.addEventListener('abort', () => stop.abort());

  const log = createLog();
  const secrets = guardSecrets(options.storageState, url);
  progress(`Opening ${url.origin}${url.pathname}`);
  const browser = await launch(options);
  try {
    const context = await createContext(browser, options);
    const containment = manual ? undefined : await contain(browser, context, options, secrets, NO_DRAWING_SCRIPT);
    if (!manual) await context.addInitScript(NO_DRAWING_SCRIPT);
    const isEarlierFormer = !!options.earlier?.findings.some(({ id }) => isFormerId(id));
    const heard = await hearDocuments(context, isEarlierFormer || holdsFormerIds(options.settings));
    const findings = collectFindings(heard);
    const warnings = new Set<string>();
    hearWarnings(context, (warning) => warnings.add(warning));
    await injectMonitor(context, options, log.journal);
    const verdicts = options.earlier && createVerdicts(options.earlier.findings);
    if (!manual) answerPrompts(context);

    const faults: Fault[] = [];
    let stopped = stop.signal;
    let tab: Tab | undefined;
    const host: TabHost = {
      options,
      context,
      browser: await browser.newBrowserCDPSession(),
      containment,
      faults,
      coverage: log.coverage,
      stopped: () => stopped,
      async onFlushed(flushed) {
        findings.checkpoint();
        await verdicts?.collect(flushed);
      },
    };
    const newTab = async (): Promise<Tab> => (tab = await openTab(host));

    let hasEnded = false;
    try {
      if (containment)
        await drive(await startSession({ options, log, containment, findings, deadline, openTab: newTab }), verdicts);
      else await accompany(await newTab(), url, log, stopped);
      hasEnded = true;
    } catch (error) {
      if (error === stopped.reason) noteStop(log, options, interrupted.aborted);
      else log.fail(explain(error));
    }

    stopped = after(WIND_UP_MS, interrupted);
    // A person may have opened more tabs.
    if (manual) await within(WIND_UP_MS, Promise.all(context.pages().map((page) => flush(page, true))));
    try {
      if (!manual && log.isWatching && tab && !tab.page.isClosed())
        await tab.cancelNavigation().then(() => tab?.flush(true));
    } catch (error) {
      log.fail(error === stopped.reason ? 'The page did not give its last findings.' : explain(error));
    }
    // Coverage is not worth a failure, and the note below says what is missing.
    if (!manual && log.isWatching && tab) await Promise.allSettled([tab.readSource()]);
    if (log.isWatching && !verdicts && log.coverage.unread.size > 0)
      log.note(`${log.coverage.unread.size} of the app's scripts were not read, so more effects may be untested.`);
    const inert = heard().find(({ inertBecause }) => inertBecause)?.inertBecause;
    if (inert && log.failures.length === 0) log.fail(`${inert}, so not all was watched.`);
    heard()
      .flatMap(({ unchecked }) => unchecked)
      .forEach(log.fail);
    // While the containment still stands, for what pages send as they go.
    await within(CLOSE_MS, Promise.allSettled([context.close()]));

    for (const warning of warnings) if (!log.failures.includes(warning)) log.note(warning);
    if (containment?.refusedOrigins.size)
      log.note(
        `Kept the app from going to ${[...containment.refusedOrigins].join(', ')}. If that is its login, use --login, --storage-state or --manual.`,
      );
    noteGaps(log, options, hasEnded);
    const complete = hasEnded && !manual && log.failures.length === 0 && !log.hasLeftOut;
    return {
      findings: findings.list(faults, containment?.blocked ?? []),
      log,
      blocked: containment?.blocked ?? [],
      complete,
      recheck: verdicts?.list(),
    };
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
