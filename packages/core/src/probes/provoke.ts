import type { Resource } from '../ownership/model';
import { now, sleep } from '../platform';
import type { Options } from '../types';

/** The options that hold responses back. */
export type Hold = 'provokeRaces' | 'slowNetwork';

/** Called as a request starts. Undefined unless responses are held back; else resolves when its response may land. */
export type HoldBack = (resource: Resource) => ((cancelled: () => boolean) => Promise<void>) | undefined;

// Long enough for a person to type the next letter or click the next tab.
const HOLD_MS = 1000;
const SLOW_MS = 1500;
const MAX_HOLD_MS = 6000;
const GAP_MS = 40;
const HOLDS: Hold[] = ['provokeRaces', 'slowNetwork'];

export function createHoldBack(options: () => Options, onHeld: (hold: Hold) => void): HoldBack {
  const isOn = (hold: Hold): boolean => options()[hold] === true;
  return (resource) => {
    if (!HOLDS.some(isOn)) return undefined;
    HOLDS.filter(isOn).forEach((hold) => onHeld(hold));
    const { instance, effect } = resource.owner;
    const isNewer = (other: Resource): boolean =>
      other.kind === 'request' && other.owner.effect === effect && other.work.turn.order > resource.work.turn.order;
    const mustWait = (): boolean => {
      const waited = now() - resource.startedAt;
      if (isOn('slowNetwork') && waited < SLOW_MS) return true;
      if (!isOn('provokeRaces')) return false;
      return waited < HOLD_MS || (waited < MAX_HOLD_MS && [...(instance.resources ?? [])].some(isNewer));
    };
    return async (cancelled) => {
      const goesOn = (): boolean => HOLDS.some(isOn) && !cancelled();
      while (goesOn() && mustWait()) await sleep(GAP_MS / 4);
      // Lets the newer response be read and rendered first.
      if (goesOn()) await sleep(GAP_MS * 2);
    };
  };
}
