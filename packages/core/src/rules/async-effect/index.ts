import type { Effect } from '../../ownership/model';
import { isObject } from '../../platform';
import { peek } from '../../values/look';
import { defineRule, type Rule, type Watch } from '../rule';

export interface Facts {
  effect: Effect;
}

const watch: Watch<Facts> = ({ raise, isFirst }) => ({
  returned({ effect, instance }, result) {
    if (!effect || !isObject(result) || !peek(result, 'then') || !isFirst(effect, 'async-effect')) return;
    raise(instance, { effect });
  },
});

/** The effect's callback returns a promise. */
export const asyncEffect: Rule<'async-effect'> = defineRule('async-effect', watch, () => import('./verdict'));
