import type { Effect } from '../../ownership/model';
import { isObject } from '../../platform';
import { peek } from '../../values/look';
import type { Watch } from '../rule';

export interface Seen {
  effect: Effect;
}

/** The effect's callback returns a promise. */
export const watchAsyncEffect: Watch<Seen> = ({ raise, isFirst }) => ({
  returned({ effect, instance }, result) {
    if (!effect || !isObject(result) || !peek(result, 'then') || !isFirst(effect, 'async-effect')) return;
    raise(instance, { effect });
  },
});
