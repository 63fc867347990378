import type { Held } from '../../ownership/model';
import { isObject } from '../../platform';
import type { Stack } from '../../stack';
import { sameContent } from '../../values/compare';
import { defineRule, type Rule, type Watch } from '../rule';

export interface Facts {
  held: Held;
  event: string;
  props: Map<string, { seen: unknown; current: unknown }>;
  states: { stack: Stack; seen: unknown; current: unknown }[];
}

// A callback that fires often is looked at less and less often.
const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;

const watch: Watch<Facts> = ({ raise, isFirst, originsFor }) => {
  const looks = new WeakMap<Held, number>();
  return {
    fired(held) {
      const { effect, instance, kind, endedAt, props: seenProps, seen } = held.owner;
      if (kind !== 'effect' || !effect || endedAt || effect.due || (!seen && seenProps === instance.props)) return;
      const count = (looks.get(held) ?? 0) + 1;
      looks.set(held, count);
      if (count > 32 && !isPowerOfTwo(count)) return;

      const origins = originsFor(instance);
      const props: Facts['props'] = new Map();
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
      raise(instance, { held, event: held.lastEvent, props, states });
    },
  };
};

/** The callback of an effect's live resource fires after props or state have changed. Its verdict finds what it reads. */
export const staleClosure: Rule<'stale-closure'> = defineRule('stale-closure', watch, () => import('./verdict'));
