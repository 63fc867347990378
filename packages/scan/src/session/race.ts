import type { Tab } from '../browser/tab';
import { settle } from './settle';

// Longer than a usual debounce, and shorter than the second for which a provoked response is held.
const DEBOUNCE_MS = 650;
export const HELD_MS = 1400;
const POLL_MS = 60;

/** Takes the steps with races provoked, each as soon as the one before has sent its request. */
export async function race(tab: Tab, what: string, steps: (() => Promise<unknown>)[]): Promise<void> {
  const { asked } = tab.traffic;
  const [since, atFirst] = [Date.now(), asked()];
  const how = `The scan ${what}, and held the older response back.`;
  await tab.ask('provoking', { how, rule: 'stale-update' });
  await tab.ask('provokeRaces', true);
  for (const step of steps) {
    const [before, deadline] = [asked(), Date.now() + DEBOUNCE_MS];
    if ((await step()) === false) break;
    do await tab.pause(POLL_MS);
    while (asked() === before && Date.now() < deadline);
  }
  if (asked() > atFirst) await tab.pause(HELD_MS);
  await settle(tab, since);
  await tab.ask('provokeRaces', false);
  await tab.ask('provoking', null);
}
