import {
  allReadsOf,
  callbacksPassedTo,
  codeOf,
  dependenciesAt,
  effectAt,
  feeds,
  type FunctionNode,
  handlersAssignedIn,
  isOnlyTested,
  listsAllItReads,
  type Node,
  subscriberOf,
} from '../../code';
import { kindOf } from '../../ownership/kinds';
import { isOneShot } from '../../ownership/owners';
import type { Frame, Frames } from '../../source/frames';
import { hookCallOf } from '../../stack/mapped';
import type { ResourceKind } from '../../types';
import { inputOf } from '../shared/inputs';
import { placeOf } from '../shared/places';
import { type Stale, staleValueOf } from '../shared/stale-values';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located, Stale {
  kind: ResourceKind;
  /** The code that reads the old value, and its variable. */
  read: string;
  variable: string;
  /** The old value goes into its own setter. */
  feedsItself: boolean;
  hasEffectEvent: boolean;
}

/** Most effects do, and that shows in the effect's own file. A listed function may still be an old one. */
async function listsAll({ effect, deps }: Seen, frames: Frames): Promise<boolean> {
  const [at] = await frames.ofHook(hookCallOf(effect.site.stack));
  const written = await effectAt(at);
  const listed = (await dependenciesAt(at)).flatMap((node, index) =>
    node && typeof deps[index] !== 'function' ? node : [],
  );
  return !!written && listsAllItReads(written.callback, listed);
}

async function callbacksOf({ caller }: Seen, effect: FunctionNode, at: Frame, frames: Frames): Promise<Node[]> {
  if ('write' in caller) return subscriberOf((await frames.of(caller.write)) ?? [], effect, at.source);
  const { resource, event } = caller;
  return kindOf(resource).hasHandlers || resource.api === `on${event}`
    ? handlersAssignedIn(effect, `on${event}`)
    : callbacksPassedTo(resource.api, (await frames.of(resource.stack)) ?? [], effect);
}

export const readFacts: ReadFacts<Seen, Facts, 'lists-all' | 'not-the-apps' | 'unchanged'> = async (
  seen,
  instance,
  context,
) => {
  const { frames, hasEffectEvent } = context;
  if (await listsAll(seen, frames)) return 'lists-all';
  const { at, stack } = await placeOf(seen.effect, frames);
  const written = await effectAt(at);
  if (!at || !written) return 'not-the-apps';
  const resource = 'resource' in seen.caller ? seen.caller.resource : undefined;
  const { kind = 'subscription', detail = 'a handler' } = resource ?? {};

  const callbacks = await callbacksOf(seen, written.callback, at, frames);
  // A timeout fires once, and a branch that it did not take is never taken.
  for await (const [{ node, identifier }, origin] of allReadsOf(callbacks, stack, !resource || !isOneShot(resource))) {
    const stale = await staleValueOf(origin, seen, stack, frames);
    if (!stale || (isOnlyTested(node) && !stale.seen === !stale.current)) continue;
    context.explains(['missing-dependency'], at);
    return {
      ...stale,
      place: { at, stack, inputs: inputOf(origin), resource: { kind, detail } },
      component: tag(instance),
      kind,
      read: codeOf(node),
      variable: identifier.name,
      feedsItself: feeds(node, stale.setter),
      hasEffectEvent,
    };
  }
  return 'unchanged';
};
