import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { keyOf, type Frame, type Frames } from '../../source/frames';
import { authorOf, nodeAt } from '../../source/syntax';
import { rawTextOf } from '../../stack';
import type { Ending, Outlived } from './accusations';
import { intentOf, intentOfSubscription, NO_INTENT, type Intent } from './intent';
import type { Subscription } from './subscriptions/analyze';
import { keepsRearming, LIBRARY_TIMEOUT_MS } from './timers';

/** One resource that outlived its owner, located. */
export interface Suspect extends Intent {
  resource: Resource;
  ended: Ending;
  firedAt: number | undefined;
  isChain: boolean;
  /** A timer that code waits for. */
  isSleep: boolean;
  /** For such a timer: its effect, if that is in another file of the app. */
  distantEffect: Frame | undefined;
  /** It stands in for a request: a cleanup may be ignoring it, or it is the inner working of another module, such as a mock. */
  isRequestLike: boolean;
  /** The later run that started a second one was StrictMode's. */
  byStrictMode: boolean;
  standing: 'stays' | 'detached' | 'object';
  /** `through`: the app called a library, which started it. */
  tier: 'app' | 'through' | 'library';
  library: string | undefined;
  at: Frame | undefined;
  stack: Frame[];
  /** Another component, in whose code it was started. */
  author: string | undefined;
  /** It may well be someone else's, so it counts only once it piles up. */
  unsure: boolean;
}

const isHookName = (name: string | undefined): boolean => /(^|\.)use[A-Z]/.test(name ?? '');

const MAX_LENGTH_FOR_HINT = 20_000;

/** A library's source can change only a timeout's grade. A whole bundle would hold the page too long for a mere hint. */
const isWorthReading = ({ kind, delay }: Resource, at: Frame | undefined): boolean =>
  kind === 'timeout' && (delay >= LIBRARY_TIMEOUT_MS || (at?.source.text?.length ?? 0) < MAX_LENGTH_FOR_HINT);

async function innermostAuthor(stack: Frame[]): Promise<string | undefined> {
  for (const frame of stack) {
    const node = frame.library ? undefined : await nodeAt(frame);
    const author = node && authorOf(node);
    if (author) return author;
  }
  return undefined;
}

async function placeOf(
  resource: Resource,
  isChain: boolean,
  frames: Frames,
): Promise<Pick<Suspect, 'tier' | 'library' | 'at' | 'stack'> | undefined> {
  const own = await frames.of(resource.stack);
  if (!own) return undefined;
  // A platform function that is passed straight to another has no frame above it.
  const stack = own.length > 0 ? own : ((await frames.of(resource.origin)) ?? []);
  const library = stack[0]?.library;
  if (!library) return { tier: 'app', library, at: stack[0], stack };

  const isLasting = isChain || !(isOneShot(resource) || resource.kind === 'request');
  const path = stack.some((frame) => !frame.library) ? stack : ((await frames.of(resource.origin)) ?? []);
  const index = path.findIndex((frame) => !frame.library);
  // What a library's hook starts while it renders is the library's doing.
  const isCalledByApp = index > 0 && resource.owner.kind !== 'render' && !isHookName(path[index - 1]?.name);
  return isLasting && isCalledByApp
    ? { tier: 'through', library: path[index - 1]?.library, at: path[index], stack: path }
    : { tier: 'library', library, at: stack[0], stack };
}

/** Whether a later run started one from the same line. */
async function hasSecond(resource: Resource, rivals: Resource[], frames: Frames): Promise<boolean> {
  const siteOf = async ({ stack }: Resource): Promise<string | undefined> => {
    const found = (await frames.of(stack)) ?? [];
    // A helper may start many things from one line, so the whole way there counts, except for a timer that re-arms itself.
    return (resource.work.step === 'callback' ? found.slice(0, 1) : found).map(keyOf).join();
  };
  const site = await siteOf(resource);
  for (const rival of rivals) {
    if (
      (await siteOf(rival)) === site ||
      (resource.chain && rival.chain && rawTextOf(resource.chain.first) === rawTextOf(rival.chain.first))
    )
      return true;
  }
  return false;
}

/** Undefined when it turns out to be nobody's, or not to have been replaced. */
export async function investigate(
  { resource, ended, rivals, firedAt }: Outlived,
  frames: Frames,
  subscription: Subscription | undefined,
): Promise<Suspect | undefined> {
  const isChain = keepsRearming(resource);
  // A leak's record stays, and until a stack is formatted it keeps the closures on it alive.
  for (const stack of [
    resource.origin,
    resource.chain?.first,
    resource.owner.request?.stack,
    resource.owner.lastTimer?.stack,
  ])
    if (stack) rawTextOf(stack);
  const place = subscription
    ? { tier: 'app' as const, library: undefined, at: subscription.at, stack: [subscription.at] }
    : await placeOf(resource, isChain, frames);
  if (ended === 'over' || !place) return undefined;
  if (ended === 'rerun' && !subscription && !(await hasSecond(resource, rivals, frames))) return undefined;

  const { owner, work } = resource;
  const written =
    place.tier === 'library' || resource.kind === 'request' ? undefined : await innermostAuthor(place.stack);
  const isOwn = written === owner.instance.path.name;
  let unsure = work.basis === 'guess' && !isOwn;
  if (work.basis === 'resolver' && owner.effect && isHookName(written)) {
    const hooks = await Promise.all(
      (await frames.ofHook(owner.effect.site.stack)).map((frame) => innermostAuthor([frame])),
    );
    unsure = !hooks.includes(written);
  }
  const isSleep =
    resource.kind === 'timeout' &&
    (resource.resolves || /^.*\n.*\n\s*at new Promise\b/.test(rawTextOf(resource.stack)));
  const [effectAt] = isSleep && owner.effect ? await frames.ofHook(owner.effect.site.stack) : [];
  const isInOtherFile = effectAt !== undefined && effectAt.source.path !== place.at?.source.path;
  const standing = resource.standing?.();
  const needsIntent =
    place.tier === 'library'
      ? !isChain && isWorthReading(resource, place.at)
      : resource.kind !== 'request' && !subscription;
  return {
    ...place,
    ...(needsIntent
      ? await intentOf(resource, place.stack)
      : subscription
        ? intentOfSubscription(subscription.call)
        : NO_INTENT),
    resource,
    ended,
    firedAt,
    isChain,
    isSleep,
    distantEffect: isInOtherFile && !effectAt.library ? effectAt : undefined,
    isRequestLike: isSleep && (owner.hasCleanup || isInOtherFile),
    byStrictMode:
      ended === 'rerun' && owner.instance.strict && rivals.length > 0 && rivals.every((rival) => rival.owner.replay),
    standing: standing === 'detached' || standing === 'object' ? standing : 'stays',
    author: isOwn || isHookName(written) ? undefined : written,
    unsure,
  };
}
