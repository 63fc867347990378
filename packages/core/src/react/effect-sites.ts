import type { EffectCode, EffectSite } from '../ownership/model';
import { mayLeaveSubscription, mentionsSubscribing } from '../code/words';
import type { AnyFunction } from '../platform';
import { appFramesOf, beginsInReact, captureStack, type Stack } from '../stack';
import { bundlesLearned } from '../stack/bundles';
import { sourceOf } from '../values/look';
import { onlyStoresInRefs } from '../values/ref-only';

export interface EffectSites {
  /** `from`: the hook that the component is calling, or the stack of an earlier call. A class has neither. */
  of(type: object, index: number, hook: string, callback: unknown, from?: AnyFunction | Stack): EffectSite;
  /** The site at this position, if it has always had the same callback. */
  onlyAt(type: object, index: number): EffectSite | undefined;
  /** Lets go of the type that was asked for last. */
  rest(): void;
}

const HOOK_FRAMES = 16;
const MAX_CODES = 5000;
const PLAIN_CALL =
  /^(if|for|while|switch|return|function|set[A-Z]\w*)$|(^|\.)((set|clear)(Timeout|Interval)|(add|remove)EventListener|\w+AnimationFrame)$/;

// A call, or a body that is an expression, whose value React gets.
const DOES_MORE = /[\w$)\]](?<!\b(?:function|return|if)) ?\(|`|\bnew\b|^\(\)\s*=>\s*[^\s{]/;

/** Following an effect's microtasks is wasted on one that calls only timers, listeners and setters. */
const mayQueueMicrotasks = (text: string): boolean =>
  /\basync\b|\[native code]|[)\]]\s*\(/.test(text) ||
  [...text.matchAll(/([\w$.]+)\s*\(/g)].some(([, name = '']) => !PLAIN_CALL.test(name));

function writerOf(stack: Stack): EffectSite['writer'] {
  const [caller = true, ...below] = appFramesOf(stack).slice(beginsInReact(stack) ? 1 : 0);
  return caller ? 'app' : below.includes(true) ? 'hook' : 'library';
}

/** What was taken for the app's may have turned out to be a library's part of a bundle. Returns whether it has. */
export function reviewWriter(site: EffectSite): boolean {
  if (site.bundlesLearned === bundlesLearned() || site.built) return false;
  const { writer } = site;
  site.bundlesLearned = bundlesLearned();
  site.stack.appFrames = undefined;
  site.writer = writerOf(site.stack);
  return site.writer !== writer;
}

/** One site for each effect of each component type, so that its stack is captured once for all instances. */
export function createEffectSites(): EffectSites {
  const sitesByType = new WeakMap<object, EffectSite[][]>();
  const codes = new Map<string, EffectCode>();

  function codeOf(text: string): EffectCode {
    let code = codes.get(text);
    if (code) return code;
    if (codes.size >= MAX_CODES) codes.clear();
    const storesInRefs = text.includes('.current') && onlyStoresInRefs(text);
    code = {
      text,
      mayQueueMicrotasks: mayQueueMicrotasks(text),
      isAsync: /\b(async|queueMicrotask)\b/.test(text),
      maySubscribe: mentionsSubscribing(text),
      mayLeaveSubscription: mayLeaveSubscription(text),
      storesInRefs,
      callsNothing: storesInRefs && !DOES_MORE.test(text),
      mounted: 0,
      starters: new Map(),
    };
    codes.set(text, code);
    return code;
  }

  // A component's effects are asked for one after the other.
  let lastType: object | undefined;
  let lastSites: EffectSite[][] = [];

  function sitesOf(type: object): EffectSite[][] {
    if (type === lastType) return lastSites;
    let sites = sitesByType.get(type);
    if (!sites) sitesByType.set(type, (sites = []));
    lastType = type;
    return (lastSites = sites);
  }

  const of: EffectSites['of'] = (type, index, hook, callback, from) => {
    // The callback may be a prop, and so differ between instances.
    const variants = (sitesOf(type)[index] ??= []);
    if (variants[0] && callback === type) return variants[0];
    const text = sourceOf(callback);
    for (const site of variants) if (site.code.text === text) return site;
    const stack = typeof from === 'function' ? captureStack(from, HOOK_FRAMES) : (from ?? { raw: '' });
    const site: EffectSite = {
      hook,
      code: codeOf(text),
      stack,
      writer: from ? writerOf(stack) : 'app',
      bundlesLearned: bundlesLearned(),
      hasWritten: false,
      quietMounts: 0,
      hasStarted: false,
      starts: [],
    };
    variants.push(site);
    return site;
  };

  return {
    of,
    rest: () => void (lastType = undefined),
    onlyAt(type, index) {
      const variants = sitesOf(type)[index];
      return variants?.length === 1 ? variants[0] : undefined;
    },
  };
}
