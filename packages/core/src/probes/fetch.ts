import { guarded } from '../platform/guard';
import type { Resource, Standing, Turn } from '../ownership/model';
import { workVia } from '../ownership/owners';
import { builtin, inBackground, isObject, microtask } from '../platform';
import { isNative, peek, tagOf } from '../values/look';
import type { Call } from './patcher';
import { describeRequest, isRequest, type Probe } from './probe';
import { isPending, isPlainPromise, waitInAppsPlace } from './promises';

interface Exchange {
  resource: Resource;
  signal: AbortSignal | undefined;
}

const BODY_READERS = ['text', 'json', 'blob', 'arrayBuffer', 'bytes', 'formData'];

interface Progress {
  signal: WeakRef<AbortSignal> | undefined;
  /** The promise, until code waits for it. */
  ignored: WeakRef<object> | undefined;
}

const standingOf = (progress: Progress) => (): Standing => {
  const hasSettledUnseen = builtin && progress.ignored && !isPending(progress.ignored.deref());
  return progress.signal?.deref()?.aborted || hasSettledUnseen ? 'over' : 'stays';
};

/** A request is in flight until its headers come, and again for as long as its body is being read. */
export const fetchRequests: Probe = ({ patcher, context, registry, holdBack }) => {
  const byResponse = new WeakMap<object, Exchange>();
  // A stream may have been piped on its way, so its reader is taken for that of the turn's latest response.
  const byTurn = new WeakMap<Turn, Exchange>();
  const patched = new WeakSet<object>();

  const end = ({ resource, signal }: Exchange): void =>
    registry.release(resource, signal?.aborted ? 'released' : 'fired');

  function followReads(
    holder: unknown,
    key: string,
    exchangeOf: (call: Call) => Exchange | undefined,
    isLast: (value: unknown) => boolean,
  ): void {
    patcher.owned(holder, key, (call) => (result) => {
      const exchange = exchangeOf(call);
      if (!exchange || !isPlainPromise(result)) return;
      context.whenAwaited(result, () => {
        registry.resume(exchange.resource);
        return (value, failed) => {
          if (failed || isLast(value)) end(exchange);
          return call.work;
        };
      });
    });
  }

  /** Not done at the start, since merely naming these classes makes Node load them. */
  function followBodies(prototype: object): void {
    patched.add(prototype);
    for (const key of BODY_READERS)
      followReads(
        prototype,
        key,
        ({ self }) => byResponse.get(self),
        () => true,
      );
    if (!globalThis.ReadableStream) return;
    const ofTurn = ({ work }: Call): Exchange | undefined => byTurn.get(work.turn);
    const iterator = (new ReadableStream() as any).values?.();
    for (const [holder, read, stop] of [
      [globalThis.ReadableStreamDefaultReader?.prototype, 'read', 'cancel'],
      [iterator && Object.getPrototypeOf(iterator), 'next', 'return'],
    ]) {
      followReads(holder, read, ofTurn, (step) => peek(step, 'done') === true);
      patcher.owned(holder, stop, (call) => {
        const exchange = ofTurn(call);
        if (exchange) end(exchange);
      });
    }
    followReads(ReadableStream.prototype, 'pipeTo', ofTurn, () => true);
  }

  function noteResponse(exchange: Exchange, response: unknown): void {
    end(exchange);
    if (!isObject(response) || !tagOf(response).endsWith('Response')) return;
    byResponse.set(response, exchange);
    byTurn.set(exchange.resource.work.turn, exchange);
    if (!patched.has(Object.getPrototypeOf(response))) followBodies(Object.getPrototypeOf(response));
  }

  function followResponse(exchange: Exchange, promise: Promise<unknown>, progress: Progress, native: unknown): void {
    context.whenAwaited(promise, () => {
      progress.ignored = undefined;
      registry.resume(exchange.resource);
      return (response, failed) => {
        const isRefused = isObject(response) && tagOf(response).endsWith('Response') && Number(response.status) >= 400;
        if (isRefused || (failed && !exchange.signal?.aborted)) exchange.resource.lastEvent = 'error';
        noteResponse(exchange, response);
        return workVia(exchange.resource, false);
      };
    });
    if (builtin) return;
    // A wait of ours puts a rejection off by a microtask, which shows unless that comes in a task of its own.
    const settlesInOwnTask = !exchange.signal && isNative(native);
    const endIfIgnored = guarded(() => progress.ignored && end(exchange));
    microtask(() => {
      if (!progress.ignored) return;
      if (settlesInOwnTask) waitInAppsPlace(context, promise);
      else inBackground(endIfIgnored, 0);
    });
  }

  patcher.owned(globalThis, 'fetch', ({ work, args: [input, init], native, boundary }) => (result) => {
    if (!isPlainPromise(result)) return result;
    const request = isRequest(input) ? input : undefined;
    const [method, given] = [peek(init, 'method') ?? request?.method, peek(init, 'signal') ?? request?.signal];
    const signal: AbortSignal | undefined = isObject(given) ? (given as any) : undefined;
    const described = describeRequest(method, input, peek(init, 'body'));
    const progress: Progress = { signal: signal && new WeakRef(signal), ignored: undefined };
    const standing = standingOf(progress);
    const resource = registry.start(work, { kind: 'request', api: 'fetch', ...described, standing }, boundary);

    const wait = holdBack(resource);
    const promise = wait
      ? result.then(async (response) => {
          await wait(() => Boolean(signal?.aborted));
          signal?.throwIfAborted();
          return response;
        })
      : result;
    progress.ignored = new WeakRef(promise);
    followResponse({ resource, signal }, promise, progress, native);
    return promise;
  });
};
