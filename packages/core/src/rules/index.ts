import { asyncEffect } from './async-effect';
import { derivedState } from './derived-state';
import { effectChain } from './effect-chain';
import { effectLoop } from './effect-loop';
import { eventInEffect } from './event-in-effect';
import { everyRender } from './every-render';
import { leak } from './leak';
import { overloadedEffect } from './overloaded-effect';
import { renderSideEffect } from './render-side-effect';
import { staleClosure } from './stale-closure';
import { staleUpdate } from './stale-update';
import { updateAfterUnmount } from './update-after-unmount';

export const rules = [
  leak,
  staleUpdate,
  updateAfterUnmount,
  effectLoop,
  everyRender,
  renderSideEffect,
  asyncEffect,
  staleClosure,
  derivedState,
  effectChain,
  eventInEffect,
  overloadedEffect,
];

export const RULE_NAMES = rules.map(({ name }) => name);
