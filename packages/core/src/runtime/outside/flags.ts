import type { Instance, State } from '../../ownership/model';
import { isOnPage, objectOf, overrideProp, propsOf } from '../../react/forcing';
import type { FlagValue } from '../../source/awaited-values';
import { type Literal, type NameUse, type Reach, REACHES, useOfNamesIn } from '../../source/conditions';
import { type FlagWrite, stateOfHook, writesInClass, type WrittenState } from '../../source/flags';
import { type Frames, keyOf } from '../../source/frames';
import { remembered } from '../../source/remember';
import { appFramesOf, type Stack } from '../../stack';
import type { RunningEngine } from '../engine';
import { fieldsIn, overrideField } from './fields';
import { type AwaitedByEffects, awaitedIn, effectsAwaiting, standInsFor } from './waiting-effects';

/** A value of the app's that decides what shows or runs, and another that the scan can give it. */
export interface Flag {
  /** The same in each instance of its component, and in each document. */
  place: string;
  name: string;
  component: string;
  to: FlagValue;
  /** Who, as far as the source tells, can give it that value, and whether anyone can give it the old one again. */
  setBy: 'user' | 'app' | 'nobody';
  canBeSetBack: boolean;
  /** The positions of its component's effects that have yet to start anything, and wait for that value. */
  idleEffects: number[];
  /** The source does not name the value, which stands in for one that is missing. */
  isMadeUp?: boolean;
}

export interface SettableFlag extends Flag {
  set(isAway: boolean): void;
  isMounted(): boolean;
}

type Candidate = Omit<SettableFlag, 'component' | 'isMounted' | 'idleEffects'> & { reach: Reach };

type Permissions = Pick<Flag, 'setBy' | 'canBeSetBack' | 'isMadeUp'>;

const ONLY_THE_SCAN: Permissions = { setBy: 'nobody', canBeSetBack: true };
const MADE_UP: Permissions = { ...ONLY_THE_SCAN, isMadeUp: true };
const PROP = 'the prop ';
const MAX_VALUES = 16;
const SAMPLE_TEXT = 'ana';

const writtenStates = new WeakMap<Stack, WrittenState | undefined>();

function permissionsOf(writes: FlagWrite[], from: unknown, to: Literal): Permissions {
  const setting = (value: unknown): FlagWrite[] => writes.filter((one) => one.to === undefined || one.to === value);
  const setBy = setting(to).some(({ isByUser }) => isByUser) ? 'user' : setting(to).length > 0 ? 'app' : 'nobody';
  return { setBy, canBeSetBack: setting(from).length > 0 };
}

/** A false flag, unless the app is done with it, as with `isLoading`. Any other only as a person could change it. */
const isWorthSetting = ({ setBy }: Pick<Flag, 'setBy'>, from: unknown, hasChanged: boolean): boolean =>
  from === false ? !hasChanged || setBy !== 'nobody' : setBy === 'user' && !(from === true && hasChanged);

function valuesFor(value: unknown, { name, writes = [], cases }: WrittenState, awaited: AwaitedByEffects): Literal[] {
  if (typeof value === 'boolean') return [!value];
  const named = [...cases, ...writes.flatMap(({ to }) => to ?? [])];
  if (cases.some((one) => one !== '') || named.includes(true) || new Set(named).size > 1) return [...new Set(named)];
  // Text that is only ever emptied or replaced is data. It decides nothing, unless an effect waits for some.
  return value === '' && effectsAwaiting(awaited, name, SAMPLE_TEXT).length > 0 ? [SAMPLE_TEXT] : [];
}

function throughSetter(state: State, written: WrittenState, place: string, awaited: AwaitedByEffects): Candidate[] {
  const [{ value, setter, changedAt }, { name, writes = [], useOf }] = [state, written];
  const candidateFor = (to: FlagValue, permissions: Permissions): Candidate => ({
    place,
    name,
    to,
    reach: useOf(name).reach,
    ...permissions,
    set: (isAway) => typeof setter === 'function' && setter(isAway ? to : value),
  });
  const named = valuesFor(value, written, awaited)
    .filter((to) => to !== value && to !== '')
    .map((to) => candidateFor(to, permissionsOf(writes, value, to)))
    .filter((candidate) => isWorthSetting(candidate, value, changedAt > 0))
    .slice(0, MAX_VALUES);
  return named.length > 0
    ? named
    : standInsFor(awaited, name, value, useOf(name)).map((to) => candidateFor(to, MADE_UP));
}

/** For a value with no setter: true for a false one, and for any other the texts that the source compares it with. */
function otherValues(name: string, value: unknown, use: NameUse, awaited: AwaitedByEffects): FlagValue[] {
  if (value === false) return [true];
  const named = use.cases.filter((one) => one && typeof one === 'string' && one !== value).slice(0, MAX_VALUES);
  return named.length > 0 ? named : standInsFor(awaited, name, value, use);
}

const isNamed = (to: FlagValue): boolean => to === true || typeof to === 'string';

