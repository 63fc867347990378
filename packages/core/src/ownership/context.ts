import { guarded } from '../guard';
import { builtin, microtask } from '../platform';
import type { AnyFunction } from '../stack';
import { type Callee, createDispatch, type Dispatch, likelyWork, runningWork } from './dispatch';
import type { Work } from './model';

/** What ownership needs to know of React. */
export interface Renderer {
  /** Differs for each piece of work that React starts by itself; null when it is running none. */
  task(): unknown;
  /** The owner of that piece of work: a render, a constructor or a ref callback. */
  workOfTask(): Work | undefined;
  /** `target`: for an event that has not been dispatched yet. */
  handlersOf(event: Event, target?: unknown): Callee[];
  /** React before 19 calls handlers from inside a made-up event. */
  isOwnEvent(event: Event): boolean;
  /** Whether the event has reached the node where React listens. */
  isAtRoot(event: Event): boolean;
}

/** Knows on whose behalf code is running, also after an `await`. */
export interface Context {
  current(): Work | undefined;
  /** Cheaper, for state writes: it does not look for the handler or listener that is running. */
  currentWriter(): Work | 'handler' | undefined;
  /** Cheapest: the work that was entered by a call, such as a cleanup. */
  entered(): Work | undefined;
  /** Calls a function as the given work. In a browser, its microtasks follow for `rounds` generations. */
  call<R>(work: Work | undefined, rounds: number, callee: (...args: never[]) => R, self?: unknown, args?: unknown[]): R;
  /** Calls a function so that neither it nor its microtasks belong to the work around it. */
  apart<R>(callee: (...args: never[]) => R, self?: unknown, args?: unknown[]): R;
  /** Calls `dispatchEvent`. */
  dispatching(event: Event, native: AnyFunction, self: unknown, args: unknown[]): unknown;
  /** The record of an event that is reaching something owned. */
  dispatchOf(event: Event): Dispatch;
  stop(): void;
}

type Subject = Work | Dispatch | undefined;

interface Frame {
  subject: Subject;
  task: unknown;
  /** The event that was under way when it began. Null: no other can begin during it, so nobody need ask. */
  event: Event | undefined | null;
  /** Ends the run of microtasks that belong to this frame. */
  close: (() => void) | undefined;
}

/** Generations of microtasks to follow. HTTP clients take about 30 to hand over an answer. */
export const ROUNDS = { none: 0, effect: 24, callback: 64 };

const NO_ARGS: unknown[] = [];

