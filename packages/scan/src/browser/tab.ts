import { setTimeout as delay } from 'node:timers/promises';
import { flush } from '@react-effect-monitor/core/judging';
import type { BrowserContext, CDPSession, Page } from 'playwright-core';
import { type Containment, isAwaited } from '../containment';
import type { Coverage } from '../coverage';
import { CannotCheck, messageOf } from '../errors';
import { isFileName } from '../harm';
import type { Options } from '../options';
import { AGENT, type Agent, kindOfAction } from '../protocol';
import { type Fault, type Report, watchFaults } from './faults';
import { hangsBefore } from './hang';
import { type Traffic, watchTraffic } from './traffic';

/** The page hangs, has crashed or was closed. */
export class TabLost extends Error {}

/** The server has kept the page waiting for longer than the tab's patience. */
export class NoResponse extends CannotCheck {
  constructor(waitedMs: number) {
    super(
      `The server did not respond within ${Math.round(waitedMs / 1000)} s. If it is compiling, raise --timeout or try again.`,
    );
  }
}

/** A page, and the scan's script in it. Every wait ends when the scan is stopped or the page is lost. */
export interface Tab {
  page: Page;
  traffic: Traffic;
  /** Undefined where a person drives. */
  containment: Containment | undefined;
  /** How many milliseconds the server may take over a screen or its code. */
  patience: number;
  /** How often the page was too busy to say at once whether it is calm. */
  slowAnswers: number;
  /** Those of all tabs, oldest first. */
  faults: readonly Fault[];
  report: Report;
  /** Undefined where the document went away meanwhile, or is not the app's. */
  ask<Name extends keyof Agent>(
    name: Name,
    ...args: Parameters<Agent[Name]>
  ): Promise<Awaited<ReturnType<Agent[Name]>> | undefined>;
  wait<T>(work: Promise<T>): Promise<T>;
  pause(ms: number): Promise<void>;
  /** Has the monitor judge what is in doubt. `isLeaving`: the document is about to go, so its short timeouts are waited for. */
  flush(isLeaving?: boolean): Promise<void>;
  /** Lists the effects in the scripts that have loaded. Where that takes long, it goes on while the document lasts. */
  readSource(): Promise<void>;
  /** Gives up a navigation that waits for the server, behind which the page answers nothing. */
  cancelNavigation(): Promise<void>;
}

export interface TabHost {
  options: Options;
  context: BrowserContext;
  browser: CDPSession;
  containment: Containment | undefined;
  faults: Fault[];
  coverage: Coverage;
  /** Read for each wait. */
  stopped(): AbortSignal;
  /** The monitor has just sent all its findings. */
  onFlushed(tab: Tab): Promise<void>;
}

const SCRIPTS_AT_ONCE = 25;
const READING_MS = 3000;
const PATIENCE_CHECK_MS = 250;
const NAVIGATED = /context was destroyed|navigat|Cannot find context|detached/i;

/** Rejects with the signal's reason as soon as there is one. */
export function until<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** A page asks for a worker's script, and does not always hear that it has come. */
async function workerScripts(browser: CDPSession): Promise<Set<string>> {
  const urls = new Set<string>();
  const note = ({ targetInfo }: { targetInfo: { type: string; url: string } }): void => {
    if (targetInfo.type.endsWith('worker')) urls.add(targetInfo.url);
  };
  browser.on('Target.targetCreated', note).on('Target.targetInfoChanged', note);
  await browser.send('Target.setDiscoverTargets', { discover: true });
  return urls;
}

export async function openTab(host: TabHost): Promise<Tab> {
  const { options, context, containment, faults, coverage, stopped } = host;
  const page = await until(stopped(), context.newPage());
  const session = await context.newCDPSession(page);
  await containment?.watch(page);
  const workers = await workerScripts(host.browser);
  const isIgnored = (url: string): boolean => workers.has(url) || Boolean(containment?.pending().includes(url));
  const traffic = watchTraffic(page, options.url, isIgnored);
  const lost = new AbortController();
  let actedAt = 0;
  let reading: Promise<void> | undefined;
  page.on('crash', () => lost.abort(new TabLost('crashed')));
  page.on('close', () => lost.abort(new TabLost('was closed')));

  function report(fault: Parameters<Report>[0]): void {
    const [from, at] = [Math.max(actedAt, traffic.navigatedAt()), Date.now()];
    const after = containment?.blocked.filter((one) => isAwaited(one) && one.at >= from && one.at <= at) ?? [];
    faults.push({ ...fault, at, after });
  }
  watchFaults(page, options.url, report);
  page.on('response', (response) => {
    const url = new URL(response.url());
    // To read a script is to ask for it again, and one that carries data, as JSONP does, would send that twice.
    const isCode = response.request().resourceType() === 'script' && (isFileName(url) || !url.search);
    if (isCode && response.status() < 400) coverage.noteScript(url.href);
  });

  async function wait<T>(work: Promise<T>): Promise<T> {
    const late = new AbortController();
    const watchdog = setInterval(() => {
      const isLate = traffic.isNavigating() && Date.now() - traffic.navigatedAt() > tab.patience;
      if (isLate) late.abort(new NoResponse(tab.patience));
    }, PATIENCE_CHECK_MS);
    try {
      return await until(stopped(), until(lost.signal, until(late.signal, work)));
    } finally {
      clearInterval(watchdog);
    }
  }

  async function answerTo<T>(question: Promise<T>): Promise<T> {
    // A person may sit at a breakpoint or a dialog.
    const hangs = !options.manual && (await wait(hangsBefore(question, page, host.browser, traffic.isNavigating)));
    if (hangs) lost.abort(new TabLost('hung'));
    return wait(question);
  }

  async function readScripts(): Promise<void> {
    while (coverage.unread.size > 0) {
      const scripts = [...coverage.unread].slice(0, SCRIPTS_AT_ONCE);
      const calls = await tab.ask('effectsIn', scripts);
      if (!calls) return;
      coverage.addWritten(calls);
      for (const script of scripts) coverage.unread.delete(script);
    }
  }

  const tab: Tab = {
    page,
    traffic,
    containment,
    patience: Infinity,
    slowAnswers: 0,
    faults,
    report,
    wait,
    pause: (ms) => wait(delay(ms)),
    async flush(isLeaving = false) {
      await answerTo(flush(page, isLeaving));
      await host.onFlushed(tab);
      coverage.add(await tab.ask('coverage'));
    },
    async readSource() {
      reading ??= readScripts().finally(() => (reading = undefined));
      await Promise.race([reading, tab.pause(READING_MS)]);
    },
    async cancelNavigation() {
      if (!traffic.isNavigating()) return;
      await until(stopped(), session.send('Page.stopLoading'));
      traffic.forgetNavigation();
    },
    async ask(name, ...args) {
      // As text both ways, so that nothing depends on built-ins that the app may have changed.
      const call = `(async () => JSON.stringify(await globalThis.${AGENT}?.${name}(...${JSON.stringify(args)})))()`;
      try {
        const kind = kindOfAction(name);
        if (containment && kind) {
          await answerTo(containment.beforeAction(page, kind));
          actedAt = Date.now();
        }
        const text = await answerTo(page.evaluate<string | undefined>(call));
        return text === undefined ? undefined : JSON.parse(text);
      } catch (error) {
        if (/Target crashed|Page crashed/i.test(messageOf(error))) throw new TabLost('crashed');
        if (/has been closed/.test(messageOf(error))) throw new TabLost('was closed');
        if (NAVIGATED.test(messageOf(error).split('\n')[0] ?? '')) return undefined;
        throw error;
      }
    },
  };
  return tab;
}
