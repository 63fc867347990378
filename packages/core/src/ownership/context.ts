import { guarded } from '../platform/guard';
import type { AnyFunction } from '../platform';
import { followWithReactions } from './browser-continuations';
import {
  ROUNDS,
  type ContinuationHost,
  type Continuations,
  type OnSettled,
  type Resumed,
  type Subject,
} from './continuations';
import { createDispatch, likelyWork, runningWork, type Callee, type Dispatch } from './dispatch';
import type { Work } from './model';
import { followWithHooks, promiseHooks } from './node-continuations';

/** What ownership needs to know of React. */
export interface Renderer {
  /** Differs for each piece of work that React starts by itself; null when it is running none. */
  task(): unknown;
  /** React is known not to be on the stack, so a task that it still names is over. */
  noteOutside(): void;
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
  /** Whether nothing is under way that could have an owner, as for most calls on a page. */
  isIdle(): boolean;
  /** Cheaper, for state writes: it does not look for the handler, the listener, the render or the ref callback that is running. */
  currentWriter(): Work | 'handler' | undefined;
  /** Cheapest: the work that was entered by a call, such as a cleanup. Makes no record for one that has none yet. */
  entered(): Work | undefined;
  /** Calls a function as the given work. In a browser, its microtasks follow for `rounds` generations. */
  call<R>(work: Work | undefined, rounds: number, callee: (...args: never[]) => R, self?: unknown, args?: unknown[]): R;
  /** Like `call`, for code that seldom needs an owner. `find` is called once it does, and must not throw. */
  callLazily<R>(find: () => Work | undefined, callee: () => R): R;
  /** Calls a function so that neither it nor its microtasks belong to the work around it. */
  apart<R>(callee: (...args: never[]) => R, self?: unknown, args?: unknown[]): R;
  /** Calls `dispatchEvent`. */
  dispatching(event: Event, native: AnyFunction, self: unknown, args: unknown[]): unknown;
  /** The record of an event that is reaching something owned. */
  dispatchOf(event: Event): Dispatch;
  /** Calls back once, when code first waits for the promise. What it returns hears of the result before that code. */
  whenAwaited(promise: object, onWait: () => OnSettled | undefined): void;
  /** Begins to follow `await`. */
  start(): void;
  stop(): void;
}

interface Frame {
  subject: Subject;
  /** Gives the subject, the first time that anyone asks for it. */
  find: (() => Subject) | undefined;
  task: unknown;
  /** The event that was under way when it began. Null: no other can begin during it, so nobody need ask. */
  event: Event | undefined | null;
  /** Ends the run of microtasks that belong to this frame. */
  close: (() => void) | undefined;
}

const NO_ARGS: unknown[] = [];

function subjectOf(frame: Frame): Subject {
  const { find } = frame;
  if (!find) return frame.subject;
  frame.find = undefined;
  return (frame.subject = find());
}

const concernsOwners = ({ handlers, lineup, source }: Dispatch): boolean => handlers.length > 0 || !!lineup || !!source;

function noteWait(subject: Subject): Subject {
  const run = subject && 'owner' in subject ? subject.owner : undefined;
  if (run?.effect && !run.replay && run.order > run.effect.waitedIn) run.effect.waitedIn = run.order;
  return subject;
}

