import { appFramesOf, captureStack, type AnyFunction, type Stack } from '../stack';
import type { EffectSite, Start, Work } from './model';

const BRANCH = /\b(?:if|switch|for|while|catch)\b|[?]|&&|\|\|/;
const MAX_CACHED_STARTS = 16;

const mentionsIn = (text: string, api: string): number => text.split(api).length - 1;

/** Whether the nth start of every run must come from the same line, judging by the effect's text. */
function isPredictable(text: string, api: string): boolean {
  const mentions = mentionsIn(text, api);
  return mentions === 1 || (mentions > 1 && !BRANCH.test(text));
}

/** In a library's effect, the same call with the same arguments comes from the same line, unless the app had a hand in it. */
function stackInLibrary(
  { starts }: EffectSite,
  { api, detail }: Start,
  callback: string,
  boundary: AnyFunction,
  keep: (stack: Stack) => void,
): Stack {
  const cached = starts.find((one) => one.api === api && one.detail === detail && one.callback === callback);
  if (cached) return cached.stack;
  const stack = captureStack(boundary);
  if (callback && starts.length < MAX_CACHED_STARTS && !appFramesOf(stack).includes(true)) {
    starts.push({ api, detail, callback, stack });
    keep(stack);
  }
  return stack;
}

/**
 * Capturing a stack costs more than all else together, so a thousand rows share one. It is shared only when the effect
 * calls the API itself and has no second way to do so with the same arguments.
 */
export function stackOfStart(
  work: Work,
  start: Start,
  callback: string,
  boundary: AnyFunction,
  keep: (stack: Stack) => void,
): Stack {
  const { owner } = work;
  if (owner.effect && owner.effect.site.writer !== 'app')
    return stackInLibrary(owner.effect.site, start, callback, boundary, keep);
  if (owner.kind !== 'effect' || !owner.effect || work.step !== 'set-up' || work.awaited) return captureStack(boundary);
  const { site } = owner.effect;
  // Past the first few, it is a loop: each start is compared with the one before.
  const position = Math.min(owner.started++, MAX_CACHED_STARTS);
  const cached = site.starts[position];
  if (cached?.api === start.api && cached.callback === callback && cached.detail === start.detail) return cached.stack;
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
}
