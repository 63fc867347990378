// A stand-in is a made-up value that can be read, called, awaited and iterated. Its key says how the code came by it.

import { hash } from '@react-effect-monitor/core/outside';
import { GIVEN_OBJECT, type Input, OWN_OBJECT } from '../protocol';
import { isTimer } from './clock';
import { onNewScene, spend, stage } from './stage';

export interface Origin {
  key: string;
  /** The package, the prop or the hook's result that it is a part of. */
  root: string;
  /** Its last name, for the texts that are made of it. */
  name: string;
  /** It is a response or a part of one, so it is no promise. */
  isSettled?: boolean;
  /** For the result of an effect's call: the round, and the signals that the call was given. */
  round?: number;
  signals?: AbortSignal[];
  /** For a property: what it was read of. */
  holder?: Origin;
  /** A package may have wrapped this function, as `debounce` does. */
  wrapped?: unknown;
  isInstance?: boolean;
  /** It was given to a setter. React takes it for an updater, and calls it. */
  isState?: boolean;
}

export interface StandInCall {
  callee: Origin;
  args: unknown[];
  result: Origin;
}

/** Set by the modules that follow calls and waits, which in turn make stand-ins. */
export const observers: { called: ((call: StandInCall) => void)[]; promiseOf(origin: Origin): Promise<unknown> } = {
  called: [],
  promiseOf: () => new Promise(() => {}),
};

/** In the key of what belongs to one mounted component, such as the value of a ref. */
export const PER_MOUNT = '@mount';
export const MADE_UP_TEXT = /\b\d{3}-\w/;
const MAX_KEY = 240;
const MAX_DEPTH = 4;
const LIST_METHODS = /^(forEach|map|flatMap)$/;
const EVENT_METHODS = /^(add|remove)EventListener$/;

const origins = new WeakMap<object, Origin>();
const lasting = new Map<string, object>();
const targets = new Map<string, Element>();
onNewScene(() => [lasting, targets].forEach((map) => map.clear()));

export const originOf = (value: unknown): Origin | undefined => origins.get(Object(value));

/** It is a part of an object that an effect made with `new`. */
const isMadeByRun = ({ isInstance, round, holder }: Origin): boolean =>
  (!!isInstance && round !== undefined) || (!!holder && isMadeByRun(holder));

const shortened = (key: string): string => (key.length > MAX_KEY ? key.slice(0, MAX_KEY / 2) + hash(key) : key);

const isPlain = (value: object): boolean => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

/** The same for two values that would make a server give the same response. */
export function keyOf(value: unknown, depth = MAX_DEPTH): string {
  const known = originOf(value)?.key;
  if (known !== undefined) return known;
  if (typeof value === 'function') return `ƒ${hash(Function.prototype.toString.call(value))}`;
  if (typeof value !== 'object' || !value || value instanceof URL) return String(value);
  const isList = value instanceof URLSearchParams || value instanceof FormData || value instanceof Set;
  if (depth === 0 || !(isList || isPlain(value))) return '{}';
  const entries = isList ? Object.entries([...value]) : Object.entries(value);
  return `{${entries.map(([key, inner]) => (key === 'headers' ? '' : `${key}:${keyOf(inner, depth - 1)}`))}}`;
}

export function signalsIn(value: unknown, depth = MAX_DEPTH): AbortSignal[] {
  if (originOf(value)) return originOf(value)?.signals ?? [];
  if (typeof value !== 'object' || !value || depth === 0) return [];
  if (value instanceof AbortSignal) return [value];
  if (value instanceof AbortController || value instanceof Request) return [value.signal];
  return isPlain(value) ? Object.values(value).flatMap((inner) => signalsIn(inner, depth - 1)) : [];
}

function noteHandover(value: unknown): void {
  const isConnection = [WebSocket, EventSource, Worker, RTCPeerConnection, AudioContext, MediaStream].some(
    (type) => value instanceof type,
  );
  stage.hasHandedOn ||= isConnection || isTimer(value);
}

function resultOf(callee: Origin, args: unknown[], isInstance: boolean): unknown {
  spend();
  args.forEach(noteHandover);
  const key = shortened(`${callee.key}(${args.map((argument) => keyOf(argument))})`);
  const result: Origin = { key, root: callee.root, name: callee.holder?.name ?? callee.name, isInstance };
  if (stage.step === 'render') {
    // A render must get the same values as the one before it, or each effect would run again.
    const made = lastingStandIn({ ...result, root: key });
    Object.assign(originOf(made) ?? {}, { wrapped: args.find(doesWork) });
    observers.called.forEach((hear) => hear({ callee, args, result }));
    return made;
  }
  Object.assign(result, { round: stage.round, signals: [...(callee.signals ?? []), ...signalsIn(args)] });
  observers.called.forEach((hear) => hear({ callee, args, result }));
  return standIn(result);
}

export const isRealFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function' && !originOf(value);

