import type { RuleName } from '@react-effect-monitor/core';
import asyncEffect from '../../../../../../docs/rules/async-effect.md?raw';
import cleanupNavigation from '../../../../../../docs/rules/cleanup-navigation.md?raw';
import derivedState from '../../../../../../docs/rules/derived-state.md?raw';
import effectChain from '../../../../../../docs/rules/effect-chain.md?raw';
import effectLoop from '../../../../../../docs/rules/effect-loop.md?raw';
import eventInEffect from '../../../../../../docs/rules/event-in-effect.md?raw';
import everyRender from '../../../../../../docs/rules/every-render.md?raw';
import leak from '../../../../../../docs/rules/leak.md?raw';
import lostInput from '../../../../../../docs/rules/lost-input.md?raw';
import missingDependency from '../../../../../../docs/rules/missing-dependency.md?raw';
import overloadedEffect from '../../../../../../docs/rules/overloaded-effect.md?raw';
import reconnectLoop from '../../../../../../docs/rules/reconnect-loop.md?raw';
import renderSideEffect from '../../../../../../docs/rules/render-side-effect.md?raw';
import restartedInterval from '../../../../../../docs/rules/restarted-interval.md?raw';
import secondRun from '../../../../../../docs/rules/second-run.md?raw';
import staleClosure from '../../../../../../docs/rules/stale-closure.md?raw';
import staleUpdate from '../../../../../../docs/rules/stale-update.md?raw';
import updateAfterUnmount from '../../../../../../docs/rules/update-after-unmount.md?raw';

/** A saved finding can name a rule of another release, which has no page here. */
export const PAGES: Record<string, string> = {
  'async-effect': asyncEffect,
  'cleanup-navigation': cleanupNavigation,
  'derived-state': derivedState,
  'effect-chain': effectChain,
  'effect-loop': effectLoop,
  'event-in-effect': eventInEffect,
  'every-render': everyRender,
  leak,
  'lost-input': lostInput,
  'missing-dependency': missingDependency,
  'overloaded-effect': overloadedEffect,
  'reconnect-loop': reconnectLoop,
  'render-side-effect': renderSideEffect,
  'restarted-interval': restartedInterval,
  'second-run': secondRun,
  'stale-closure': staleClosure,
  'stale-update': staleUpdate,
  'update-after-unmount': updateAfterUnmount,
} satisfies Record<RuleName, string>;