function throughOverride(state: State, written: WrittenState, place: string, awaited: AwaitedByEffects): Candidate[] {
  return fieldsIn(state.value).flatMap(({ path, value }) => {
    const field = path.findLast((key) => key !== '0');
    if (field !== undefined && !written.mentions(field)) return [];
    const name = field ?? written.name;
    const use = written.useOf(name);
    return otherValues(name, value, use, awaited).map((to) => ({
      place: `${place} ${path}`,
      name,
      to,
      reach: use.reach,
      ...(isNamed(to) ? { setBy: 'app', canBeSetBack: true } : MADE_UP),
      set: (isAway) => overrideField(state, path, isAway ? to : undefined),
    }));
  });
}

async function inHook(state: State, stack: Stack, frames: Frames, awaited: AwaitedByEffects): Promise<Candidate[]> {
  const below = await frames.ofHook(stack);
  if (!writtenStates.has(stack)) writtenStates.set(stack, await stateOfHook(below));
  const written = writtenStates.get(stack);
  if (!written) return [];
  const place = below.map(keyOf).join(' ');
  const isPlain = Object(state.value) !== state.value;
  return (written.writes && isPlain ? throughSetter : throughOverride)(state, written, place, awaited);
}

async function inClass(state: State, stack: Stack, frames: Frames): Promise<Candidate[]> {
  const [object, below] = [objectOf(state.instance), await frames.ofHook(stack)];
  const fields = Object.entries(Object(object?.state)).filter(([, value]) => typeof value === 'boolean');
  const candidates = fields.map(async ([name, value]): Promise<Candidate[]> => {
    const writes = await writesInClass(below, name);
    const permissions = writes && permissionsOf(writes, value, !value);
    if (!permissions || !isWorthSetting(permissions, value, state.changedAt > 0)) return [];
    const set = (isAway: boolean): void => object?.setState({ [name]: isAway ? !value : value });
    return [{ place: `${below.map(keyOf)} ${name}`, name, to: !value, reach: 'passed', ...permissions, set }];
  });
  return (await Promise.all(candidates)).flat();
}

async function inProps(instance: Instance, frames: Frames, awaited: AwaitedByEffects): Promise<Candidate[]> {
  const fields = fieldsIn(propsOf(instance), 1);
  const site = instance.effects.find((effect) => effect?.site.writer === 'app')?.site;
  const at = site && fields.length > 0 ? (await frames.ofHook(site.built ?? site.stack)).at(-1) : undefined;
  if (!at) return [];
  const useOf = await useOfNamesIn(at.source);
  return fields.flatMap(({ path: [name = ''], value }) =>
    otherValues(name, value, useOf(name), awaited).map((to) => ({
      place: `${instance.path.name} ${name}`,
      name: PROP + name,
      to,
      // It mostly passes a state on, which is tried first.
      reach: 'none',
      ...(isNamed(to) ? ONLY_THE_SCAN : MADE_UP),
      set: (isAway) => overrideProp(instance, name, isAway ? to : value),
    })),
  );
}

/** Before React 19, StrictMode's first render makes states that are thrown away. */
const keptStatesOf = ({ states }: Instance): State[] => [...new Map(states.map((one) => [one.stack, one])).values()];

/** Each from the first instance that has it. The likeliest to start an effect come first, since time may run out. */
export async function findFlags(engine: RunningEngine): Promise<SettableFlag[]> {
  const [frames, instances] = [await engine.frames(), engine.mounted()];
  const seen = new Set<Stack>();
  const ranks = new Map<SettableFlag, number>();

  const awaitedBy = remembered((instance: Instance) => awaitedIn(instance, frames));

  async function of(
    instance: Instance,
    find: (awaited: AwaitedByEffects) => Promise<Candidate[]>,
  ): Promise<SettableFlag[]> {
    const awaited = await awaitedBy(instance);
    return (await find(awaited)).map(({ reach, ...candidate }) => {
      const idleEffects = effectsAwaiting(awaited, candidate.name.replace(PROP, ''), candidate.to);
      const flag = { ...candidate, idleEffects, component: instance.path.name, isMounted: () => isOnPage(instance) };
      ranks.set(flag, idleEffects.length > 0 ? -1 : REACHES.indexOf(reach));
      return flag;
    });
  }

  async function inState(state: State): Promise<SettableFlag[]> {
    const stack = state.stack ?? state.instance.effects[0]?.site.built;
    if (!stack || seen.has(stack) || !appFramesOf(stack).includes(true)) return [];
    seen.add(stack);
    return of(state.instance, (awaited) => (state.stack ? inHook : inClass)(state, stack, frames, awaited));
  }

  const states = await Promise.all(instances.flatMap(keptStatesOf).map(inState));
  const apps = instances.filter(({ path }) => path.isApps);
  const props = (await Promise.all(apps.map((one) => of(one, (awaited) => inProps(one, frames, awaited))))).flat();
  const isFirst = (flag: Flag): boolean =>
    props.find(({ place, to }) => place === flag.place && String(to) === String(flag.to)) === flag;
  const rankOf = (flag: SettableFlag): number => ranks.get(flag) ?? 0;
  return [...states.flat(), ...props.filter(isFirst)].sort((one, other) => rankOf(one) - rankOf(other));
}
