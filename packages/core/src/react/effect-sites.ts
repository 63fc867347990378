import type { EffectCode, EffectSite } from '../ownership/model';
import { mentionsSubscribing } from '../ownership/subscribing';
import { appFramesOf, captureStack, type AnyFunction, type Stack } from '../stack';
import { sourceOf } from '../values/look';

export type SiteOf = (
  type: object,
  index: number,
  hook: string,
  callback: unknown /** The hook that the component called. A class has none. */,
  boundary?: AnyFunction,
) => EffectSite;

const HOOK_FRAMES = 16;
const MAX_CODES = 5000;
const PLAIN_CALL =
  /^(if|for|while|switch|return|function|set[A-Z]\w*)$|(^|\.)((set|clear)(Timeout|Interval)|(add|remove)EventListener|\w+AnimationFrame)$/;

/** Following an effect's microtasks is wasted on one that calls only timers, listeners and setters. */
const mayQueueMicrotasks = (text: string): boolean =>
  /\basync\b|\[native code]|[)\]]\s*\(/.test(text) ||
  [...text.matchAll(/([\w$.]+)\s*\(/g)].some(([, name = '']) => !PLAIN_CALL.test(name));

/** The first frame of a hook's stack is React's. */
function writerOf(stack: Stack): EffectSite['writer'] {
  const [, caller = true, ...below] = appFramesOf(stack);
  return caller ? 'app' : below.includes(true) ? 'hook' : 'library';
}

const MAY_START = /set(Timeout|Interval)|Listener|Observer|Frame|fetch|Socket|Worker|subscribe/;

/**
 * Tells the insertion effects with which a library adds its styles. A page has one for nearly each element, they may
 * set no state, and their text shows that they start nothing.
 */
export function createStyleTest(): (type: object, callback: unknown, boundary: AnyFunction) => boolean {
  const byType = new WeakMap<object, [text: string, isStyle: boolean][]>();
  return (type, callback, boundary) => {
    let known = byType.get(type);
    if (!known) byType.set(type, (known = []));
    const text = sourceOf(callback);
    for (const entry of known) if (entry[0] === text) return entry[1];
    const isStyle = !MAY_START.test(text) && writerOf(captureStack(boundary, HOOK_FRAMES)) === 'library';
    known.push([text, isStyle]);
    return isStyle;
  };
}

/** One site for each effect of each component type, so that its stack is captured once for all instances. */
export function createEffectSites(): SiteOf {
  const sitesByType = new WeakMap<object, EffectSite[][]>();
  const codes = new Map<string, EffectCode>();

  function codeOf(text: string): EffectCode {
    let code = codes.get(text);
    if (code) return code;
    if (codes.size >= MAX_CODES) codes.clear();
    code = {
      text,
      mayQueueMicrotasks: mayQueueMicrotasks(text),
      isAsync: /\b(async|queueMicrotask)\b/.test(text),
      maySubscribe: mentionsSubscribing(text),
      mounted: 0,
      starters: new Map(),
    };
    codes.set(text, code);
    return code;
  }

  return (type, index, hook, callback, boundary) => {
    let sites = sitesByType.get(type);
    if (!sites) sitesByType.set(type, (sites = []));
    // The callback may be a prop, and so differ between instances.
    const variants = (sites[index] ??= []);
    if (variants[0] && callback === type) return variants[0];
    const text = sourceOf(callback);
    for (const site of variants) if (site.code.text === text) return site;
    const stack = boundary ? captureStack(boundary, HOOK_FRAMES) : { raw: '' };
    const site: EffectSite = {
      hook,
      code: codeOf(text),
      stack,
      writer: boundary ? writerOf(stack) : 'app',
      hasWritten: false,
      starts: [],
    };
    variants.push(site);
    return site;
  };
}
