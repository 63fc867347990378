import { setTimeout as delay } from 'node:timers/promises';
import { flush } from '@react-effect-monitor/core/judging';
import type { BrowserContext, Page } from 'playwright-core';
import { messageOf } from '../errors';
import type { Options } from '../options';
import { AGENT, type Agent } from '../protocol';
import { type Traffic, watchTraffic } from './traffic';

/** The page hangs, has crashed or was closed. */
export class TabLost extends Error {}

/** A page, and the scan's script in it. Every wait ends when the scan is stopped or the page is lost. */
export interface Tab {
  page: Page;
  traffic: Traffic;
  /** Undefined where the document went away meanwhile, or is not the app's. */
  ask<Name extends keyof Agent>(
    name: Name,
    ...args: Parameters<Agent[Name]>
  ): Promise<Awaited<ReturnType<Agent[Name]>> | undefined>;
  wait<T>(work: Promise<T>): Promise<T>;
  pause(ms: number): Promise<void>;
  /** Has the monitor judge what is in doubt, as is due before the document goes. */
  flush(): Promise<void>;
}

// A development build can hold a slow machine for several seconds.
const HANG_MS = 15_000;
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

export async function openTab(context: BrowserContext, { url, manual }: Options, stopped: AbortSignal): Promise<Tab> {
  const page = await until(stopped, context.newPage());
  const traffic = watchTraffic(page, url);
  const lost = new AbortController();
  const wait: Tab['wait'] = (work) => until(stopped, until(lost.signal, work));
  page.on('crash', () => lost.abort(new TabLost('crashed')));
  page.on('close', () => lost.abort(new TabLost('was closed')));

  async function answerTo<T>(question: Promise<T>): Promise<T> {
    // A person may sit at a breakpoint or a dialog.
    if (manual) return wait(question);
    // While a navigation waits for the server, the browser holds questions back.
    const watchdog = setInterval(() => traffic.isNavigating() || lost.abort(new TabLost('hung')), HANG_MS);
    try {
      return await wait(question);
    } finally {
      clearInterval(watchdog);
    }
  }

  return {
    page,
    traffic,
    wait,
    pause: (ms) => wait(delay(ms)),
    flush: () => answerTo(flush(page)),
    async ask(name, ...args) {
      // As text both ways, so that nothing depends on built-ins that the app may have changed.
      const call = `(async () => JSON.stringify(await globalThis.${AGENT}?.${name}(...${JSON.stringify(args)})))()`;
      try {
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
}