export function createContext(renderer: Renderer, currentEvent: () => Event | undefined): Context {
  const Storage = builtin?.('node:async_hooks').AsyncLocalStorage;
  const storage = Storage && new Storage<Subject>();
  const dispatches = new WeakMap<Event, Dispatch>();
  const handlersOf = guarded(renderer.handlersOf);
  let running: Frame | undefined;
  let resumed: Frame | undefined;
  let openFrames = 0;
  let stopped = false;

  /**
   * In a browser, native `await` bypasses anything that can be patched. Microtasks run in order, though: whatever is
   * queued between two markers runs between them, and so does the next generation if the markers queue themselves again.
   */
  function follow(subject: Subject, rounds: number): () => void {
    const frame: Frame = { subject, task: null, event: undefined, close: undefined };
    let outer: Frame | undefined;
    const enter = (): void => {
      outer = resumed;
      resumed = frame;
      frame.event ??= currentEvent();
      if (--rounds > 0) microtask(enter);
    };
    const leave = (): void => {
      resumed = outer;
      if (rounds > 0) microtask(leave);
    };
    microtask(enter);
    openFrames++;
    return () => {
      openFrames--;
      microtask(leave);
    };
  }

  function enter<R>(frame: Frame, callee: (...args: never[]) => R, self: unknown, args: unknown[]): R {
    const outer = running;
    running = frame;
    try {
      if (!storage || stopped || storage.getStore() === frame.subject) return Reflect.apply(callee, self, args);
      return storage.run(frame.subject, Reflect.apply, callee, self, args);
    } finally {
      running = outer;
      frame.close?.();
    }
  }

  const call: Context['call'] = (work, rounds, callee, self, args = NO_ARGS) => {
    const close = rounds > 0 && !storage && !stopped ? follow(work, rounds) : undefined;
    // Code that queues no microtask sets off no event either.
    const event = rounds > 0 || !work ? currentEvent() : null;
    return enter({ subject: work, task: renderer.task(), event, close }, callee, self, args);
  };

  const enteredDispatch = (): Dispatch | undefined =>
    running?.subject && 'event' in running.subject ? running.subject : undefined;

  function recordOf(event: Event): Dispatch {
    let dispatch = dispatches.get(event);
    if (dispatch) return dispatch;
    const announced = enteredDispatch();
    // click() made this event, and until now we had only its name.
    if (running && announced?.event.type === event.type && !('target' in announced.event)) {
      dispatch = announced;
      dispatch.event = running.event = event;
    }
    dispatches.set(event, (dispatch ??= createDispatch(event, handlersOf(event) ?? [])));
    return dispatch;
  }

  function resume(subject: Subject): Work | undefined {
    if (!subject) return undefined;
    const work = 'owner' in subject ? subject : (runningWork(subject) ?? subject.source ?? likelyWork(subject));
    return work && { ...work, awaited: true, basis: storage || work.basis === 'guess' ? work.basis : 'resolver' };
  }

  /**
   * Who is running. Four sources can say, and the first that has an answer wins:
   *
   * 1. React, where it has begun a task inside the innermost frame: a render, a constructor, a ref callback.
   * 2. An event that has begun inside that frame. The browser can fire one in the middle of other work, as focus() does.
   * 3. The call that is on the stack: an effect, a cleanup, a resource's callback, `unowned`.
   * 4. The work that a microtask continues.
   */
  function subjectNow(): Subject {
    const frame = running ?? resumed;
    const task = renderer.task();
    const isReactsTask = task !== null && task !== frame?.task;
    const reactsWork = isReactsTask ? renderer.workOfTask() : undefined;
    if (reactsWork) return reactsWork;

    const event = frame?.event === null ? undefined : currentEvent();
    if (event && event !== frame?.event && !renderer.isOwnEvent(event)) return recordOf(event);
    // What else React runs is nobody's, unless it is calling the handlers of a scripted event.
    if (isReactsTask) return enteredDispatch();

    if (running) return running.subject;

    return resume(resumed ? resumed.subject : storage?.getStore());
  }

  const findWork = guarded(() => {
    const subject = stopped ? undefined : subjectNow();
    if (!subject || 'owner' in subject) return subject;
    // After a real event's listener, its microtasks run before the event moves on.
    const mayBeAwaited = !running && renderer.task() === null && renderer.isAtRoot(subject.event);
    return runningWork(subject) ?? subject.source ?? (mayBeAwaited ? likelyWork(subject) : undefined);
  });

  return {
    call,
    entered: () => (running?.subject && 'owner' in running.subject ? running.subject : undefined),
    current() {
      // Most calls on a page are made with nothing owned around them.
      const isIdle = !running && !resumed && renderer.task() === null && !currentEvent() && !storage?.getStore();
      return isIdle ? undefined : findWork();
    },
    currentWriter: guarded(() => {
      const subject = subjectNow();
      if (!subject || 'owner' in subject) return subject;
      return subject.source ?? (subject.handlers.length > 0 ? 'handler' : undefined);
    }),
    apart: (callee, self, args) => call(undefined, openFrames > 0 || resumed ? ROUNDS.effect : 0, callee, self, args),
    dispatching(dispatched, native, self, args) {
      const event = renderer.isOwnEvent(dispatched) ? currentEvent() : dispatched;
      // happy-dom calls dispatchEvent again for each node on the way.
      if (!event || event === running?.event || renderer.isOwnEvent(event)) return Reflect.apply(native, self, args);
      const dispatch = event === dispatched ? createDispatch(event, handlersOf(event, self) ?? []) : recordOf(event);
      const follows = !storage && (dispatch.handlers.length > 0 || openFrames > 0 || resumed);
      const close = follows ? follow(dispatch, ROUNDS.effect) : undefined;
      return enter({ subject: dispatch, task: renderer.task(), event, close }, native, self, args);
    },
    dispatchOf(event) {
      const dispatch = enteredDispatch();
      if (!dispatch || running?.event !== event) return recordOf(event);
      if (!storage) running.close ??= follow(dispatch, ROUNDS.effect);
      return dispatch;
    },
    stop() {
      stopped = true;
      storage?.disable();
    },
  };
}
