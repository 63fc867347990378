import {
  authorOf,
  callAt,
  callbacksGivenTo,
  codeOf,
  effectAt,
  endingOf,
  isDroppedForEachValue,
  isGuardedByFlag,
  keepsHandle,
  nodeAt,
  returnsCleanupTooLate,
  startsOnce,
} from '../../code';
import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { type Started, startedAt } from '../../patches';
import { type Frame, type Frames, keyOf } from '../../source/frames';
import { rawTextOf } from '../../stack';
import { belongsTo, hookOf } from '../shared/places';
import type { LibraryInstance } from './instances/analyze';
import type { Act, Ending, Outlived } from './outlived';
import { calleeOf, readRemedy, type Remedy } from './remedies';
import type { Subscription } from './subscriptions/analyze';
import type { LeakFacts } from './causes';
import { isLasting, keepsRearming } from '../shared/timers';
import { NO_TIMING, readListener, readTimeout, type Timing } from './timing';

interface Place {
  code: LeakFacts['code'];
  library: string | undefined;
  at: Frame | undefined;
  stack: Frame[];
}

/** One resource that outlived its owner, with what its source says. */
export interface Leak extends Place, Timing {
  resource: Resource;
  ended: Ending;
  firedAt: number | undefined;
  /** `isOwnCode`: code of the ended component did it, not that of a service or of a mounted component. */
  acts: (Act & { isOwnCode: boolean; callee: string | undefined })[];
  /** The later run that started a second one was StrictMode's. */
  byStrictMode: boolean;
  hasSecond: boolean;
  standing: 'stays' | 'detached' | 'object';
  /** Another component, in whose code it was started. */
  author: string | undefined;
  isOwnerGuessed: boolean;
  startsOnce: boolean;
  /** The code with which the cleanup ends what the app's call into a library returned. */
  ending: string | undefined;
  /** The library's instance that it is, or is a part of. */
  instance: LibraryInstance | undefined;
  hook: Frame | null;
  returnsCleanupTooLate: boolean;
  /** For a timer of the app's that re-arms itself: the app's calls that started the first, where `stack` lacks them. */
  beginning: Frame[];
  /** Where the app's own code starts it. */
  started: Started | undefined;
  remedy: Remedy;
}

const isHookName = (name: string | undefined): boolean => /(^|\.)use[A-Z]/.test(name ?? '');
const isApps = ({ library }: Frame): boolean => !library;

async function innermostAuthor(stack: Frame[]): Promise<string | undefined> {
  for (const frame of stack.filter(isApps)) {
    const node = await nodeAt(frame);
    const author = node && authorOf(node);
    if (author) return author;
  }
  return undefined;
}

/** The stack of the app's call that set a library going. That call may stand in a timer of the app's own. */
async function wayIntoLibrary({ origin, chain }: Resource, frames: Frames): Promise<Frame[]> {
  for (const stack of [origin, ...(chain?.links?.values() ?? [])]) {
    const path = (await frames.of(stack)) ?? [];
    if (path.findIndex(isApps) > 0) return path;
  }
  return [];
}

async function placeOf(
  resource: Resource,
  hasActed: boolean,
  instance: LibraryInstance | undefined,
  frames: Frames,
): Promise<Place | undefined> {
  const own = await frames.of(resource.stack);
  if (!own) return undefined;
  // A platform function that is passed straight to another has no frame above it.
  const stack = own.length > 0 ? own : ((await frames.of(resource.origin)) ?? []);
  const [at] = stack;
  if (!at?.library) return { code: at?.isUnmapped ? 'library' : 'app', library: undefined, at, stack };

  const path = stack.some(isApps) ? stack : await wayIntoLibrary(resource, frames);
  const index = path.findIndex(isApps);
  // What a library's hook starts while it renders is the library's doing.
  const isCalledByApp = index > 0 && resource.owner.kind !== 'render' && !isHookName(path[index - 1]?.name);
  const counts = isLasting(resource) || hasActed;
  if (isCalledByApp && counts)
    return { code: 'library-call', library: path[index - 1]?.library, at: path[index], stack: path };
  return instance && counts
    ? { code: 'library-call', library: instance.library, at: instance.at, stack: [...stack, instance.at] }
    : { code: 'library', library: at.library, at, stack };
}

async function beginningOf(resource: Resource, { code, stack }: Place, frames: Frames): Promise<Frame[]> {
  const first = code === 'app' && resource.chain && keepsRearming(resource) && (await frames.of(resource.chain.first));
  const known = new Set(stack.map(keyOf));
  return (first || []).filter((frame) => isApps(frame) && !known.has(keyOf(frame)));
}

/** Whether a later run started one from the same line. */
async function isStartedAgain(resource: Resource, rivals: Resource[], frames: Frames): Promise<boolean> {
  const siteOf = async ({ stack }: Resource): Promise<string> => {
    const found = (await frames.of(stack)) ?? [];
    // A helper may start many things from one line, so the whole way there counts, except for a timer that re-arms itself.
    return (resource.work.step === 'callback' ? found.slice(0, 1) : found).map(keyOf).join();
  };
  const site = await siteOf(resource);
  const began = resource.chain && rawTextOf(resource.chain.first);
  for (const rival of rivals)
    if ((await siteOf(rival)) === site || (rival.chain && rawTextOf(rival.chain.first) === began)) return true;
  return false;
}

