import { watchAsyncEffect } from './async-effect/watch';
import { watchCleanupNavigation } from './cleanup-navigation/watch';
import { watchDerivedState } from './derived-state/watch';
import { watchEffectChain } from './effect-chain/watch';
import { watchEffectLoop } from './effect-loop/watch';
import { watchEventInEffect } from './event-in-effect/watch';
import { watchEveryRender } from './every-render/watch';
import { watchLeak } from './leak/watch';
import { watchLostInput } from './lost-input/watch';
import { watchMissingDependency } from './missing-dependency/watch';
import { watchOverloadedEffect } from './overloaded-effect/watch';
import { watchReconnectLoop } from './reconnect-loop/watch';
import { watchRenderSideEffect } from './render-side-effect/watch';
import { watchRestartedInterval } from './restarted-interval/watch';
import { defineRule, type Rule } from './rule';
import { watchSecondRun } from './second-run/watch';
import { watchStaleClosure } from './stale-closure/watch';
import { watchStaleUpdate } from './stale-update/watch';
import { watchUpdateAfterUnmount } from './update-after-unmount/watch';

const ONLY_HINTS = { onlyHints: true };

export const rules: Rule[] = [
  defineRule('leak', watchLeak, () => import('./leak/analyze')),
  defineRule('stale-update', watchStaleUpdate, () => import('./stale-update/analyze')),
  defineRule('update-after-unmount', watchUpdateAfterUnmount, () => import('./update-after-unmount/analyze')),
  defineRule('effect-loop', watchEffectLoop, () => import('./effect-loop/analyze')),
  defineRule('every-render', watchEveryRender, () => import('./every-render/analyze')),
  defineRule('render-side-effect', watchRenderSideEffect, () => import('./render-side-effect/analyze')),
  defineRule('async-effect', watchAsyncEffect, () => import('./async-effect/analyze')),
  defineRule('stale-closure', watchStaleClosure, () => import('./stale-closure/analyze')),
  defineRule('missing-dependency', watchMissingDependency, () => import('./missing-dependency/analyze')),
  defineRule('lost-input', watchLostInput, () => import('./lost-input/analyze')),
  defineRule('restarted-interval', watchRestartedInterval, () => import('./restarted-interval/analyze')),
  defineRule('second-run', watchSecondRun, () => import('./second-run/analyze')),
  defineRule('cleanup-navigation', watchCleanupNavigation, () => import('./cleanup-navigation/analyze')),
  defineRule('reconnect-loop', watchReconnectLoop, () => import('./reconnect-loop/analyze')),
  defineRule('derived-state', watchDerivedState, () => import('./derived-state/analyze'), ONLY_HINTS),
  defineRule('effect-chain', watchEffectChain, () => import('./effect-chain/analyze'), ONLY_HINTS),
  defineRule('event-in-effect', watchEventInEffect, () => import('./event-in-effect/analyze'), ONLY_HINTS),
  defineRule('overloaded-effect', watchOverloadedEffect, () => import('./overloaded-effect/analyze'), ONLY_HINTS),
];

export const RULE_NAMES = rules.map(({ name }) => name);
