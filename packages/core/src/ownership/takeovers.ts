import type { Effect, EffectCode, Resource, Instance, Owner, Work } from './model';
import { dismiss, isOneShot, noteFormerOwner, workOf } from './owners';

export interface TakeoverHost {
  isUnmounted(instance: Instance): boolean;
  /** The latest run of the same effect in a mounted instance, one of whose memoized callbacks is running. */
  runningSibling(effect: Effect): Owner | undefined;
}

// A job changes hands within its first steps. Each search walks the trees, so those that find nothing are counted.
const MAX_REARMS = 2;
const MAX_MISSES = 50;

/**
 * Instances of one hook may share a job, such as a retry: the last timer of one that has left calls into one that is
 * still mounted. Returns the work that a new resource belongs to, which from then on is the mounted one's.
 */
export function createTakeovers(host: TakeoverHost): (work: Work) => Work {
  const successors = new WeakMap<Resource, Owner>();
  const misses = new WeakMap<EffectCode, number>();

  function search(effect: Effect, timer: Resource): Owner | undefined {
    const { code } = effect.site;
    const missed = misses.get(code) ?? 0;
    if (code.mounted === 0 || missed >= MAX_MISSES || timer.rearms > MAX_REARMS) return undefined;
    const successor = host.runningSibling(effect);
    misses.set(code, successor ? 0 : missed + 1);
    if (!successor) return undefined;
    successors.set(timer, successor);
    noteFormerOwner(successor.instance, effect.instance.path.name);
    dismiss(timer);
    return successor;
  }

  return (work) => {
    const { owner, via: timer, awaited } = work;
    if (!owner.endedAt || !owner.effect || !timer || !isOneShot(timer) || !host.isUnmounted(owner.instance))
      return work;
    // After an await, the sibling's function has no caller on the stack, and cannot be seen there.
    const successor = (awaited && successors.get(timer)) || search(owner.effect, timer);
    return successor ? { ...workOf(successor, 'callback'), driven: true, awaited } : work;
  };
}
