import { rules } from '.';
import { now } from '../platform';
import type { Candidate } from './analyzer';
import type { RuleHooks, Surroundings } from './rule';

export interface RulesHost extends Omit<Surroundings, 'isFirst' | 'timesCleared'> {
  raise(candidate: Candidate): void;
}

export interface RunningRules {
  hooks: RuleHooks[];
  /** What was raised once may be raised again. */
  forgetFirsts(): void;
}

export function startRules({ raise, ...surroundings }: RulesHost): RunningRules {
  let firsts = new WeakMap<object, Set<string>>();
  let timesCleared = 0;

  function isFirst(subject: object, topic: string): boolean {
    const topics = firsts.get(subject) ?? new Set();
    if (topics.has(topic)) return false;
    firsts.set(subject, topics.add(topic));
    return true;
  }

  return {
    hooks: rules.flatMap(({ name, start }) =>
      start({ ...surroundings, isFirst, timesCleared: () => timesCleared }, (instance, analysis, priority) =>
        raise({ rule: name, instance, analysis, priority, raisedAt: now(), validFrom: instance.validFrom }),
      ),
    ),
    forgetFirsts() {
      firsts = new WeakMap();
      timesCleared++;
    },
  };
}
