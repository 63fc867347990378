import { NoResponse, type Tab, TabLost, until } from '../browser/tab';
import type { Containment } from '../containment';
import type { Findings } from '../findings';
import type { Health } from '../protocol';
import type { Moves } from './moves';
import { crashSince } from './trouble';

export interface TrialHost extends Moves {
  tab: Tab;
  containment: Containment;
  findings: Findings;
  replaceTab(): Promise<void>;
}

/** Steps that may break the page, with nobody to blame for it. */
export interface Trials {
  /** Resolves to false where the step crashed or hung the page. What it found is dropped then, and the tab is empty. */
  attempt(step: () => Promise<unknown>): Promise<boolean>;
  /** Takes the document's last findings, and empties the tab. */
  leave(): Promise<void>;
}

const STEP_MS = 20_000;
const CHECK_MS = 250;

export function createTrials(host: TrialHost): Trials {
  const { containment, findings, emptyTab, replaceTab } = host;
  let health: Health | undefined;

  async function survives(step: () => Promise<unknown>): Promise<boolean> {
    const { tab } = host;
    containment.answerWithStatus(tab.faults.flatMap(({ kind, after }) => (kind === 'crash' ? after : [])));
    const [since, before] = [Date.now(), health ?? (await tab.ask('health'))];
    await step();
    health = await tab.ask('health');
    return !crashSince(since, tab, health, before);
  }

  /** A new tab is cheaper than a page that hardly answers. A dev server may take its time to compile. */
  async function inTime<T>(work: Promise<T>): Promise<T> {
    const { traffic } = host.tab;
    const [since, late] = [Date.now(), new AbortController()];
    let from = since;
    const watchdog = setInterval(() => {
      if (traffic.isLoadingCode(since)) from = Date.now();
      if (Date.now() - from > STEP_MS) late.abort(new TabLost('hung'));
    }, CHECK_MS);
    return until(late.signal, work).finally(() => clearInterval(watchdog));
  }

  async function attempt(step: () => Promise<unknown>): Promise<boolean> {
    const dropFindings = findings.mark();
    try {
      if (await inTime(survives(step))) return true;
      await emptyTab();
    } catch (error) {
      if (error instanceof TabLost) await replaceTab();
      else if (error instanceof NoResponse) await emptyTab();
      else throw error;
    }
    dropFindings();
    return false;
  }

  async function leave(): Promise<void> {
    if (host.isInApp() && (await attempt(() => host.tab.flush(true).then(host.tab.readSource))))
      await attempt(emptyTab);
  }

  return { attempt, leave };
}
