import type { Flag } from '@react-effect-monitor/core/outside';
import { soundsHarmful } from '../harm';
import type { EffectCounts } from '../protocol';
import { settleBriefly } from '../tour/settle';
import type { Trials } from './trials';

// A dialog, something in it, and a menu of that.
const MAX_DEPTH = 3;
const NO_COUNTS: EffectCounts = { firsts: 0, waits: 0 };

const keyOf = ({ place, to }: Flag): string => `${place} ${to}`;

// A component may read one store through several hooks.
const crashOf = ({ component, name, to }: Flag): string => `crash ${component} ${name} ${to}`;

// A dialog that asks is harmless, where the flag behind its "Yes" may log the user out with no request.
const mayHarm = ({ name, to }: Flag): boolean => soundsHarmful(`is ${name} ${to}`) && !/show|open|visible/i.test(name);

/** An effect may wait for both, as in `if (!isOpen || !isDragging) return`. */
const arePartners = (one: Flag, other: Flag | undefined): boolean =>
  one.component === other?.component && one.idleEffects.some((effect) => other.idleEffects.includes(effect));

/**
 * Sets each flag of the page that is not `done` to its other value and back, and meanwhile those that this reveals.
 * Resolves to false where one crashed the page, or led away from it.
 */
export async function flipFlags(
  trials: Trials,
  done: Set<string>,
  deadline: number,
  isWanted: (flag: Flag, opener: Flag | undefined) => boolean = ({ isMadeUp }) => !isMadeUp,
): Promise<boolean> {
  const { log } = trials;
  const { tab } = trials.moves();
  const url = tab.page.url();
  const count = async (): Promise<EffectCounts> => (await tab.ask('afterRender')) ?? NO_COUNTS;
  let counts = await count();

  /** Most flags start nothing, and then there is nothing to wait for. */
  async function set(flag: Flag, isAway: boolean, isForced: boolean): Promise<void> {
    const how = `The scan set ${flag.name} in <${flag.component}> to ${JSON.stringify(flag.to)}${isAway ? '' : ' and back'}.`;
    const [since, asked, before] = [Date.now(), tab.traffic.asked(), counts];
    await tab.ask('provoking', { how, isForced });
    await tab.ask('setFlag', flag, isAway);
    counts = await count();
    const isLoading = tab.traffic.asked() > asked || tab.traffic.isLoadingCode(since);
    if (!isLoading && counts.firsts === before.firsts && counts.waits === before.waits) return;
    await settleBriefly(tab, since);
    counts = await count();
  }

  // What the flag shows is unmounted along with its owner, even if nothing ever sets it back.
  const mayEnd = ({ canBeSetBack, component }: Flag): boolean => canBeSetBack || trials.unmountsByItself(component);
  const setBack = (flag: Flag): Promise<void> => set(flag, false, flag.setBy === 'nobody' || !mayEnd(flag));
  const setAway = (flag: Flag): Promise<void> => set(flag, true, flag.setBy !== 'user');

  async function flip(flag: Flag, outside: Set<string>, around: Flag[]): Promise<boolean> {
    const { firsts } = counts;
    log.provoked.flags++;
    if (!(await trials.attempt(() => setAway(flag)))) {
      if (around.length === 0) done.add(crashOf(flag));
      return false;
    }
    const hasRunMore = counts.firsts > firsts;
    const mayGoDeeper = around.length + 1 < MAX_DEPTH && tab.page.url() === url;
    if (mayGoDeeper && !(await flipAll(outside, [...around, flag]))) return false;
    return trials.attempt(async () => {
      await setBack(flag);
      // A second time, so that what it leaves behind piles up.
      const mayRepeat = flag.canBeSetBack && tab.page.url() === url && Date.now() < deadline;
      if (hasRunMore && mayRepeat) await setAway(flag).then(() => setBack(flag));
      if (counts.firsts > firsts) await tab.flush();
    });
  }

  /** `around`: the flags that are set meanwhile. `outside`: the places of those that were there before. */
  async function flipAll(outside: Set<string>, around: Flag[]): Promise<boolean> {
    const opener = around.at(-1);
    const tryOf = (flag: Flag): string =>
      [flag, ...(opener && arePartners(flag, opener) ? [opener] : [])].map(keyOf).sort().join(' and ');
    const isWithinReach = (flag: Flag): boolean =>
      !outside.has(flag.place) || (arePartners(flag, opener) && !around.some(({ place }) => place === flag.place));
    const isDue = (flag: Flag): boolean =>
      isWithinReach(flag) &&
      !done.has(tryOf(flag)) &&
      isWanted(flag, opener) &&
      !done.has(crashOf(flag)) &&
      !mayHarm(flag);
    let flags = (await tab.ask('flags')) ?? [];
    const here = new Set([...outside, ...flags.map(({ place }) => place)]);
    for (let flag = flags.find(isDue); flag && Date.now() < deadline; flag = flags.find(isDue)) {
      // The flag before may have remounted its component.
      if (!(await tab.ask('isMounted', flag))) flags = (await tab.ask('flags')) ?? [];
      const key = keyOf(flag);
      if (!flags.some((one) => keyOf(one) === key)) continue;
      done.add(tryOf(flag));
      if (!(await flip(flag, here, around)) || tab.page.url() !== url) return false;
    }
    return true;
  }

  return flipAll(new Set(), []);
}
