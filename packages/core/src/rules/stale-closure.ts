import { sameContent } from '../ownership/compare';
import type { Held } from '../ownership/model';
import { isObject } from '../platform';
import type { Rule } from './rule';
import type { Facts } from './suspicions';

// A callback that fires often is looked at less and less often.
const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;

/** The callback of an effect's live resource fires after props or state have changed. Its verdict finds what it reads. */
export const staleClosure: Rule = ({ raise, isFirst, originsFor }) => {
  const looks = new WeakMap<Held, number>();
  return {
    fired(held) {
      const { effect, instance, kind, endedAt, props: seenProps, seen } = held.owner;
      if (kind !== 'effect' || !effect || endedAt || effect.due || (!seen && seenProps === instance.props)) return;
      const count = (looks.get(held) ?? 0) + 1;
      looks.set(held, count);
      if (count > 32 && !isPowerOfTwo(count)) return;

      const origins = originsFor(instance);
      const props: Facts['stale-closure']['props'] = new Map();
      if (isObject(seenProps) && isObject(instance.props)) {
        for (const name of Object.keys({ ...seenProps, ...instance.props })) {
          const values = { seen: seenProps[name], current: instance.props[name] };
          if (!sameContent(values.seen, values.current, origins)) props.set(name, values);
        }
      }
      const changed = [...(seen ?? [])].filter(([state, value]) => !sameContent(value, state.value));
      const topic = [
        'stale-closure',
        held.family,
        held.delay,
        held.lastEvent,
        ...props.keys(),
        ...changed.map(([state]) => instance.states.indexOf(state)),
      ];
      if (props.size + changed.length === 0 || !isFirst(effect.site, topic.join())) return;
      const states = changed.flatMap(([{ stack, value: current }, value]) =>
        stack ? { stack, seen: value, current } : [],
      );
      raise({ rule: 'stale-closure', instance, facts: { held, event: held.lastEvent, props, states } });
    },
  };
};
