import type { AnyFunction } from '../platform';
import { appFramesOf, captureStack, type Stack } from '../stack';
import type { EffectSite, Owner, Start, Work } from './model';

const BRANCH = /\b(?:if|switch|for|while|catch)\b|[?]|&&|\|\|/;
const MAX_CACHED_STARTS = 16;
const MAX_COMPONENTS = 1000;

const mentionsIn = (text: string, api: string): number => text.split(api).length - 1;

/** Whether the nth start of every run must come from the same line, judging by the effect's text. */
function isPredictable(text: string, api: string): boolean {
  const mentions = mentionsIn(text, api);
  return mentions === 1 || (mentions > 1 && !BRANCH.test(text));
}

type Starts = EffectSite['starts'];
type StackOf<Where> = (where: Where, start: Start, callback: string, boundary: AnyFunction) => Stack;

/** Capturing a stack costs more than all else together, so a thousand rows share one. `keep` hears of those that stay. */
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

  /** The app's are shared only when the effect calls the API itself and has no second way to do so with the same arguments. */
  return (work, start, callback, boundary) => {
    const { owner } = work;
    const site = owner.effect?.site;
    if (site && site.writer !== 'app') return inLibrary(site.starts, start, callback, boundary);
    if (!site && start.kind === 'timeout' && !owner.instance.path.isApps)
      return inLibrary(startsOf(owner), start, callback, boundary);
    if (owner.kind !== 'effect' || !site || work.step !== 'set-up' || work.awaited) return captureStack(boundary);
    // Past the first few, it is a loop: each start is compared with the one before.
    const position = Math.min(owner.started++, MAX_CACHED_STARTS);
    const cached = site.starts[position];
    if (cached?.api === start.api && cached.callback === callback && cached.detail === start.detail)
      return cached.stack;
    const stack = captureStack(boundary);
    const isShared =
      position < MAX_CACHED_STARTS
        ? !cached && isPredictable(site.code.text, start.api)
        : mentionsIn(site.code.text, start.api) === 1;
    if (isShared) {
      site.starts[position] = { api: start.api, detail: start.detail, callback, stack };
      keep(stack);
    }
    return stack;
  };
}