export function createContext(
  renderer: Renderer,
  currentEvent: () => Event | undefined,
  readsProperty: ContinuationHost['readsProperty'],
): Context {
  const dispatches = new WeakMap<Event, Dispatch>();
  const handlersOf = guarded(renderer.handlersOf);
  let later: Continuations | undefined;
  let running: Frame | undefined;
  let stopped = false;

  function enter<R>(frame: Frame, callee: (...args: never[]) => R, self: unknown, args: unknown[]): R {
    const outer = running;
    running = frame;
    try {
      return Reflect.apply(callee, self, args);
    } finally {
      running = outer;
      if (frame.task === null) renderer.noteOutside();
      frame.close?.();
    }
  }

  const call: Context['call'] = (work, rounds, callee, self, args = NO_ARGS) => {
    const close = later?.open(work, rounds);
    const event = rounds !== ROUNDS.none || !work ? currentEvent() : null;
    return enter({ subject: work, find: undefined, task: renderer.task(), event, close }, callee, self, args);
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

  function resume(resumed: Resumed | undefined): Work | undefined {
    if (!resumed?.subject) return undefined;
    const { subject, isExact } = resumed;
    const work = 'owner' in subject ? subject : (runningWork(subject) ?? subject.source ?? likelyWork(subject));
    return work && { ...work, awaited: true, basis: isExact || work.basis === 'guess' ? work.basis : 'resolver' };
  }

  /**
   * Who is running. Four sources can say, and the first that has a response wins:
   *
   * 1. React, where it has begun a task inside the innermost frame: a render, a constructor, a ref callback.
   * 2. An event that has begun inside that frame. The browser can fire one in the middle of other work, as focus() does.
   * 3. The call that is on the stack: an effect, a cleanup, a resource's callback, `unowned`.
   * 4. The work that a microtask continues.
   */
  function subjectNow(asksReact: boolean): Subject {
    const resumed = later?.resumed();
    const frame = running ?? resumed;
    const task = renderer.task();
    const isReactsTask = task !== null && task !== running?.task;
    const reactsWork = isReactsTask && asksReact ? renderer.workOfTask() : undefined;
    if (reactsWork) return reactsWork;

    const event = frame?.event === null ? undefined : currentEvent();
    if (event && event !== frame?.event && !renderer.isOwnEvent(event)) return recordOf(event);
    // What else React runs is nobody's, unless it is calling the handlers of a scripted event.
    if (isReactsTask) return enteredDispatch();

    if (running) return subjectOf(running);

    return resume(resumed);
  }

  const isIdle = (): boolean => !running && !later?.resumed() && renderer.task() === null && !currentEvent();

  /** The same order, with no search: React's own tasks wait for nothing, and an event's handler is found later. */
  function waiter(): Subject {
    const resumed = later?.resumed();
    const task = renderer.task();
    if (task !== null && task !== running?.task) return enteredDispatch();
    const frame = running ?? resumed;
    const event = frame?.event === null ? undefined : currentEvent();
    if (event && event !== frame?.event && !renderer.isOwnEvent(event)) {
      const dispatch = recordOf(event);
      return concernsOwners(dispatch) ? dispatch : undefined;
    }
    if (running) return subjectOf(running);
    return resumed?.isExact || (resumed?.subject && 'event' in resumed.subject) ? resumed.subject : resume(resumed);
  }

  const findWork = guarded(() => {
    const subject = stopped ? undefined : subjectNow(true);
    if (!subject || 'owner' in subject) return subject;
    // After a real event's listener, its microtasks run before the event moves on.
    const mayBeAwaited = !running && renderer.task() === null && renderer.isAtRoot(subject.event);
    return runningWork(subject) ?? subject.source ?? (mayBeAwaited ? likelyWork(subject) : undefined);
  });

  return {
    call,
    callLazily(find, callee) {
      const close = later?.open(undefined, ROUNDS.waits);
      const frame = { subject: undefined, find, task: renderer.task(), event: currentEvent(), close };
      return enter(frame, callee, undefined, NO_ARGS);
    },
    entered() {
      const subject = running?.subject;
      return subject && 'owner' in subject ? subject : undefined;
    },
    isIdle,
    current: () => (isIdle() ? undefined : findWork()),
    currentWriter: guarded(() => {
      const subject = subjectNow(false);
      if (!subject || 'owner' in subject) return subject;
      return subject.source ?? (subject.handlers.length > 0 ? 'handler' : undefined);
    }),
    apart: (callee, self, args) => call(undefined, later?.roundsLeft() ?? ROUNDS.waits, callee, self, args),
    dispatching(dispatched, native, self, args) {
      const event = renderer.isOwnEvent(dispatched) ? currentEvent() : dispatched;
      // happy-dom calls dispatchEvent again for each node on the way.
      if (!event || event === running?.event || renderer.isOwnEvent(event)) return Reflect.apply(native, self, args);
      const dispatch = event === dispatched ? createDispatch(event, handlersOf(event, self) ?? []) : recordOf(event);
      const close =
        dispatch.handlers.length > 0 || later?.roundsLeft() ? later?.open(dispatch, ROUNDS.effect) : undefined;
      return enter({ subject: dispatch, find: undefined, task: renderer.task(), event, close }, native, self, args);
    },
    dispatchOf(event) {
      const dispatch = enteredDispatch();
      if (!dispatch || running?.event !== event) return recordOf(event);
      running.close ??= later?.open(dispatch, ROUNDS.effect);
      return dispatch;
    },
    whenAwaited(promise, onWait) {
      later?.whenAwaited(
        promise,
        guarded(() => {
          const onSettled = onWait();
          return onSettled && guarded(onSettled);
        }),
      );
    },
    start() {
      const hooks = promiseHooks();
      const host = { waiter: () => noteWait(waiter()), currentEvent, resuming: renderer.noteOutside, readsProperty };
      const exactWaiter = (): Subject => noteWait(running ? subjectOf(running) : later?.resumed()?.subject);
      later = hooks ? followWithHooks(hooks, { ...host, waiter: exactWaiter }) : followWithReactions(host);
    },
    stop() {
      stopped = true;
      later?.stop();
    },
  };
}
