import type { Tab } from '../browser/tab';
import { settle } from './settle';

// Longer than a usual debounce, and shorter than the second for which a provoked response is held.
const DEBOUNCE_MS = 650;
// Until the held responses have landed. A slow network adds half a second.
export const heldMs = (isSlow: boolean): number => (isSlow ? 1900 : 1400);
const POLL_MS = 60;

/** Takes the steps with races provoked, each as soon as the one before has sent its request. `isTyping` also slows the network. */
export async function race(tab: Tab, what: string, steps: (() => Promise<unknown>)[], isTyping = false): Promise<void> {
  const { asked } = tab.traffic;
  const [since, atFirst] = [Date.now(), asked()];
  const how = `The scan ${what}, and held the older response back.`;
  await tab.ask('provoking', { how, rule: 'stale-update' });
  await tab.ask('provokeRaces', true, isTyping);
  for (const step of steps) {
    const [before, deadline] = [asked(), Date.now() + DEBOUNCE_MS];
    if ((await step()) === false) break;
    do await tab.pause(POLL_MS);
    while (asked() === before && Date.now() < deadline);
  }
  if (asked() > atFirst) await tab.pause(heldMs(isTyping));
  await settle(tab, since);
  await tab.ask('provokeRaces', false);
  await tab.ask('provoking', null);
}
