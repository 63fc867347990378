// The one way for a strategy to act on the app, wait for it, and learn that it has crashed.

import { type Tab, TabLost } from '../browser/tab';
import type { Containment } from '../containment';
import type { Findings } from '../findings';
import type { Log } from '../log';
import type { Options } from '../options';
import { createMoves, type Moves } from './moves';
import { createTrials, type Trials } from './trials';

export interface SessionHost {
  options: Options;
  log: Log;
  containment: Containment;
  findings: Findings;
  deadline: number;
  openTab(): Promise<Tab>;
}

export interface Session extends Omit<SessionHost, 'openTab' | 'findings'>, Moves, Trials {
  /** A tab that hangs or crashes is replaced. */
  tab: Tab;
  replaceTab(): Promise<void>;
  /** What the app sends during this work is not covered by --allow-writes. It ends in an empty tab. */
  provoking<T>(work: () => Promise<T>): Promise<T>;
}

// What a page sends as it goes must still be blocked.
const UNLOAD_MS = 500;

export async function startSession({ openTab, ...host }: SessionHost): Promise<Session> {
  async function replaceTab(): Promise<void> {
    const { page, patience } = base.tab;
    if (!page.context().browser()?.isConnected()) throw new TabLost('was closed');
    await page.close();
    base.tab = Object.assign(await openTab(), { patience });
  }

  async function provoking<T>(work: () => Promise<T>): Promise<T> {
    const { allowWrites } = host.options;
    // The tour's document will do, unless that was allowed to write.
    if (allowWrites) await session.leave();
    return host.containment.provoking(async () => {
      const result = await work();
      await session.leave();
      if (allowWrites) await session.tab.pause(UNLOAD_MS);
      return result;
    });
  }

  const base = { ...host, tab: await openTab(), replaceTab, provoking };
  const withMoves = Object.assign(base, createMoves(base));
  const session = Object.assign(withMoves, createTrials(withMoves));
  return session;
}