async function isOwnCode(
  { stack, writtenTo }: Act,
  { owner: { instance } }: Resource,
  frames: Frames,
): Promise<boolean> {
  for (const frame of ((stack && (await frames.of(stack))) ?? []).filter(isApps)) {
    const node = await nodeAt(frame);
    if (!node || !(await belongsTo(node, instance, frames))) continue;
    // A mounted component may use the same hook.
    if (!writtenTo || writtenTo === instance || !(await belongsTo(node, writtenTo, frames))) return true;
  }
  return false;
}

/** Behind a shared promise or an event, the owner is known only if it wrote the code. */
async function isOwnerGuessed({ owner, work }: Resource, author: string | undefined, frames: Frames): Promise<boolean> {
  if (work.basis !== 'resolver' || !owner.effect || !isHookName(author))
    return work.basis === 'guess' && author !== owner.instance.path.name;
  const hooks = await Promise.all(
    (await frames.ofHook(owner.effect.site.stack)).map((frame) => innermostAuthor([frame])),
  );
  return !hooks.includes(author);
}

const wasEndedByStrictMode = ({ resource: { owner }, rivals }: Outlived): boolean =>
  owner.instance.strict && rivals.length > 0 && rivals.every((rival) => rival.owner.replay);

/** Resolves to a silent cause where the resource turns out to be nobody's, or not to have been left behind. */
export async function investigate(
  outlived: Outlived,
  frames: Frames,
  subscription: Subscription | undefined,
  instance: LibraryInstance | undefined,
): Promise<Leak | 'nobodys' | 'kept-by-run'> {
  const { resource, ended, rivals, firedAt, acts } = outlived;
  const { owner, chain, kind } = resource;
  // A leak's record stays, and until a stack is formatted it keeps the closures on it alive.
  for (const stack of [
    resource.origin,
    chain?.first,
    ...(chain?.links?.values() ?? []),
    owner.request?.stack,
    owner.lastTimer?.stack,
    ...acts.map((act) => act.stack),
  ])
    if (stack) rawTextOf(stack);
  const inSource = kind === 'instance' ? instance : subscription;
  const place: Place | undefined = inSource
    ? { code: 'app', library: undefined, at: inSource.at, stack: [inSource.at] }
    : await placeOf(resource, acts.length > 0, instance, frames);
  if (ended === 'over' || !place) return 'nobodys';

  const isRead = place.code !== 'library' && kind !== 'request';
  const calls = isRead && !inSource ? await Promise.all(place.stack.filter(isApps).map(callAt)) : [];
  const hasSecond = ended === 'rerun' && (!!subscription || (await isStartedAgain(resource, rivals, frames)));
  const isDropped = place.code === 'app' && calls.every((call) => call && !keepsHandle(call));
  const isLeftByRun = !isOneShot(resource) && (resource.nearMiss?.isOwnEffects || (rivals.length === 0 && isDropped));
  if (ended === 'rerun' && !hasSecond && !isLeftByRun) return 'kept-by-run';

  const author = isRead ? await innermostAuthor(place.stack) : undefined;
  const hook = isRead ? await hookOf(owner, frames) : null;
  const effect = resource.work.awaited && !owner.hasCleanup ? await effectAt(hook ?? undefined) : undefined;
  const ending =
    place.code === 'library-call' && owner.hasCleanup && owner.endedAt > 0 && calls[0] && endingOf(calls[0]);
  const standing = resource.standing?.();
  const started = !instance && place.code === 'app' && isRead ? await startedAt(place.at, kind) : undefined;
  return {
    ...place,
    ...(kind === 'timeout'
      ? await readTimeout(outlived, place, calls, frames)
      : kind === 'listener'
        ? await readListener(calls[0], resource, place.stack)
        : { ...NO_TIMING, isGuarded: callbacksGivenTo(subscription?.call).some(isGuardedByFlag) }),
    resource,
    ended,
    firedAt,
    hasSecond,
    instance,
    hook,
    returnsCleanupTooLate: !!effect && returnsCleanupTooLate(effect.callback),
    beginning: await beginningOf(resource, place, frames),
    started: instance ? { kind: 'instance', node: instance.call, method: instance.method } : started,
    remedy: await readRemedy(resource, started, place.stack, hook, frames),
    acts: await Promise.all(
      acts.map(async (act) => ({
        ...act,
        isOwnCode: await isOwnCode(act, resource, frames),
        callee: await calleeOf(act, frames),
      })),
    ),
    byStrictMode: ended === 'rerun' && wasEndedByStrictMode(outlived),
    standing: standing === 'detached' || standing === 'object' ? standing : 'stays',
    author: author === owner.instance.path.name || isHookName(author) ? undefined : author,
    isOwnerGuessed: await isOwnerGuessed(resource, author, frames),
    // With one interval for each value, further ones would start, and nothing has their ids.
    startsOnce:
      resource.lasts === 'released' &&
      calls.some((call) => call && startsOnce(call) && !(kind === 'interval' && isDroppedForEachValue(call))),
    ending: ending ? codeOf(ending) : undefined,
  };
}
