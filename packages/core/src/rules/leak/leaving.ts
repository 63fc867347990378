import type { Instance, Resource } from '../../ownership/model';
import type { RuleHooks } from '../rule';

/** Sees an event handler navigate away from its own component. A timeout that it sets is meant to outlive that. */
export function watchLeaving(): { hooks: RuleHooks; isMeantToOutlive(resource: Resource): boolean } {
  // By its order, which all handlers of one event share.
  let navigatingEvent: number | undefined;
  const leftBy = new WeakMap<Instance, number>();

  return {
    isMeantToOutlive: ({ kind, owner, work, parent }) =>
      kind === 'timeout' && !parent && leftBy.get(owner.instance) === work.turn.order,
    hooks: {
      touched({ owner, turn }, what) {
        if (what === 'navigation' && owner.kind === 'handler') navigatingEvent = turn.order;
      },
      userActed({ type }) {
        // A control that leaves the page loses the focus.
        if (type !== 'focusout') navigatingEvent = undefined;
      },
      unmounted: (instance) => void (navigatingEvent === undefined || leftBy.set(instance, navigatingEvent)),
    },
  };
}
