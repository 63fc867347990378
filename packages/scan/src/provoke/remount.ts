import { settleBriefly } from '../tour/settle';
import { Crashed, type Trials } from './trials';

const REPLAYED = {
  how: 'The scan cleaned the effect up and ran it again, as a changed dependency would.',
  isForced: true,
};
const REMOUNTED = { how: 'The scan remounted the component.', isForced: true };
// Time for React to render and run the effects, but not for their timers to fire.
const RENDER_MS = 40;

/** Replays the effects of these components, and then remounts them. Resolves to false where that crashed the page. */
export async function replayAndRemount(trials: Trials, components: string[]): Promise<boolean> {
  const { provoked } = trials.log;
  const { tab } = trials.moves();

  async function replay(): Promise<void> {
    await tab.ask('provoking', REPLAYED);
    const count = await tab.ask('replay', components);
    if (count === undefined) throw new Crashed();
    provoked.replays += count;
    await tab.pause(RENDER_MS);
    await tab.flush();
  }

  /** Twice, so that the second unmount comes while the timers and requests of the mount before are pending. */
  async function remount(): Promise<void> {
    const since = Date.now();
    await tab.ask('provoking', REMOUNTED);
    await tab.ask('provokeRaces', true);
    for (let round = 0; round < 2; round++) await tab.ask('remount', components).then(() => tab.pause(RENDER_MS));
    await tab.ask('provokeRaces', false);
    await settleBriefly(tab, since);
    await tab.flush();
    provoked.remounts += components.length;
  }

  return components.length === 0 || ((await trials.attempt(replay)) && trials.attempt(remount));
}
