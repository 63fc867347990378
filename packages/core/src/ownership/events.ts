import { logFault } from '../platform/guard';
import type { Stack } from '../stack';
import type { Effect, Resource, Instance, Owner, State, Work, Write } from './model';

export type Touch = 'storage write' | 'title' | 'navigation' | 'focus' | 'selection' | 'message';

/** What a render has to work with. */
export type Inputs = Pick<Owner, 'props' | 'contexts'>;

/** All that a rule can hear of. */
export interface Events {
  /** The callback of one of the app's effects is about to run. */
  willRun(run: Owner): void;
  /** A component of the app has rendered again, and this effect will not run for that. */
  passedOver(effect: Effect): void;
  /** An effect's callback has returned. Not told of a library's own that has started nothing. */
  ran(run: Owner, previous: Owner | undefined): void;
  /** An effect's callback has returned, and a state change had set the run off. */
  wasSetOff(run: Owner, previous: Owner | undefined): void;
  /** An effect's callback has returned something that is no cleanup. */
  returned(run: Owner, result: unknown): void;
  /** The `componentDidMount` of one of the app's classes is about to run. */
  didMount(run: Owner): void;
  /** A function component with hooks is rendering. Only for one whose code may subscribe to something. `inputs` is whole once it has rendered. */
  renderedSubscriber(instance: Instance, firstHook: Stack, inputs: Inputs): void;
  started(resource: Resource): void;
  /** A resource's callback is about to run. */
  fired(resource: Resource): void;
  released(resource: Resource): void;
  wrote(write: Write): void;
  /** A state is written by code that is not its instance's, as far as ownership knows. `stack` works only during the call. */
  wroteStray(state: State, work: Work | undefined, stack: () => Stack): void;
  /** A component's body is changing the state of another, whose name is `target`. */
  wroteInRender(target: string, work: Work, stack: () => Stack): void;
  /** The user has typed, clicked in any way, pressed a key, submitted or left a field. The app has yet to hear of it. */
  userActed(event: Event, target: unknown): void;
  /** The page's address may have changed. */
  navigated(): void;
  /** Owned code changed something outside React that is no resource. `value` tells one write from another. */
  touched(work: Work, what: Touch, value: string, stack: () => Stack): void;
  /** The first run of an effect is about to replace a text in storage. `read` gives the text that is there now. */
  replacedStored(work: Work, key: string, next: string, read: () => unknown): void;
  /** Code tried to release it, and missed. */
  missedRelease(resource: Resource): void;
  unmounted(instance: Instance): void;
  /** Fast Refresh gave the instance new code. */
  edited(instance: Instance): void;
}

export interface Bus {
  emit: Events;
  /** Returns the way to stop listening. */
  listen(listener: Partial<Events>): () => void;
}

const NOTHING = (): void => {};

type Handler = (first: unknown, second: unknown, third: unknown, fourth: unknown) => void;

const callingAll =
  (handlers: Handler[]): Handler =>
  (first, second, third, fourth) => {
    for (const handler of handlers) {
      try {
        handler(first, second, third, fourth);
      } catch (error) {
        logFault(error);
      }
    }
  };

export function createBus(): Bus {
  const byName = new Map<string, Handler[]>();
  const emit: Events = {
    willRun: NOTHING,
    passedOver: NOTHING,
    wroteInRender: NOTHING,
    userActed: NOTHING,
    navigated: NOTHING,
    ran: NOTHING,
    wasSetOff: NOTHING,
    returned: NOTHING,
    didMount: NOTHING,
    renderedSubscriber: NOTHING,
    wroteStray: NOTHING,
    started: NOTHING,
    fired: NOTHING,
    released: NOTHING,
    wrote: NOTHING,
    touched: NOTHING,
    replacedStored: NOTHING,
    missedRelease: NOTHING,
    unmounted: NOTHING,
    edited: NOTHING,
  };

  function change(listener: Partial<Events>, next: (handlers: Handler[], own: Handler) => Handler[]): void {
    for (const name of Object.keys(emit).filter((key) => key in listener)) {
      const handlers = next(byName.get(name) ?? [], Reflect.get(listener, name));
      byName.set(name, handlers);
      Reflect.set(emit, name, callingAll(handlers));
    }
  }

  return {
    emit,
    listen(listener) {
      change(listener, (handlers, own) => [...handlers, own]);
      return () => change(listener, (handlers, own) => handlers.filter((one) => one !== own));
    },
  };
}
