import type { Instance, State } from '../../ownership/model';
import { isOnPage, objectOf, overrideProp, overrideState, propsOf } from '../../react/forcing';
import { type FlagWrite, type Literal, stateOfHook, writesInClass, type WrittenState } from '../../source/flags';
import { type Frames, keyOf } from '../../source/frames';
import { appFramesOf, type Stack } from '../../stack';
import { isRecord, keysOf, valueAt } from '../../values/look';
import type { RunningEngine } from '../engine';

/** A value of the app's that decides what shows or runs, and another that the scan can give it. */
export interface Flag {
  /** The same in each instance of its component, and in each document. */
  place: string;
  name: string;
  component: string;
  to: Literal;
  /** Who, as far as the source tells, can give it that value, and whether anyone can give it the old one again. */
  setBy: 'user' | 'app' | 'nobody';
  canBeSetBack: boolean;
}

export interface SettableFlag extends Flag {
  set(isAway: boolean): void;
  isMounted(): boolean;
}

type Candidate = Omit<SettableFlag, 'component' | 'isMounted'>;

const PROP = 'the prop ';
const MAX_VALUES = 8;
const MAX_DEPTH = 2;
const MAX_FIELDS = 100;

const writtenStates = new WeakMap<Stack, WrittenState | undefined>();

function permissionsOf(writes: FlagWrite[], from: unknown, to: Literal): Pick<Flag, 'setBy' | 'canBeSetBack'> {
  const setting = (value: unknown): FlagWrite[] => writes.filter((one) => one.to === undefined || one.to === value);
  const setBy = setting(to).some(({ isByUser }) => isByUser) ? 'user' : setting(to).length > 0 ? 'app' : 'nobody';
  return { setBy, canBeSetBack: setting(from).length > 0 };
}

/** A false flag, unless the app is done with it, as with `isLoading`. Any other only as a person could change it. */
const isWorthSetting = ({ setBy }: Pick<Flag, 'setBy'>, from: unknown, hasChanged: boolean): boolean =>
  from === false ? !hasChanged || setBy !== 'nobody' : setBy === 'user' && !(from === true && hasChanged);

function throughSetter({ value, setter, changedAt }: State, written: WrittenState, place: string): Candidate[] {
  const { name, writes = [], cases } = written;
  const named = [...cases, ...writes.flatMap(({ to }) => to ?? [])];
  // Text that is only ever emptied or replaced is data, and decides nothing.
  const decides = cases.length > 0 || named.includes(true) || new Set(named).size > 1;
  const values = typeof value === 'boolean' ? [!value] : decides ? [...new Set(named)] : [];
  return values
    .filter((to) => to !== value && to !== '')
    .map((to) => ({
      place,
      name,
      to,
      ...permissionsOf(writes, value, to),
      set: (isAway: boolean) => typeof setter === 'function' && setter(isAway ? to : value),
    }))
    .filter((candidate) => isWorthSetting(candidate, value, changedAt > 0))
    .slice(0, MAX_VALUES);
}

/** The ways to each `false` in a value. A library may keep its value first in an array. */
function falsePathsIn(value: unknown, depth = 0): string[][] {
  if (value === false) return [[]];
  const isTuple = Array.isArray(value) && depth === 0;
  const keys = isTuple ? ['0'] : isRecord(value) && depth < MAX_DEPTH ? keysOf(value, MAX_FIELDS) : [];
  return (keys ?? []).flatMap((key) => falsePathsIn(valueAt(value, key), depth + 1).map((path) => [key, ...path]));
}

function withTrueAt(value: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined) return true;
  const copy = Array.isArray(value) ? [...value] : { ...Object(value) };
  return Object.assign(copy, { [key]: withTrueAt(valueAt(value, key), rest) });
}

function throughOverride(state: State, { name, mentions }: WrittenState, place: string): Candidate[] {
  return falsePathsIn(state.value).flatMap((path) => {
    const field = path.findLast((key) => key !== '0');
    if (field !== undefined && !mentions(field)) return [];
    // The same object for the same state, or each render would look like a change.
    let last: { given: unknown; made: unknown } | undefined;
    const override = (given: unknown): unknown =>
      (last && last.given === given ? last : (last = { given, made: withTrueAt(given, path) })).made;
    const set = (isAway: boolean): void => overrideState(state, isAway ? override : undefined);
    return { place: `${place} ${path}`, name: field ?? name, to: true, setBy: 'app', canBeSetBack: true, set };
  });
}

