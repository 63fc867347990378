import type { Touch } from '../../ownership/events';
import { kindOf } from '../../ownership/kinds';
import type { Owner, Resource, Work, Write } from '../../ownership/model';
import { isLibrarysCall } from '../../stack';
import { isBrief } from '../shared/timers';
import type { RuleHooks } from '../rule';

export type CostName = Touch | 'request' | 'rebuild' | 'timer' | 'state' | 'time';

/** The only costs that count in a library. */
export const rebuilds = (cost: CostName): boolean => cost === 'request' || cost === 'rebuild';

/** Something that a run did. */
export interface Cost {
  name: CostName;
  /** Completes "Each run …". */
  words: string;
  /** It counts only where two runs have the same. */
  value?: string;
  /** For what shows only later. */
  counts?(): boolean;
}

// A frame's worth.
const LONG_RUN_MS = 16;
const MAX_COSTS = 12;

const TOUCHES: Record<Exclude<Touch, 'selection'>, string> = {
  title: 'sets the same title again',
  'storage write': 'writes the same value to storage again',
  navigation: 'writes the same history entry again',
  focus: 'moves the focus',
  message: 'sends a message again',
};

/** Only a timer that the run before did not get to finish is restarted. A library's throttle sets one when it needs one. */
function costOfTimer(timer: Resource): Cost | undefined {
  const { kind, owner, detail, stack } = timer;
  const before = owner.effect?.recent?.findLast((other) => other.kind === kind && other.owner !== owner);
  if (!before || before.status === 'fired' || isBrief(timer)) return undefined;
  if (kind === 'timeout' && owner.effect?.site.writer === 'app' && isLibrarysCall(stack)) return undefined;
  return {
    name: 'timer',
    words: before.status === 'alive' ? `starts one more ${kind} (${detail})` : `restarts its ${kind} (${detail})`,
  };
}

function costOfStart(resource: Resource): Cost | undefined {
  const { work, isCostly } = kindOf(resource);
  if (work === 'request') return { name: 'request', words: `sends ${resource.detail} again` };
  if (isCostly) return { name: 'rebuild', words: `creates ${resource.detail} again` };
  if (resource.kind === 'sound') return { name: 'rebuild', words: 'restarts its sound' };
  return work === 'timer' ? costOfTimer(resource) : undefined;
}

/** What an updater or a reducer makes of a write shows once a render has seen the state change. */
function costOfWrite({ mode, payload, state, work }: Write): Cost | undefined {
  if (mode === 'value' && Object.is(payload, state.latest)) return undefined;
  const counts = mode === 'value' || mode === 'store' ? undefined : (): boolean => state.changedAt > work.owner.order;
  return { name: 'state', words: 'sets state', counts };
}

export interface CostWatch {
  hooks: RuleHooks;
  /** What at least two of the runs did. The latest may not have got to what it awaits. */
  commonCostsOf(runs: Owner[]): Cost[];
  mayHaveCost(run: Owner): boolean;
}

const isSame = (one: Cost, other: Cost): boolean => one.name === other.name && one.value === other.value;

export function watchCosts(): CostWatch {
  const costs = new WeakMap<Owner, Cost[]>();

  function note({ owner, driven, step }: Work, cost: () => Cost | undefined): void {
    // What a listener or a timer does later would be done with no re-run too.
    if (owner.kind !== 'effect' || !owner.effect || owner.effect.runs < 2 || driven || step === 'cleanup') return;
    const [known, next] = [costs.get(owner) ?? [], cost()];
    const isNew = next && !known.some((one) => isSame(one, next) && !one.counts);
    if (isNew && known.length < MAX_COSTS) costs.set(owner, [...known, next]);
  }

  const costsOf = (run: Owner): Cost[] => [
    ...(costs.get(run) ?? []).filter(({ counts }) => counts?.() ?? true),
    ...(run.took > LONG_RUN_MS ? [{ name: 'time' as const, words: `takes about ${Math.round(run.took)} ms` }] : []),
  ];

  return {
    hooks: {
      started: (resource) => note(resource.work, () => costOfStart(resource)),
      wrote: (write) => note(write.work, () => costOfWrite(write)),
      touched: (work, name, value) => name !== 'selection' && note(work, () => ({ name, words: TOUCHES[name], value })),
    },
    mayHaveCost: (run) => costs.has(run) || run.took > LONG_RUN_MS,
    commonCostsOf(runs) {
      const byRun = runs.map(costsOf);
      const isCommon = (cost: Cost): boolean => byRun.filter((all) => all.some((one) => isSame(one, cost))).length > 1;
      return [
        ...new Map(
          byRun
            .flat()
            .filter(isCommon)
            .map((cost) => [cost.name, cost]),
        ).values(),
      ];
    },
  };
}
