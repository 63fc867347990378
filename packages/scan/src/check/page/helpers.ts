// What compiled code calls. `compile/instrument.ts` writes the calls.

import { pageEngine } from '@react-effect-monitor/core/outside';
import type { Input } from '../protocol';
import { RESPONSE } from './requests';
import { during, onNewScene, spend, stage } from './stage';
import { inputStandIn, isRealFunction, keyOf, named, observers, originOf, PER_MOUNT } from './stand-ins';

type Setter = (value: unknown) => void;

export interface Helpers {
  unknown: object;
  element(...parts: unknown[]): object;
  spend(): void;
  caught(): void;
  /** Gives a real promise for a stand-in, so that the monitor can follow the `await`. */
  wait(value: unknown): unknown;
  expose(offset: number, made: object, name?: string): object;
  needs(statement: number): boolean;
  failed(statement: number, error: unknown): void;
  test(key: string, isNegated: boolean, value: unknown): unknown;
  effect(offset: number, callback: unknown): unknown;
  safely(compute: () => unknown): () => unknown;
  /** These three follow a declaration in a unit, and put a stand-in where the app would have a value. */
  value(name: string, value: unknown, hook: string): unknown;
  state(name: string, value: unknown, setter: object, setBy: 'user' | 'effect'): unknown;
  ref(name: string, ref: { current: unknown }, tag: string, isAssigned: boolean): void;
  /** What to call with the value, before a function such as `setUser` gets it. */
  writer(callee: unknown, name: string): (value: unknown) => unknown;
}

/** The host's own states, which stand for those behind made-up setters. */
export const spareSetters: Setter[] = [];
// With made-up values, another effect may keep setting itself off.
const MAX_BYSTANDER_RUNS = 20;
const bystanderRuns = new Map<string, number>();
const setterNames: string[] = [];
const firstValues = new WeakMap<object, { value: unknown; changes: number }>();
/** The statement of the effect under test, while it runs. A hook of the project may hand the callback on. */
let inTestedStatement: number | undefined;

onNewScene(() => {
  setterNames.length = 0;
  bystanderRuns.clear();
  inTestedStatement = undefined;
});

export function unowned<T>(work: () => T): T {
  const engine = pageEngine();
  return engine ? engine.unowned(work) : work();
}

/** What other code wrote to a state counts only until the scene next changes the inputs. */
function isWritten(setter: object, value: unknown, isOwn: boolean): boolean {
  const known = firstValues.get(Object(setter));
  const first = known && (isOwn || known.changes === stage.changes) ? known : { value, changes: stage.changes };
  firstValues.set(Object(setter), first);
  return !Object.is(first.value, value);
}

const toldApart = new WeakSet<object>();

/** The monitor takes two functions with the same text and name for the same dependency, whatever they close over. */
function tellApart(callback: (...args: unknown[]) => unknown): void {
  if (!toldApart.has(callback))
    Reflect.defineProperty(callback, 'name', { value: callback.name + ' '.repeat(stage.changes) });
  toldApart.add(callback);
}

/** Another effect may end what the tested one began. It runs as nobody's, so it has no findings of its own. */
function asBystander(place: string, callback: () => unknown): () => unknown {
  return () => {
    let cleanup: unknown;
    // The monitor has just told of this run too.
    stage.runs--;
    bystanderRuns.set(place, (bystanderRuns.get(place) ?? 0) + 1);
    if ((bystanderRuns.get(place) ?? 0) > MAX_BYSTANDER_RUNS) return undefined;
    try {
      cleanup = during('later', () => unowned(callback));
    } catch {
      // That effect has its own turn, which reports this.
    }
    return () => {
      stage.isInBystander = true;
      try {
        if (typeof cleanup === 'function') during('cleanup', () => unowned(Object(cleanup)));
      } finally {
        stage.isInBystander = false;
      }
    };
  };
}

observers.called.push(({ callee, args }) => {
  if (stage.step !== 'render' || !/^use[A-Z]/.test(callee.name)) return;
  for (const handed of args.filter(isRealFunction))
    if (handed.length === 0) stage.handedToHooks.set(keyOf(handed), handed);
});

