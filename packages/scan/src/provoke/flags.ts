import type { Flag } from '@react-effect-monitor/core/outside';
import { soundsHarmful } from '../harm';
import { settleBriefly } from '../tour/settle';
import type { Trials } from './trials';

// A dialog, something in it, and a menu of that.
const MAX_DEPTH = 3;

const keyOf = ({ place, to }: Flag): string => `${place} ${to}`;

// A dialog that asks is harmless, where the flag behind its "Yes" may log the user out with no request.
const mayHarm = ({ name, to }: Flag): boolean => soundsHarmful(`is ${name} ${to}`) && !/show|open|visible/i.test(name);

/**
 * Sets each flag of the page that is not `done` to its other value and back, and meanwhile those that this reveals.
 * Resolves to false where one crashed the page, or led away from it.
 */
export async function flipFlags(trials: Trials, done: Set<string>, deadline: number): Promise<boolean> {
  const { log } = trials;
  const { tab } = trials.moves();
  const url = tab.page.url();

  async function set(flag: Flag, isAway: boolean, isForced: boolean): Promise<void> {
    const how = `The scan set ${flag.name} in <${flag.component}> to ${JSON.stringify(flag.to)}${isAway ? '' : ' and back'}.`;
    const since = Date.now();
    await tab.ask('provoking', { how, isForced });
    await tab.ask('setFlag', flag, isAway);
    await settleBriefly(tab, since);
  }

  // What the flag shows is unmounted along with its owner, even if nothing ever sets it back.
  const mayEnd = ({ canBeSetBack, component }: Flag): boolean => canBeSetBack || trials.unmountsByItself(component);
  const setBack = (flag: Flag): Promise<void> => set(flag, false, flag.setBy === 'nobody' || !mayEnd(flag));
  const setAway = (flag: Flag): Promise<void> => set(flag, true, flag.setBy !== 'user');

  async function flip(flag: Flag, outside: Set<string>, depth: number): Promise<boolean> {
    const effects = async (): Promise<number> => (await tab.ask('effectsSeen'))?.length ?? 0;
    const before = await effects();
    log.provoked.flags++;
    if (!(await trials.attempt(() => setAway(flag)))) return false;
    const hasRunMore = (await effects()) > before;
    if (depth < MAX_DEPTH && tab.page.url() === url && !(await flipAll(outside, depth + 1))) return false;
    return trials.attempt(async () => {
      await setBack(flag);
      // A second time, so that what it leaves behind piles up.
      const mayRepeat = flag.canBeSetBack && tab.page.url() === url && Date.now() < deadline;
      if (hasRunMore && mayRepeat) await setAway(flag).then(() => setBack(flag));
      if (hasRunMore) await tab.flush();
    });
  }

  async function flipAll(outside: Set<string>, depth: number): Promise<boolean> {
    const isDue = (flag: Flag): boolean => !outside.has(flag.place) && !done.has(keyOf(flag)) && !mayHarm(flag);
    let flags = (await tab.ask('flags')) ?? [];
    const here = new Set([...outside, ...flags.map(({ place }) => place)]);
    for (let flag = flags.find(isDue); flag && Date.now() < deadline; flag = flags.find(isDue)) {
      // The flag before may have remounted its component.
      if (!(await tab.ask('isMounted', flag))) flags = (await tab.ask('flags')) ?? [];
      const key = keyOf(flag);
      if (!flags.some((one) => keyOf(one) === key)) continue;
      done.add(key);
      if (!(await flip(flag, here, depth)) || tab.page.url() !== url) return false;
    }
    return true;
  }

  return flipAll(new Set(), 1);
}
