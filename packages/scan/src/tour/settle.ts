import type { Tab } from '../browser/tab';

const POLL_MS = 25;
// A clock, an animation or a poll never rests, so each sign of work is believed only for so long.
const CHANGING_MS = 600;
const FOLLOW_UP_MS = 2000;
const LOADING_MS = 10_000;
const COMPILING_MS = 60_000;

/** Waits until what was set off at `since` is over. */
export async function settle(tab: Tab, since: number): Promise<void> {
  const startedAt = Date.now();
  let from = startedAt;
  for (let calm = 0; calm < 2;) {
    await tab.pause(POLL_MS);
    if (tab.traffic.isLoadingCode(since) && Date.now() - startedAt < COMPILING_MS) {
      [from, calm] = [Date.now(), 0];
      continue;
    }
    const activity = await tab.ask('activity');
    const waited = Date.now() - from;
    const isBusy =
      tab.traffic.isLoadingData(since, from + FOLLOW_UP_MS) ||
      (activity ? activity.loading && waited < LOADING_MS : waited < CHANGING_MS) ||
      (activity?.changing && waited < CHANGING_MS);
    calm = isBusy ? 0 : calm + 1;
  }
}

/** A router may keep the old screen until the server has compiled the new one. */
export async function awaitDeparture(tab: Tab, from: string, since: number): Promise<void> {
  const until = Date.now();
  const stays = (): boolean => tab.page.url() === from && Date.now() - since < COMPILING_MS;
  if (!stays() || !tab.traffic.awaitsPage(since, until)) return;
  while (stays() && tab.traffic.awaitsPage(since, until)) await tab.pause(POLL_MS);
  await settle(tab, Date.now());
}
