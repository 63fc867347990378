import { guarded } from '../../../platform/guard';
import type { Resource, Instance, Owner, Start } from '../../../ownership/model';
import { createOwner, workOf } from '../../../ownership/owners';
import type { Given } from '../../../code';
import { microtask, now } from '../../../platform';
import { appFramesOf, type Stack } from '../../../stack';
import type { RuleHooks, WatchContext } from '../../rule';
import type { Candidates } from '../candidates';

/** Code that names a method such as `subscribe` has run. Only its source can tell whether it left a subscription. */
export interface Subscriber {
  type: 'subscriber';
  owner: Owner;
  /** Leads to the code: an effect's hook, a class's construction, or the first hook of a render. */
  stack: Stack;
  given: Given;
  hold(start: Omit<Start, 'kind'>): Resource;
  /** Says that this code subscribes to nothing that it does not end, however it is run. */
  noteClean(): void;
}

// After these, a run is read only if its dependencies may take it down another branch.
const MAX_RUNS = 8;
const REPEATED_RENDERS = 3;

export function watchSubscribers(
  { raise, registry, isFirst }: WatchContext<Subscriber>,
  { flag }: Candidates,
): RuleHooks {
  const clean = new WeakSet<Stack>();
  const renders = new WeakMap<Instance, number>();

  function enqueue(owner: Owner, stack: Stack, isRepeat = false): void {
    const [at, { props, deps, contexts = [] }] = [now(), owner];
    function hold(start: Omit<Start, 'kind'>): Resource {
      const resource = registry.start(workOf(owner), { ...start, kind: 'subscription', stack, at }, hold);
      if (isRepeat) flag(resource, 'rerun', []);
      return resource;
    }
    if (owner.kind === 'render') owner.props = owner.contexts = undefined;
    raise(owner.instance, {
      type: 'subscriber',
      owner,
      stack,
      given: { props, deps, contexts },
      hold,
      noteClean: () => clean.add(stack),
    });
  }

  return {
    ran(run) {
      const { effect, instance } = run;
      if (effect?.site.writer !== 'app') return;
      const { code, stack } = effect.site;
      // It may call a function of the component's that subscribes.
      if (!(code.maySubscribe || renders.has(instance)) || clean.has(stack)) return;
      if (run.hasCleanup && !renders.has(instance) && !code.mayLeaveSubscription) return;
      if (effect.runs <= MAX_RUNS || isFirst(effect, `subscribes with ${run.deps?.map(Boolean)}`)) enqueue(run, stack);
    },
    didMount(run) {
      const stack = run.effect?.site.built;
      if (stack && run.effect?.site.code.maySubscribe && !clean.has(stack)) enqueue(run, stack);
    },
    renderedSubscriber(instance, stack, inputs) {
      const count = (renders.get(instance) ?? 0) + 1;
      renders.set(instance, count);
      if ((count !== 1 && count !== REPEATED_RENDERS) || clean.has(stack)) return;
      if (!appFramesOf(stack)[1] && !instance.path.isApps) return void clean.add(stack);
      const owner = createOwner('render', instance);
      microtask(guarded(() => enqueue(Object.assign(owner, inputs), stack, count > 1)));
    },
  };
}
