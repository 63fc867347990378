// What the source says about how a leak can be fixed. None of it changes a grade.

import {
  type Call,
  callAt,
  codeOf,
  componentAround,
  describeFunction,
  effectAt,
  functionAround,
  type Helper,
  helperOf,
  isInComponent,
  isInside,
  isPerRender,
  isResetByCleanup,
  isShared,
  isVisibleIn,
  keepersOf,
  type Node,
  releaseInCleanup,
  type WrittenRelease,
} from '../../code';
import type { Resource } from '../../ownership/model';
import { handleOf, type Started } from '../../patches';
import type { Frame, Frames } from '../../source/frames';
import type { Act } from './outlived';

/** The callback that started a resource when its owner had already ended. */
export interface LateStart {
  callback: string;
  /** A variable of the effect's run is in scope there. */
  isInEffect: boolean;
  /** A test that is true once the cleanup has given up the callback's connection. */
  isOutdated: string | undefined;
}

export interface Remedy {
  /** The release, by a name that a cleanup can see. */
  release?: string;
  /** The release for any other name. */
  releaseBy?(name: string): string;
  /** A variable that the release needs, and that only an inner function can see. */
  hidden?: string;
  /** The module's variable that holds the resource. */
  shared?: string;
  written?: WrittenRelease & { isPerRender: boolean; isInSameEffect: boolean };
  helper?: Helper & { at: Frame };
  late?: LateStart;
}

export function isStartedLate({ owner, startedAt, work }: Resource): boolean {
  const endedAt = owner.effect ? owner.endedAt : owner.instance.unmountedAt;
  return endedAt > 0 && startedAt > endedAt && work.step !== 'cleanup';
}

const ofApp = (stack: Frame[] | undefined): Frame[] => (stack ?? []).filter(({ library }) => !library);

/** The component's call that an act went through, as `setNow` or `navigate`. */
export async function calleeOf({ kind, stack }: Act, frames: Frames): Promise<string | undefined> {
  const [at] = stack && kind !== 'requested' ? ofApp(await frames.of(stack)) : [];
  const call = await callAt(at);
  return call && isInComponent(call) ? codeOf(call.callee) : undefined;
}

async function lateStartOf(
  resource: Resource,
  effect: Node | undefined,
  keepers: Node[],
  frames: Frames,
): Promise<LateStart | undefined> {
  // A reconnect goes through a timer, and the callback that set the timer is the one to stop.
  const { lastTimer } = resource.owner;
  const isRetry = lastTimer && isStartedLate(lastTimer) && !resource.work.awaited && !lastTimer.work.awaited;
  const stack = ofApp(await frames.of((isRetry ? lastTimer : resource).stack));
  const calls = (await Promise.all(stack.map(callAt))).filter((call) => call && isInComponent(call));
  const call = resource.work.awaited ? calls[0] : calls.at(-1);
  const callback = call && functionAround(call);
  if (!callback) return undefined;
  const [own, ...others] = keepers.filter((keeper) => isVisibleIn(keeper, callback));
  const current = others.find(isResetByCleanup);
  return {
    callback: describeFunction(callback),
    isInEffect: isInside(callback, effect),
    isOutdated:
      own && current && functionAround(own) !== callback && isInside(callback, functionAround(own))
        ? `${codeOf(current)} !== ${codeOf(own)}`
        : undefined,
  };
}

async function helperOn(stack: Frame[], value: Node | undefined, method: string): Promise<Remedy['helper']> {
  let inner: Call | undefined;
  for (const at of ofApp(stack)) {
    const call = await callAt(at);
    if (!call || isInComponent(call)) return call && inner && { ...helperOf(call, inner, value, method), at };
    inner = call;
  }
  return undefined;
}

export async function readRemedy(
  resource: Resource,
  started: Started | undefined,
  stack: Frame[],
  hook: Frame | null,
  frames: Frames,
): Promise<Remedy> {
  if (!started) return {};
  const { node, kind } = started;
  const handle = handleOf(started);
  const keepers = handle ? keepersOf(handle.value) : [];
  const method = /(\w+)\(/.exec(handle?.code('') ?? '')?.[1] ?? '';
  const effect = (await effectAt(hook ?? undefined))?.callback;
  const home = effect ?? componentAround(node);
  const isVisible = (name: Node): boolean => !home || isVisibleIn(name, home);
  const keeper = keepers.find(isVisible);
  const handler = kind === 'listener' ? (await callAt(stack[0]))?.arguments[1] : undefined;
  const hidden = handler ? (isVisible(handler) ? undefined : handler) : keeper ? undefined : keepers[0];
  const written = releaseInCleanup(method, keepers);
  const shared = keepers.find(isShared);
  return {
    release: keeper && handle?.code(codeOf(keeper)),
    releaseBy: handle?.code,
    hidden: hidden && codeOf(hidden),
    shared: shared && codeOf(shared),
    written: written && {
      ...written,
      isPerRender: isPerRender(written.keeper),
      isInSameEffect: isInside(written.call, effect),
    },
    helper: await helperOn(stack, handle?.value, method),
    late: isStartedLate(resource) ? await lateStartOf(resource, effect, keepers, frames) : undefined,
  };
}
