import type { Events } from '../../ownership/events';
import type { Instance, Owner, Resource, State, Work } from '../../ownership/model';
import { idAt, idsAt, isFormerId } from '../../report/ids';
import { placeAt } from '../identity';
import type { Frame, Frames } from '../../source/frames';
import type { Stack } from '../../stack';
import type { Finding } from '../../types';

/** Something that may prove a fix, if it happened at the finding's place. */
export interface Observation {
  owner: Owner;
  /** Where it was started, if that is what tells the place. Otherwise the owner's effect does. */
  stacks?: Stack[];
  /** The fix may stand in any effect of the finding's file. */
  isInAnyEffect?: boolean;
  /** It shows the fix itself. Any other observation counts only once the code has changed. */
  isDirect?: boolean;
  /** What had changed by then. One of them must be an input whose change brought the fault out. */
  changed?: (string | State)[];
  /** Asked once the page has settled. */
  holds?(frames: Frames): boolean | Promise<boolean>;
}

export type Observe = (observation: Observation) => void;

/** Listens for what has to be seen of a place before its silence counts. */
export type Proof = (finding: Finding, observe: Observe, runningWork: () => Work | undefined) => Partial<Events>;

/** Whether one of the frames stands at the finding's call. */
export async function hasPlaceOf(finding: Finding, frames: Frame[]): Promise<boolean> {
  const { id, rule, component, resource } = finding;
  const former = isFormerId(id) ? await import('../former-ids') : undefined;
  for (const at of frames) {
    const place = await placeAt(at, resource?.kind);
    const here = former?.formerIdentityOf({ rule, component, kind: resource?.kind, at, stack: [] }).formerIds;
    const ids = idsAt(place, finding);
    if ((here ?? [idAt(rule, component, place)]).some((one) => ids.includes(one))) return true;
  }
  return false;
}

// A class's or a handler's resource is released a moment before the unmount is seen.
export const UNMOUNT_LAG_MS = 50;

export const unmountedAt = ({ status, unmountedAt: at }: Instance): number => (status === 'unmounted' ? at : 0);

export const hasEnded = (owner: Owner): boolean => owner.endedAt > 0 || owner.instance.status !== 'mounted';

/** The app did not get the data, so what it does with the data was not tested. */
export const hasFailed = ({ kind, lastEvent }: Resource): boolean => kind === 'request' && lastEvent === 'error';

export const isWaiting = ({ resources }: Instance): boolean =>
  [...(resources ?? [])].some(({ kind }) => kind === 'request');

export const lastRunsOfUnmounted = ({ effects, status }: Instance): Owner[] =>
  status === 'unmounted' ? effects.flatMap((effect) => effect?.latest ?? []) : [];
