import type { Instance, Path } from '../ownership/model';
import type { Frames } from '../source/frames';
import { classAt, functionAround, nameOf, nodeAt } from '../code';

// What bundlers and minifiers make of names: Slider2, _App, Ve. React has none for `const Name = memo(() => …)`.
const MANGLED = /^(Anonymous|default)$|^_|\d$|^..?$|\$/;

async function writtenName({ effects, states }: Instance, frames: Frames): Promise<string | undefined> {
  const site = effects.find(Boolean)?.site;
  const written = site?.built && (await classAt(await frames.ofHook(site.built)));
  if (written) return nameOf(written);
  // A class that was compiled to ES5 is a function too.
  const stack = site?.built ?? site?.stack ?? states.find((state) => state.stack)?.stack;
  const node = stack && (await nodeAt((await frames.ofHook(stack)).at(-1)));
  const name = node && nameOf(functionAround(node));
  // A stack that is cut short ends in a hook.
  return name && /^[A-Z]/.test(name) ? name : undefined;
}

const named = new WeakSet<Path>();

/** Gives a component the name that its source has. */
export async function nameFromSource(instance: Instance, frames: Frames): Promise<void> {
  const { path } = instance;
  if (named.has(path) || !MANGLED.test(path.name)) return;
  named.add(path);
  const name = (await writtenName(instance, frames)) ?? path.name;
  if (name !== path.name) Object.assign(path, { name, nameInReact: path.name });
}

function* upFrom(start: Path | undefined): Generator<Path> {
  for (let path = start; path; path = path.parent) yield path;
}

/** A library's source is not worth reading for a name in a path. Bundlers make `_Provider` and `Provider2` of `Provider`. */
function shownName({ name, isApps }: Path): string {
  const plain = name.replace(/^_(?=[A-Z][a-z])/, '');
  return isApps ? plain : plain.replace(/(?<=[a-z]{2})\$?[1-9]$/, '');
}

/** Outermost first, and without the components that libraries render inside their own, where those can be told. */
export function namesOf(start: Path): string[] {
  const all = [...upFrom(start)].reverse();
  const canTell = all.some(({ isApps }) => isApps);
  return all
    .filter((path) => !canTell || path === start || path.isApps || path.isPlacedByApp)
    .map((path) => (path === start ? path.name : shownName(path)));
}

/** For a library's component: the nearest of the app's around it. */
export const nearestOfApp = (start: Path): string | undefined =>
  start.isApps
    ? undefined
    : [...upFrom(start)].find(({ isApps, name }) => isApps && !/^(default|Anonymous)$/.test(name))?.name;
