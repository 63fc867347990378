// Makes more happen than a tour does, from inside and with no button pressed.

import { progress } from '../log';
import type { Options } from '../options';
import type { Lead } from '../tour/plan';
import { nameOf } from '../tour/screens';
import { flipFlags } from './flags';
import { leaveEarly } from './leave-early';
import { replayAndRemount } from './remount';
import type { Trials } from './trials';

export { createTrials, type Trials } from './trials';

/** A screen that the tour has checked, and the link that led to it. */
export interface Screen {
  url: string;
  lead: Lead | undefined;
}

export interface Provoker {
  /** Resolves to those that there was no time for. */
  screens(screens: Screen[], deadline: number): Promise<Screen[]>;
  /** Provokes whatever is on the page, and leaves it. */
  page(deadline: number): Promise<void>;
}

// How often flags may crash a screen or lead away from it. Each costs a new load.
const MAX_LOSSES = 8;
// Kept of a screen's time, since a remount tests more than the next flag does. A large page needs these seconds for it.
const FOR_REMOUNT = { share: 0.4, ms: 16_000 };
const UNLOAD_MS = 500;

export function createProvoker(trials: Trials, { allow, allowWrites }: Options): Provoker {
  const { containment, moves, attempt } = trials;
  const [flags, remounted] = [new Set<string>(), new Set<string>()];
  const components = async (): Promise<string[]> => (await moves().tab.ask('components')) ?? [];

  /** What a page sends as it goes must still be blocked. */
  async function leave(): Promise<void> {
    await trials.leave();
    if (allow.length > 0) await moves().tab.pause(UNLOAD_MS);
  }

  async function open(url: string): Promise<boolean> {
    if (!moves().isInApp()) containment.permit('--allow');
    const isOpen = await attempt(async () => {
      await moves().tab.ask('provoking', null);
      await moves().goTo(url);
      await moves().tab.flush();
    });
    return isOpen && moves().isInApp();
  }

  async function provoke({ url, lead }: Screen, deadline: number): Promise<void> {
    if (lead && (await open(lead.on))) await attempt(() => leaveEarly(trials, lead.link.url));
    const flagsDeadline = deadline - Math.min(FOR_REMOUNT.ms, (deadline - Date.now()) * FOR_REMOUNT.share);
    for (let losses = 0; ; losses++) {
      if (!(await open(url))) return;
      containment.permit('no flag');
      if (losses >= MAX_LOSSES || (await flipFlags(trials, flags, flagsDeadline))) break;
      await leave();
    }
    const due = (await components()).filter((name) => !remounted.has(name));
    for (const name of due) remounted.add(name);
    await replayAndRemount(trials, due);
    const mayBeUnfit = due.some((name) => !trials.unmountsByItself(name));
    if (mayBeUnfit || allow.length > 0) await leave();
  }

  return {
    async screens(screens, deadline) {
      if (screens.length === 0) return [];
      await leave();
      const left = [...screens];
      for (let screen = left[0]; screen && Date.now() < deadline; screen = left[0]) {
        progress(`     provoking ${nameOf(screen.url)}`);
        // Twice its share, since later screens have less that is new.
        await provoke(screen, Math.min(Date.now() + ((deadline - Date.now()) * 2) / left.length, deadline));
        left.shift();
      }
      await leave();
      if (!allowWrites) containment.permit('all flags');
      return left;
    },
    async page(deadline) {
      containment.permit('no flag');
      if (await attempt(() => moves().tab.flush())) await flipFlags(trials, flags, deadline);
      await replayAndRemount(trials, await components());
      await leave();
      containment.permit('all flags');
    },
  };
}
