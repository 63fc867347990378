import { isObject } from '../platform';
import type { Rule } from './rule';

/** The effect's callback returns a promise. */
export const asyncEffect: Rule = ({ raise, isFirst }) => ({
  ran({ effect, instance }, _, result) {
    if (!effect || !isObject(result) || !('then' in result) || !isFirst(effect, 'async-effect')) return;
    raise({ rule: 'async-effect', instance, facts: { effect } });
  },
});
