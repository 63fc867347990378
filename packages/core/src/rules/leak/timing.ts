// What the source says of a timeout or a listener: whose it is, and whether it can still act.

import {
  type Call,
  callAt,
  callbacksGivenTo,
  isGuardedByFlag,
  isGuardedByRef,
  isHandedIn,
  isInComponent,
  isInside,
  effectAt as writtenEffectAt,
  isOwnWait,
  onlySetsOwnState,
  removesItsElement,
  removesItself,
} from '../../code';
import type { Resource } from '../../ownership/model';
import type { Frame, Frames } from '../../source/frames';
import { rawTextOf } from '../../stack';
import { belongsTo, hookOf } from '../shared/places';
import type { Outlived } from './outlived';
import type { LeakFacts } from './causes';
import { isLongFromSetUp } from '../shared/timers';

/** Whose a timeout's callback is. `service`: a cache's or a toast's. `request`: it only stands in for a request. */
type Purpose = 'component' | 'service' | 'request';

export interface Timing {
  purpose: Purpose;
  /** A timer that code waits for. */
  isSleep: boolean;
  isGuarded: boolean;
  removesItself: boolean;
  /** No effect's own code sets the timeout, and its callback only sets the state of the component around it. */
  onlySetsState: boolean;
  /** For a timer in a helper: the line of the component that led to it, or of the effect that waits for it. */
  caller: Frame | undefined;
}

export const NO_TIMING: Timing = {
  purpose: 'component',
  isSleep: false,
  isGuarded: false,
  removesItself: false,
  onlySetsState: false,
  caller: undefined,
};

async function purposeOf(
  call: Call | undefined,
  { work, owner }: Resource,
  stack: Frame[],
  isSleep: boolean,
): Promise<Purpose> {
  if (work.step === 'cleanup') return 'service';
  // With no frame below it, it is the effect or the handler itself. A compiled class cannot be told from a service.
  const isOwner = stack.length === 1 && work.step === 'set-up' && !work.awaited;
  const isCompiledClass =
    owner.kind === 'lifecycle' && stack.every(({ library, source }) => library && source === stack[0]?.source);
  if (!call || isOwner || isCompiledClass || isInComponent(call)) return 'component';
  if (isSleep) return (await isOwnWait(call, stack)) ? 'component' : 'request';
  return (await isHandedIn(stack)) ? 'component' : 'service';
}

/** It is written in a hook of the mounted component whose state it set, as a provider's is, and not in one of its owner. */
async function isProvidersOwn(call: Call, { resource, acts }: Outlived, frames: Frames): Promise<boolean> {
  const { writtenTo } = acts.find(({ kind }) => kind === 'wrote') ?? {};
  return (
    !!writtenTo &&
    (await belongsTo(call, writtenTo, frames)) &&
    !(await belongsTo(call, resource.owner.instance, frames))
  );
}

/** An effect's run made the call with no event in between, and the call is written in the effect's own component or hook. */
async function isSetByEffect(call: Call | undefined, { owner, work }: Resource, frames: Frames): Promise<boolean> {
  if (!owner.effect || work.driven) return false;
  const effect = await writtenEffectAt((await hookOf(owner, frames)) ?? undefined);
  return !effect || !call || isInside(call, effect.scope ?? effect.callback);
}

export async function readListener(call: Call | undefined, { owner }: Resource, stack: Frame[]): Promise<Timing> {
  // What an event handler has put on the page is there for the user, whether or not its component stays.
  if (call && owner.kind === 'handler' && removesItsElement(call))
    return { ...NO_TIMING, removesItself: true, purpose: 'service' };
  if (!call || !removesItself(call)) return NO_TIMING;
  return { ...NO_TIMING, removesItself: true, purpose: (await isHandedIn(stack, 1)) ? 'component' : 'service' };
}

export async function readTimeout(
  outlived: Outlived,
  { code, stack }: { code: LeakFacts['code']; stack: Frame[] },
  calls: (Call | undefined)[],
  frames: Frames,
): Promise<Timing> {
  const { resource } = outlived;
  const isSleep = resource.resolves || /^.*\n.*\n\s*at new Promise\b/.test(rawTextOf(resource.stack));
  // A library's source is large, and can only tell whether its long timeouts are those of a cache.
  if (stack[0]?.library && !isLongFromSetUp(resource))
    return { ...NO_TIMING, purpose: isSleep ? 'request' : 'service' };
  const call = await callAt(stack[0]);
  const [callback] = callbacksGivenTo(call);
  const { effect, hasCleanup } = resource.owner;
  const [effectAt] = isSleep && effect ? await frames.ofHook(effect.site.stack) : [];
  const isInHelper = code === 'app' && call && !isInComponent(call);
  return {
    isSleep,
    removesItself: false,
    onlySetsState: !!callback && onlySetsOwnState(callback) && !(await isSetByEffect(call, resource, frames)),
    purpose:
      call && (await isProvidersOwn(call, outlived, frames))
        ? 'service'
        : await purposeOf(call, resource, stack, isSleep),
    // What follows a sleep is not its callback, so a cleanup is taken to have set a flag for it.
    isGuarded: callback ? isGuardedByFlag(callback) || isGuardedByRef(callback) : isSleep && hasCleanup,
    caller: isInHelper
      ? (stack.filter(({ library }) => !library)[calls.findIndex((one) => one && isInComponent(one))] ?? effectAt)
      : undefined,
  };
}