async function inHook(state: State, stack: Stack, frames: Frames): Promise<Candidate[]> {
  const below = await frames.ofHook(stack);
  if (!writtenStates.has(stack)) writtenStates.set(stack, await stateOfHook(below));
  const written = writtenStates.get(stack);
  if (!written) return [];
  const place = below.map(keyOf).join(' ');
  const isPlain = Object(state.value) !== state.value;
  return written.writes && isPlain ? throughSetter(state, written, place) : throughOverride(state, written, place);
}

async function inClass(state: State, stack: Stack, frames: Frames): Promise<Candidate[]> {
  const [object, below] = [objectOf(state.instance), await frames.ofHook(stack)];
  const fields = Object.entries(Object(object?.state)).filter(([, value]) => typeof value === 'boolean');
  const candidates = fields.map(async ([name, value]): Promise<Candidate[]> => {
    const writes = await writesInClass(below, name);
    const permissions = writes && permissionsOf(writes, value, !value);
    if (!permissions || !isWorthSetting(permissions, value, state.changedAt > 0)) return [];
    const set = (isAway: boolean): void => object?.setState({ [name]: isAway ? !value : value });
    return [{ place: `${below.map(keyOf)} ${name}`, name, to: !value, ...permissions, set }];
  });
  return (await Promise.all(candidates)).flat();
}

const inProps = (instance: Instance): Candidate[] =>
  falsePathsIn(propsOf(instance), MAX_DEPTH - 1).map(([name = '']) => ({
    place: `${instance.path.name} ${name}`,
    name: PROP + name,
    to: true,
    setBy: 'nobody',
    canBeSetBack: true,
    set: (isAway) => overrideProp(instance, name, isAway),
  }));

/** Before React 19, StrictMode's first render makes states that are thrown away. */
const keptStatesOf = ({ states }: Instance): State[] => [...new Map(states.map((one) => [one.stack, one])).values()];

/** The words in those of its effects that have yet to hold anything, as after `if (!isOpen) return`. */
const wordsOfIdleEffects = ({ effects }: Instance): string[] =>
  effects.flatMap((effect) => {
    const isIdle = effect?.site.writer === 'app' && !effect.latest?.hasCleanup && !effect.latest?.started;
    const text = isIdle ? effect.site.code.text : '';
    return /\breturn\b|\b(set(Timeout|Interval)|addEventListener)\b/.test(text) ? text.split(/[^\w$]+/) : [];
  });

/**
 * Each from the first instance that has it. Those that an idle effect names come first, since time may run out. States
 * come before props, which mostly pass them on.
 */
export async function findFlags(engine: RunningEngine): Promise<SettableFlag[]> {
  const [frames, instances] = [await engine.frames(), engine.mounted()];
  const seen = new Set<Stack>();
  const urgent = new Set<SettableFlag>();

  function of(instance: Instance, candidates: Candidate[]): SettableFlag[] {
    const words = candidates.length > 0 ? wordsOfIdleEffects(instance) : [];
    return candidates.map((candidate) => {
      const flag = { ...candidate, component: instance.path.name, isMounted: () => isOnPage(instance) };
      if (words.includes(flag.name.replace(PROP, ''))) urgent.add(flag);
      return flag;
    });
  }

  async function inState(state: State): Promise<SettableFlag[]> {
    const stack = state.stack ?? state.instance.effects[0]?.site.built;
    if (!stack || seen.has(stack) || !appFramesOf(stack).includes(true)) return [];
    seen.add(stack);
    return of(state.instance, await (state.stack ? inHook : inClass)(state, stack, frames));
  }

  const states = await Promise.all(instances.flatMap(keptStatesOf).map(inState));
  const withEffects = instances.filter(({ effects }) => effects.some((effect) => effect?.site.writer === 'app'));
  const props = withEffects.filter(({ path }) => path.isApps).flatMap((instance) => of(instance, inProps(instance)));
  const isFirst = (flag: Flag, index: number): boolean =>
    props.findIndex(({ place }) => place === flag.place) === index;
  return [...states.flat(), ...props.filter(isFirst)].sort(
    (one, other) => Number(urgent.has(other)) - Number(urgent.has(one)),
  );
}
