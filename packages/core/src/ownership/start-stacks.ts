import type { AnyFunction } from '../platform';
import { appFramesOf, captureStack, type Stack } from '../stack';
import type { EffectSite, Owner, Start, Work } from './model';

const MAX_CACHED_STARTS = 16;
const MAX_COMPONENTS = 1000;

type Starts = EffectSite['starts'];
type StackOf<Where> = (where: Where, start: Start, callback: string, boundary: AnyFunction) => Stack;

/**
 * Capturing a stack costs more than all else together, so a library's calls share theirs. `keep` hears of those that stay.
 * The app's calls never do: only the stack tells a call in an effect from the same call in a helper.
 */
export function createStartStacks(keep: (stack: Stack) => void): StackOf<Work> {
  const byComponent = new Map<string, Starts>();

  /** What a library's component has started before in the same kind of code, outside its effects. */
  function startsOf({ kind, instance }: Owner): Starts {
    const key = `${kind} ${instance.path.name}`;
    if (byComponent.size >= MAX_COMPONENTS) byComponent.clear();
    const starts = byComponent.get(key) ?? [];
    byComponent.set(key, starts);
    return starts;
  }

  /** The same call with the same arguments comes from the same line, unless the app had a hand in it. */
  const inLibrary: StackOf<Starts> = (starts, { api, detail }, callback, boundary) => {
    const cached = starts.find((one) => one.api === api && one.detail === detail && one.callback === callback);
    if (cached) return cached.stack;
    const stack = captureStack(boundary);
    if (callback && starts.length < MAX_CACHED_STARTS && !appFramesOf(stack).includes(true)) {
      starts.push({ api, detail, callback, stack });
      keep(stack);
    }
    return stack;
  };

  return (work, start, callback, boundary) => {
    const { owner } = work;
    const site = owner.effect?.site;
    if (site && site.writer !== 'app') return inLibrary(site.starts, start, callback, boundary);
    if (!site && start.kind === 'timeout' && !owner.instance.path.isApps)
      return inLibrary(startsOf(owner), start, callback, boundary);
    if (owner.kind === 'effect' && work.step === 'set-up' && !work.awaited) owner.started++;
    return captureStack(boundary);
  };
}
