import { guarded } from '../platform/guard';
import type { Queued, State, Work, Write } from '../ownership/model';
import { nextOrder } from '../ownership/owners';
import { type AnyFunction, hasIdentity, now } from '../platform';
import { captureStack, type Stack } from '../stack';
import type { Host } from './host';
import { isIdleWrite } from './idle-writes';
import type { Tracked } from './instances';
import { noteWriteInRender } from './render-writes';

/** Watches what writes do to a state, without ever calling an updater or a reducer itself. */
export interface Writes {
  createState(instance: Tracked, value: unknown, stack: Stack | undefined): State;
  /** Calls React's own setter. `args[0]` is what is written. */
  write(
    state: State,
    mode: Write['mode'],
    native: AnyFunction,
    self: unknown,
    args: any[],
    boundary: AnyFunction,
  ): unknown;
  /** A store is about to tell React that it may have changed. */
  announceStore(state: State, writer: Writer): void;
  storeChanged(state: State, writer: Writer, snapshot: unknown, boundary: AnyFunction): void;
  /** A reducer has been called for one of the instance's states. */
  reduced(instance: Tracked | undefined, action: unknown, before: unknown, after: unknown): void;
  rendered(state: State, value: unknown): void;
}

type Writer = Work | 'handler' | undefined;

const MAX_QUEUED = 50;
// A store's listeners and middleware stand between the writer and React.
const STORE_FRAMES = 48;

export function createWrites({ react, context, triggers, emit, active }: Host): Writes {
  let dispatching: State | undefined;

  const apply = (mode: Write['mode'], before: any, payload: any): unknown =>
    mode === 'merge' ? { ...before, ...payload } : payload;
  const isPlain = (mode: Write['mode']): boolean => mode === 'value' || mode === 'merge';

  const settle = guarded((state: State, queue: Queued[]): void => {
    for (
      let head = queue[0];
      head && (head.result || isPlain(head.mode) || queue.length > MAX_QUEUED);
      head = queue[0]
    ) {
      queue.shift();
      if (isPlain(head.mode))
        head.result = { before: state.latest, after: apply(head.mode, state.latest, head.payload) };
      if (!head.result) continue;
      state.latest = head.result.after;
      head.onApplied?.(head.result.before, head.result.after);
    }
    if (queue.length === 0) state.queue = undefined;
  });

  function announce(
    state: State,
    writer: Writer,
    mode: Write['mode'],
    payload: unknown,
    boundary: AnyFunction,
  ): Write | undefined {
    const work = typeof writer === 'object' ? writer : undefined;
    const stack = (): Stack => captureStack(boundary, mode === 'store' ? STORE_FRAMES : undefined);
    const write = work && { state, work, mode, payload, stack };
    if (write) emit.wrote(write);
    if (work?.owner.instance !== state.instance) emit.wroteStray(state, work, stack);
    const changesNothing = mode === 'value' && Object.is(payload, state.latest);
    if (!work && !changesNothing && react.inBody())
      noteWriteInRender(state.instance.path.name, boundary, (instance) => instance === state.instance);
    state.writtenAt = now();
    state.writtenBy = work?.turn;
    return write;
  }

  const record = guarded(
    (state: State, mode: Write['mode'], args: any[], boundary: AnyFunction): Queued[] | undefined => {
      const [payload] = args;
      const isClass = mode === 'merge';
      if (mode !== 'action' && typeof payload === 'function') mode = 'updater';
      const writer = context.currentWriter();
      const { pending, latest } = state;
      triggers.wrote(state, writer);
      // React may drop such a write with no render, and it is not the cause of the state's next change.
      if (mode === 'value' && Object.is(payload, latest) && Object.is(payload, state.value)) state.pending = pending;
      const write = announce(state, writer, mode, payload, boundary);
      if (state.instance.status !== 'mounted') return undefined;

      const queue = state.queue ?? (write?.onApplied && []);
      if (!queue) {
        if (mode === 'value') state.latest = payload;
        return undefined;
      }
      const queued: Queued = { mode, payload, onApplied: write?.onApplied };
      queue.push(queued);
      state.queue = queue;
      if (mode === 'updater') {
        args[0] = function (this: unknown, ...passed: unknown[]): unknown {
          const result = Reflect.apply(payload, this, passed);
          queued.result = { before: passed[0], after: isClass ? apply('merge', passed[0], result) : result };
          return result;
        };
      }
      return queue;
    },
  );

  return {
    createState(instance, value, stack) {
      const state: State = {
        instance,
        stack,
        setter: undefined,
        written: false,
        value,
        latest: value,
        isStore: false,
        idleWrites: 0,
        changedAt: 0,
        writtenAt: 0,
        writtenBy: undefined,
        responses: undefined,
        queue: undefined,
        pending: undefined,
        changedIn: 0,
        changedBy: null,
      };
      instance.states.push(state);
      return state;
    },
    write(state, mode, native, self, args, boundary) {
      if (!active()) {
        noteWriteInRender(
          state.instance.path.name,
          boundary,
          (instance) => instance.path.name === state.instance.path.name,
        );
        return Reflect.apply(native, self, args);
      }
      if (mode === 'value' && isIdleWrite(state, args[0])) return context.apart(native, self, args);
      const queue = record(state, mode, args, boundary);
      const outer = dispatching;
      dispatching = state;
      try {
        // The render that this schedules is React's work, not the writer's.
        return context.apart(native, self, args);
      } finally {
        dispatching = outer;
        if (queue) settle(state, queue);
      }
    },
    announceStore: guarded(triggers.wrote),
    storeChanged: guarded((state, writer, snapshot, boundary) => {
      const before = state.latest;
      if (Object.is(before, snapshot)) return;
      announce(state, writer, 'store', snapshot, boundary)?.onApplied?.(before, snapshot);
      state.latest = snapshot;
    }),
    reduced(instance, action, before, after) {
      // Before 18, React may call the reducer at once.
      const states = dispatching ? [dispatching] : (instance?.states ?? []);
      const waiting = states.flatMap(({ queue }) => queue ?? []);
      const queued = waiting.find(
        ({ mode, payload, result }) => mode === 'action' && !result && Object.is(payload, action),
      );
      if (queued) queued.result = { before, after };
    },
    rendered(state, value) {
      if (state.value === value && !state.written) return;
      const { instance } = state;
      triggers.rendered(state, value);
      if (!Object.is(state.value, value)) {
        state.changedAt = nextOrder();
        for (const effect of instance.effects) {
          const run = effect?.latest;
          if (effect?.site.writer !== 'app' || !run || run.endedAt || run.seen?.has(state)) continue;
          // An old object is kept alive only for a run that may still use it.
          const isWorthKeeping =
            effect.families || effect.site.code.maySubscribe || instance.namesSubscribing || !hasIdentity(state.value);
          if (isWorthKeeping) (run.seen ??= new Map()).set(state, state.value);
        }
      }
      const { queue } = state;
      if (queue) settle(state, queue);
      state.value = value;
      state.written = Boolean(queue?.length);
      if (!state.written) state.latest = value;
    },
  };
}
