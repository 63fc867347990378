import type { Finding } from '../types';
import { watchAsyncEffect } from './async-effect/watch';
import { watchCleanupNavigation } from './cleanup-navigation/watch';
import { watchDerivedState } from './derived-state/watch';
import { watchEffectChain } from './effect-chain/watch';
import { watchEffectLoop } from './effect-loop/watch';
import { watchEndedRuns } from './ended-run/watch';
import { watchEventInEffect } from './event-in-effect/watch';
import { watchEveryRender } from './every-render/watch';
import { watchLeak } from './leak/watch';
import { watchLostInput } from './lost-input/watch';
import { watchMissingDependency } from './missing-dependency/watch';
import { watchOverloadedEffect } from './overloaded-effect/watch';
import { watchReconnectLoop } from './reconnect-loop/watch';
import { watchRenderSideEffect } from './render-side-effect/watch';
import { watchRepeatedRequest } from './repeated-request/watch';
import { watchRestartedInterval } from './restarted-interval/watch';
import { defineRule, type Rule } from './rule';
import { watchSecondRun } from './second-run/watch';
import { watchStaleClosure } from './stale-closure/watch';
import { watchStaleUpdate } from './stale-update/watch';
import { watchUpdateAfterUnmount } from './update-after-unmount/watch';
import { watchWipedOnMount } from './wiped-on-mount/watch';

const ONLY_HINTS = { onlyHints: true };

export const rules: Rule[] = [
  defineRule('leak', watchLeak, () => import('./leak/judge')),
  defineRule('stale-update', watchStaleUpdate, () => import('./stale-update/causes')),
  defineRule('update-after-unmount', watchUpdateAfterUnmount, () => import('./update-after-unmount/causes')),
  defineRule('effect-loop', watchEffectLoop, () => import('./effect-loop/causes')),
  defineRule('every-render', watchEveryRender, () => import('./every-render/causes')),
  defineRule('render-side-effect', watchRenderSideEffect, () => import('./render-side-effect/causes')),
  defineRule('async-effect', watchAsyncEffect, () => import('./async-effect/causes')),
  defineRule('stale-closure', watchStaleClosure, () => import('./stale-closure/causes')),
  defineRule('missing-dependency', watchMissingDependency, () => import('./missing-dependency/causes')),
  defineRule('lost-input', watchLostInput, () => import('./lost-input/causes')),
  defineRule('restarted-interval', watchRestartedInterval, () => import('./restarted-interval/causes')),
  defineRule('second-run', watchSecondRun, () => import('./second-run/causes')),
  defineRule('cleanup-navigation', watchCleanupNavigation, () => import('./cleanup-navigation/causes')),
  defineRule('reconnect-loop', watchReconnectLoop, () => import('./reconnect-loop/causes')),
  defineRule('derived-state', watchDerivedState, () => import('./derived-state/causes'), ONLY_HINTS),
  defineRule('effect-chain', watchEffectChain, () => import('./effect-chain/causes'), ONLY_HINTS),
  defineRule('event-in-effect', watchEventInEffect, () => import('./event-in-effect/causes'), ONLY_HINTS),
  defineRule('overloaded-effect', watchOverloadedEffect, () => import('./overloaded-effect/causes'), ONLY_HINTS),
  defineRule('every-render', watchRepeatedRequest, () => import('./repeated-request/causes'), {
    causes: ['repeats-request'],
  }),
  defineRule('stale-update', watchEndedRuns, () => import('./ended-run/causes'), {
    causes: ['left-loading', 'late-timeout'],
  }),
  defineRule('lost-input', watchWipedOnMount, () => import('./wiped-on-mount/causes'), {
    causes: ['storage-wiped', 'url-value-reset'],
  }),
];

export const RULE_NAMES = [...new Set(rules.map(({ name }) => name))];

export const ruleOf = ({ rule, cause }: Finding): Rule | undefined =>
  rules.findLast(({ name, causes }) => name === rule && (causes?.some((id) => cause === `${rule}/${id}`) ?? true));