/** A selector such as `(state) => state.save` only picks a value, and what it picks is no wrapper of it. */
const doesWork = (value: unknown): boolean => isRealFunction(value) && !/^[^{]*=>[^({]*$/.test(String(value));

function primitiveOf({ key, name }: Origin, hint: unknown): string | number {
  const number = 100 + (parseInt(hash(key).slice(-4), 36) % 900);
  // `parseFloat` must get a number out of the text too.
  return hint === 'number' ? number : `${number}-${name.replace(/\W/g, '')}`;
}

/** It is in a ref or a state, or the effect made it, so it may go away with the component. */
export const mayBeOwn = (origin: Origin): boolean =>
  origin.key.includes(PER_MOUNT) || /^(state|value) /.test(origin.key) || isMadeByRun(origin);

const { insertAdjacentElement: insert } = Element.prototype;

/** A real node takes a stand-in's listeners, where the monitor sees them. Its tag tells the command whose it is. */
export function targetFor(origin: Origin): Element {
  const target = targets.get(origin.key) ?? document.createElement(mayBeOwn(origin) ? OWN_OBJECT : GIVEN_OBJECT);
  target.id = origin.name === 'current' ? `${origin.holder?.name}.current` : origin.name;
  if (!targets.has(origin.key)) insert.call(document.body, 'beforeend', target);
  targets.set(origin.key, target);
  return target;
}

/** The properties through which the language, React and the monitor tell what a value is. */
function builtInProperty(
  origin: Origin,
  key: string | symbol,
  read: (key: string) => unknown,
): { value: unknown } | undefined {
  if (key === Symbol.toPrimitive) return { value: (hint: unknown) => primitiveOf(origin, hint) };
  if (key === Symbol.iterator) return { value: () => ['0', '1'].map(read).values() };
  if (key === Symbol.hasInstance) return { value: (value: unknown) => !!originOf(value) };
  if (typeof key === 'symbol' || key === '$$typeof') return { value: undefined };
  if (key === 'toString' || key === 'toJSON') return { value: () => primitiveOf(origin, 'string') };
  if (key === 'length') return { value: 1 };
  if (key === 'then' || key === 'catch' || key === 'finally') {
    const promise = origin.isSettled || stage.step === 'analysis' ? undefined : observers.promiseOf(origin);
    return { value: promise?.[key].bind(promise) };
  }
  if (LIST_METHODS.test(key)) {
    const list = [read('0')];
    return { value: Reflect.get(list, key).bind(list) };
  }
  if (!EVENT_METHODS.test(key)) return undefined;
  const target = targetFor(origin);
  return { value: Reflect.get(target, key).bind(target) };
}

export function standIn(origin: Origin, given: object = {}): object {
  const properties = new Map<string | symbol, unknown>(Object.entries(given));

  function read(name: string): unknown {
    const slot = name === 'current' && !properties.has(name) ? `${name}${PER_MOUNT}${stage.mounts}` : name;
    // A walk such as `node = node.parent` must end.
    if (name === origin.name && name === origin.holder?.name) return null;
    const { root, isSettled, round, signals } = origin;
    if (!properties.has(slot))
      properties.set(
        slot,
        standIn({ key: shortened(`${origin.key}.${slot}`), root, name, isSettled, round, signals, holder: origin }),
      );
    return properties.get(slot);
  }

  // A bound function can be constructed, and has no property that a proxy must report.
  const proxy: object = new Proxy(function () {}.bind(undefined), {
    get(_, key) {
      spend();
      if (properties.has(key)) return properties.get(key);
      const builtIn = builtInProperty(origin, key, read);
      if (builtIn) return builtIn.value;
      return read(String(key));
    },
    // An instance of the project's class has a stand-in behind it, if that class extends a package's.
    set(_, key, value, receiver) {
      if (receiver !== proxy) return Reflect.set({}, key, value, receiver);
      noteHandover(value);
      return !!properties.set(key, value);
    },
    has: () => true,
    // A copy such as `{ ...response }` must still differ from that of another response.
    ownKeys: () => ['value'],
    getOwnPropertyDescriptor(_, key) {
      if (key === 'name') return { value: hash(origin.key), configurable: true };
      return key === 'value' ? { value: read(key), configurable: true, enumerable: true } : undefined;
    },
    apply(_, self, args) {
      if (self === undefined && origin.isState) return proxy;
      if (stage.step !== 'render' && isRealFunction(origin.wrapped)) return origin.wrapped(...args);
      return resultOf(origin, args, false);
    },
    construct: (_, args, target) =>
      target === proxy ? Object(resultOf(origin, args, true)) : Object.setPrototypeOf({}, target.prototype),
  });
  origins.set(proxy, origin);
  return proxy;
}

/** The same object for the same key, throughout the scene. */
export function lastingStandIn(origin: Origin): object {
  const made = lasting.get(origin.key) ?? standIn(origin);
  lasting.set(origin.key, made);
  return made;
}

export const named = (name: string, root = name): object => lastingStandIn({ key: name, root, name });

/** An input of the unit, which is another object each time that the scene changes it. `behind` is what it replaces. */
export function inputStandIn(input: Input, behind?: Origin): object {
  const { changing, changes, inputs } = stage;
  const id = `${input.kind} ${input.name}`;
  inputs.set(id, input);
  const isChanging = !changing || (changing.kind === input.kind && changing.name === input.name);
  const key = `${behind?.key ?? id}#${isChanging ? changes : 0}#`;
  // One prop may end what another began.
  const root = behind?.root ?? (input.kind === 'prop' || input.kind === 'parameter' ? `${input.kind} ` : key);
  const made = lastingStandIn({ key, root, name: input.name });
  Object.assign(originOf(made) ?? {}, { wrapped: behind?.wrapped });
  return made;
}