export function createHelpers(path: string, exposed: Map<number, unknown>): Helpers {
  const isTested = path === stage.plan?.file;
  const isWrittenByEffect = (name: string): boolean => isTested && !!stage.plan?.written.includes(name);

  return {
    unknown: named('import'),
    element: (...parts) => named(`element ${keyOf(parts)}`),
    spend,
    caught: () => void (stage.hasCaught ||= stage.step !== 'render' && (isTested || stage.step === 'later')),
    wait(value) {
      const origin = originOf(value);
      return origin && !origin.isSettled ? observers.promiseOf(origin) : value;
    },
    expose(offset, made, name) {
      if (name) Reflect.defineProperty(made, 'name', { value: name });
      exposed.set(offset, made);
      return made;
    },
    needs(statement) {
      if (isTested && statement > (inTestedStatement ?? Infinity)) inTestedStatement = undefined;
      return !isTested || !stage.plan?.skipped.includes(statement);
    },
    failed(statement, error) {
      if (isTested && statement === stage.plan?.effectStatement) stage.errors.push(error);
    },
    test(key, isNegated, value) {
      const guard = isTested ? stage.guards.find((one) => one.key === key) : undefined;
      if (!guard || guard.states.some((name) => stage.written.has(name))) return value;
      // What a package makes of a response is unknown, and says nothing of which run is the latest.
      const isAboutResponse = originOf(value)?.key.includes(RESPONSE);
      return guard.isOnlyAtOnce && stage.step === 'later' && !isAboutResponse ? value : guard.result !== isNegated;
    },
    effect(offset, callback) {
      if (isTested && offset === stage.plan?.effect) inTestedStatement = stage.plan.effectStatement;
      else if (inTestedStatement === undefined)
        return asBystander(`${path} ${offset} ${stage.mounts}`, Object(callback));
      return callback;
    },
    safely: (compute) => () => {
      try {
        return compute();
      } catch {
        return named(`value ${keyOf(compute)}`);
      }
    },
    value(name, value, hook) {
      const origin = originOf(value);
      const input: Input = hook ? { kind: 'hook', name, hook } : { kind: 'value', name };
      if (isRealFunction(value)) tellApart(value);
      // Only the tested file's names mean something to the reader of its findings.
      if (!isTested) return value;
      if (origin) return hook && !origin.key.includes('#') ? inputStandIn(input, origin) : value;
      // A function that takes nothing may be a guard, such as `isMounted`.
      const isHelper = stage.isShallow && hook && isRealFunction(value) && value.length > 0 && !name.startsWith('set');
      return isHelper ? named(name) : (value ?? inputStandIn(input));
    },
    state(name, value, setter, setBy) {
      const isOwn = isWrittenByEffect(name);
      if (isWritten(setter, value, isOwn)) {
        if (isOwn) stage.written.add(name);
        return value;
      }
      if (setBy === 'effect' && !isTested) return value;
      if (isOwn && stage.written.has(name)) return value;
      if (setBy === 'user' || !isOwn) return inputStandIn({ kind: setBy === 'user' ? 'state' : 'value', name });
      const isTakenAsSet = !value && stage.guards.some(({ key, result }) => key === name && result);
      return isTakenAsSet ? named(name) : value;
    },
    ref(name, ref, tag, isAssigned) {
      if (!ref || (ref.current ?? null) !== null || (isAssigned && (!isTested || isWrittenByEffect(name)))) return;
      if (!tag) return void (ref.current = named(`${name}${PER_MOUNT}${stage.mounts}`));
      const [holder, node] = [document.createElement('div'), document.createElement(tag)];
      holder.append(node);
      unowned(() => document.body.append(holder));
      stage.ownNodes.push(holder);
      ref.current = node;
    },
    writer(callee, name) {
      if (!originOf(callee) || originOf(callee)?.key.includes(PER_MOUNT) || stage.step === 'render')
        return (value) => value;
      if (!setterNames.includes(name)) setterNames.push(name);
      return spareSetters[setterNames.indexOf(name)] ?? ((value) => value);
    },
  };
}

export function endRender(): void {
  inTestedStatement = undefined;
}
