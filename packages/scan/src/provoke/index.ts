// Makes more happen than a tour does, from inside and with no button pressed.

import type { Flag } from '@react-effect-monitor/core/outside';
import { progress } from '../log';
import type { Options } from '../options';
import type { Lead } from '../tour/plan';
import { nameOf } from '../tour/screens';
import { flipFlags } from './flags';
import { leaveEarly } from './leave-early';
import { replayAndRemount } from './remount';
import { findRoutes, switchToRoute } from './routes';
import type { Trials } from './trials';

export { createTrials, type Trials } from './trials';

/** A screen that the tour has checked, and the link that led to it. */
export interface Screen {
  url: string;
  lead: Lead | undefined;
  /** For one that only the router knows of: the screen on which it does. */
  from?: string;
}

export interface Provoker {
  /** Also the routes that no link has led to. Resolves to those that there was no time for. */
  screens(screens: Screen[], deadline: number): Promise<Screen[]>;
  /** Provokes whatever is on the page, and leaves it. */
  page(deadline: number): Promise<void>;
  /** Sets the flags that the page's effects wait for, and stays if it can. Resolves to whether the page may have changed. */
  idleEffects(deadline: number): Promise<boolean>;
}

// How often flags may crash a screen or lead away from it. Each costs a new load.
const MAX_LOSSES = 8;
// Kept of a screen's time, since a remount tests more than the next flag does. A large page needs these seconds for it.
const FOR_REMOUNT = { share: 0.3, ms: 10_000 };
const UNLOAD_MS = 500;

export function createProvoker(trials: Trials, options: Options): Provoker {
  const [{ containment, moves, attempt }, { allow, allowWrites }] = [trials, options];
  const [flags, remounted] = [new Set<string>(), new Set<string>()];
  const newRoutes = findRoutes(trials, options);
  const components = async (): Promise<string[]> => (await moves().tab.ask('components')) ?? [];

  /** What a page sends as it goes must still be blocked. */
  async function leave(way = trials.leave): Promise<void> {
    await way();
    if (allow.length > 0) await moves().tab.pause(UNLOAD_MS);
  }

  async function open(url: string): Promise<boolean> {
    // A screen before this one may have ended in an error boundary.
    const health = await moves().tab.ask('health');
    if (health && (!health.hasTree || health.caught.length > 0)) await leave();
    if (!moves().isInApp()) containment.permit('--allow');
    const isOpen = await attempt(async () => {
      await moves().tab.ask('provoking', null);
      await moves().goTo(url);
      await moves().tab.flush();
    });
    return isOpen && moves().isInApp();
  }

  async function begin(): Promise<boolean> {
    containment.permit('no flag');
    return attempt(() => moves().tab.ask('replayEarly'));
  }

  /** From the screen that is showing, if its router has the route. */
  async function openRoute(url: string, from: string): Promise<boolean> {
    const isAtHand = (await moves().tab.ask('routes'))?.includes(url) && (await attempt(() => moves().tab.flush()));
    if (!((isAtHand || (await open(from))) && (await begin()))) return false;
    if (await switchToRoute(trials, url)) return moves().isAt(url);
    // A framework around the router may be stuck on a request that was blocked.
    await leave();
    return open(url);
  }

  /** They come last, since they crash a page more often than any other. */
  async function tryMadeUpValues(deadline: number): Promise<boolean> {
    const isWanted = (flag: Flag, opener: Flag | undefined): boolean => Boolean(opener ?? flag.isMadeUp);
    return Date.now() > deadline || !moves().isInApp() || flipFlags(trials, flags, deadline, isWanted);
  }

  /** Adds to those that are `left` the routes that it comes to know, and this screen again if its time was too short. */
  async function provoke({ url, lead, from }: Screen, left: Screen[], deadline: number): Promise<void> {
    const reach = async (): Promise<boolean> => (await (from ? openRoute(url, from) : open(url))) && begin();
    if (lead && (await open(lead.on))) await attempt(() => leaveEarly(trials, lead.link.url));
    if (!(await reach())) return;
    left.push(...(await newRoutes()).map((route) => ({ url: route, lead: undefined, from: from ?? url })));
    // Twice its share, since later screens have less that is new.
    const ms = (deadline - Date.now()) * Math.min(2 / (left.length + 1), 1);
    const endsAt = Date.now() + ms;
    const until = endsAt - Math.min(FOR_REMOUNT.ms, ms * FOR_REMOUNT.share);
    for (let losses = 0; losses < MAX_LOSSES && !(await flipFlags(trials, flags, until)); losses++) {
      await leave();
      if (!(await reach())) return;
    }
    if (Date.now() > until) left.push({ url, lead: undefined, from });
    const due = (await components()).filter((name) => !remounted.has(name));
    // What later screens add has not been there all along, so the app can do without it.
    const mayBeUnfit = remounted.size === 0 && due.some((name) => !trials.unmountsByItself(name));
    for (const name of due) remounted.add(name);
    await replayAndRemount(trials, due);
    const isAsBefore = await tryMadeUpValues(endsAt);
    if (mayBeUnfit || !isAsBefore || allow.length > 0) await leave(trials.unmountAndLeave);
  }

  return {
    async screens(screens, deadline) {
      if (screens.length === 0) return [];
      // A large app takes long to load, so the tour's document will do, unless that was allowed to write.
      const mayStay = allow.length === 0 && !allowWrites && !screens[0]?.lead && moves().isInApp();
      await (mayStay ? attempt(() => moves().tab.flush(true)) : leave());
      const left = [...screens];
      for (let screen = left[0]; screen && Date.now() < deadline; screen = left[0]) {
        progress(`     provoking ${nameOf(screen.url)}`);
        left.shift();
        await provoke(screen, left, deadline);
      }
      await leave();
      if (!allowWrites) containment.permit('all flags');
      return left;
    },
    async page(deadline) {
      if ((await begin()) && (await attempt(() => moves().tab.flush()))) await flipFlags(trials, flags, deadline);
      await replayAndRemount(trials, await components());
      await tryMadeUpValues(deadline);
      await leave(trials.unmountAndLeave);
      containment.permit('all flags');
    },
    async idleEffects(deadline) {
      const before = flags.size;
      containment.permit('no flag');
      const isAwaited = ({ idleEffects, isMadeUp }: Flag): boolean => idleEffects.length > 0 && !isMadeUp;
      const isAsBefore =
        (await attempt(() => moves().tab.flush())) && (await flipFlags(trials, flags, deadline, isAwaited));
      // A flag that has led away may still be set.
      await (isAsBefore ? attempt(() => moves().tab.ask('provoking', null)) : leave());
      containment.permit('all flags');
      return flags.size > before || !isAsBefore;
    },
  };
}
