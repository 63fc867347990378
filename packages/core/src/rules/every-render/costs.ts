import { kindOf } from '../../ownership/kinds';
import type { Resource, Owner, Work, Write } from '../../ownership/model';
import { isLibrarysCall } from '../../stack';
import type { RuleHooks } from '../rule';

/** Something that a run did. */
export interface Cost {
  name: 'request' | 'connection' | 'timer' | 'state' | 'focus' | 'time' | 'listener' | 'same state';
  /** Completes "Each run …". */
  words: string;
  /** It built an observer, a socket, a worker or a request anew. */
  rebuilds?: boolean;
}

export const isHarmful = ({ name }: Cost): boolean => name !== 'listener' && name !== 'same state';

// A frame's worth.
const LONG_RUN_MS = 16;

/** A throttle or a batch in a library sets its timeout when it needs one. The effect restarts nothing. */
const isLibrarysTimeout = ({ kind, owner, stack }: Resource): boolean =>
  kind === 'timeout' && owner.effect?.site.writer === 'app' && isLibrarysCall(stack);

const isOneMore = ({ kind, owner }: Resource): boolean =>
  !!owner.effect?.recent?.some((other) => other.kind === kind && other.owner !== owner && other.status === 'alive');

function costOfStart(resource: Resource): Cost | undefined {
  if (resource.kind === 'subscription' || resource.kind === 'scroll-lock' || isLibrarysTimeout(resource))
    return undefined;
  const { work, isCostly } = kindOf(resource);
  if (work === 'request') return { name: 'request', words: `sends ${resource.detail} again`, rebuilds: true };
  if (isCostly) return { name: 'connection', words: `starts ${resource.detail} anew`, rebuilds: true };
  if (work === 'timer') {
    const timer = `${resource.kind.replace('-', ' ')} (${resource.detail})`;
    return { name: 'timer', words: isOneMore(resource) ? `starts one more ${timer}` : `starts its ${timer} over` };
  }
  return resource.kind === 'listener'
    ? { name: 'listener', words: 'swaps a listener' }
    : { name: 'connection', words: `starts its ${resource.kind.replace('-', ' ')} anew` };
}

const isNoChange = ({ mode, payload, state }: Write): boolean => mode === 'value' && Object.is(payload, state.latest);

export interface CostWatch {
  hooks: RuleHooks;
  /** What at least two of the runs did. The latest may not have got to what it awaits. */
  commonCostsOf(runs: Owner[]): Cost[];
}

export function watchCosts(): CostWatch {
  const costs = new WeakMap<Owner, Cost[]>();

  function note({ owner, driven, step }: Work, cost: () => Cost | undefined): void {
    // What a listener or a timer does later would be done with no re-run too.
    if (owner.kind !== 'effect' || !owner.effect || owner.effect.runs < 2 || driven || step === 'cleanup') return;
    const [known, next] = [costs.get(owner) ?? [], cost()];
    if (next && !known.some(({ name }) => name === next.name)) costs.set(owner, [...known, next]);
  }

  const costsOf = (run: Owner): Cost[] => [
    ...(costs.get(run) ?? []),
    ...(run.took > LONG_RUN_MS ? [{ name: 'time' as const, words: `takes about ${Math.round(run.took)} ms` }] : []),
  ];

  return {
    hooks: {
      started: (resource) => note(resource.work, () => costOfStart(resource)),
      wrote: (write) =>
        note(write.work, () =>
          isNoChange(write)
            ? { name: 'same state', words: 'sets a state to what it was' }
            : { name: 'state', words: 'sets state' },
        ),
      touched: (work, what) => what === 'focus' && note(work, () => ({ name: 'focus', words: 'moves the focus' })),
    },
    commonCostsOf(runs) {
      const all = runs.flatMap(costsOf);
      const isCommon = (cost: Cost): boolean => all.filter(({ name }) => name === cost.name).length > 1;
      const common = new Map(all.filter(isCommon).map((cost) => [cost.name, cost]));
      if (common.has('state')) common.delete('same state');
      return [...common.values()];
    },
  };
}
