import type { Resource } from '../ownership/model';
import { now, sleep } from '../platform';

/** Called as a request starts. Undefined unless races are being provoked; else resolves when its response may land. */
export type HoldBack = (resource: Resource) => ((cancelled: () => boolean) => Promise<void>) | undefined;

// Long enough for a person to type the next letter or click the next tab.
const HOLD_MS = 1000;
const MAX_HOLD_MS = 6000;
const GAP_MS = 40;

export function createHoldBack(isOn: () => boolean): HoldBack {
  return (resource) => {
    if (!isOn()) return undefined;
    const { instance, effect } = resource.owner;
    const isNewer = (other: Resource): boolean =>
      other.kind === 'request' && other.owner.effect === effect && other.work.turn.order > resource.work.turn.order;
    const mustWait = (): boolean => {
      const waited = now() - resource.startedAt;
      return waited < HOLD_MS || (waited < MAX_HOLD_MS && [...(instance.resources ?? [])].some(isNewer));
    };
    return async (cancelled) => {
      const goesOn = (): boolean => isOn() && !cancelled();
      while (goesOn() && mustWait()) await sleep(GAP_MS / 4);
      // Lets the newer response be read and rendered first.
      if (goesOn()) await sleep(GAP_MS * 2);
    };
  };
}
