import { NoResponse, TabLost, until } from '../browser/tab';
import type { Containment } from '../containment';
import type { Findings } from '../findings';
import type { Log } from '../log';
import type { Health } from '../protocol';
import { load } from '../tour/arrive';
import type { Moves } from '../tour/moves';

export interface TrialHost {
  log: Log;
  containment: Containment;
  findings: Findings;
  moves(): Moves;
  replaceTab(): Promise<void>;
}

/** Steps that may break the page, with nobody to blame for it. */
export interface Trials extends TrialHost {
  /** Whether the tour saw it unmount, before anything was provoked. */
  unmountsByItself(component: string): boolean;
  /** Resolves to false where the step crashed or hung the page. What it found is dropped then, and the tab is empty. */
  attempt(step: () => Promise<unknown>): Promise<boolean>;
  /** Takes the document's last findings, and empties the tab. */
  leave(): Promise<void>;
  /** The same, after unmounting the whole app. */
  unmountAndLeave(): Promise<void>;
}

/** The step has put the app into a state that React would not have survived. */
export class Crashed extends Error {}

const STEP_MS = 20_000;
const CHECK_MS = 250;
const BLANK = new URL('about:blank');

function hasBroken(before: Health | undefined, after: Health | undefined): boolean {
  if (!before || before.document !== after?.document) return false;
  return (before.hasTree && !after.hasTree) || after.caught.some((message) => !before.caught.includes(message));
}

export function createTrials(host: TrialHost): Trials {
  const { log, containment, findings, moves, replaceTab } = host;
  const unmounted = new Set(log.coverage.unmounted);
  let health: Health | undefined;

  async function survives(step: () => Promise<unknown>): Promise<boolean> {
    const { tab } = moves();
    const [since, before] = [Date.now(), health];
    containment.answerWithStatus(tab.faults.flatMap(({ kind, after }) => (kind === 'crash' ? after : [])));
    await step();
    health = await tab.ask('health');
    return !hasBroken(before, health) && !tab.faults.some(({ kind, at }) => kind === 'crash' && at >= since);
  }

  /** A new tab is cheaper than a page that hardly answers. A dev server may take its time to compile. */
  async function inTime<T>(work: Promise<T>): Promise<T> {
    const { traffic } = moves().tab;
    const [since, late] = [Date.now(), new AbortController()];
    let from = since;
    const watchdog = setInterval(() => {
      if (traffic.isLoadingCode(since)) from = Date.now();
      if (Date.now() - from > STEP_MS) late.abort(new TabLost('hung'));
    }, CHECK_MS);
    return until(late.signal, work).finally(() => clearInterval(watchdog));
  }

  async function emptyTab(): Promise<void> {
    const { tab } = moves();
    await tab.cancelNavigation();
    await load(tab, BLANK);
  }

  async function attempt(step: () => Promise<unknown>): Promise<boolean> {
    const dropFindings = findings.mark();
    try {
      if (await inTime(survives(step))) return true;
      await emptyTab();
    } catch (error) {
      if (error instanceof TabLost) await replaceTab();
      else if (error instanceof Crashed || error instanceof NoResponse) await emptyTab();
      else throw error;
    }
    dropFindings();
    return false;
  }

  async function leave(): Promise<void> {
    if (!moves().isInApp()) return;
    if (await attempt(() => moves().tab.flush(true).then(moves().tab.readSource))) await attempt(emptyTab);
  }

  return {
    ...host,
    attempt,
    leave,
    unmountsByItself: (component) => unmounted.has(component),
    async unmountAndLeave() {
      const { tab } = moves();
      // That the tree is gone is no sign of a crash now.
      health = undefined;
      await attempt(async () => {
        await tab.ask('provoking', { how: 'The scan unmounted the app.', isForced: true });
        await tab.ask('unmountAll');
        await tab.ask('afterRender');
      });
      await leave();
    },
  };
}
